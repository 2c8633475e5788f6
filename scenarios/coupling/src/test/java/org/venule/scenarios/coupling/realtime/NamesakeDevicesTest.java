package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.coupling.devices.DeviceNodes;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;

/** Floating car data with a person and a vehicle that are both called 0. The person comes first, and leaves first. */
class NamesakeDevicesTest {
    @Test
    void aNameFindsTheVehicleBeforeThePerson(@TempDir Path folder) throws IOException {
        String person = "<person id='0' x='0' y='0' angle='0' speed='0'/>";
        String vehicle = "<vehicle id='0' x='50' y='0' angle='0' speed='0'/>";
        Files.writeString(
                folder.resolve("fcd.xml"),
                "<fcd-export><timestep time='1'>" + person + "</timestep><timestep time='2'>" + vehicle + person
                        + "</timestep><timestep time='3'>" + vehicle + "</timestep><timestep time='4'>" + vehicle
                        + "</timestep></fcd-export>");
        Path ini = Files.writeString(folder.resolve("omnetpp.ini"), """
                [General]
                *.manager.fcdFile = "fcd.xml"
                *.manager.personModuleType = "Person"
                """);
        DeviceNodes nodes = new DeviceNodes(false, (node, input) -> {});
        Function<String, String> found =
                name -> Objects.requireNonNull(nodes.find(name)).node().name();
        RunPlan plan = Scenario.load(ScenarioRequest.of(ini.toString(), null)).plan();
        try (Run run = Run.open(plan, Computation.standard(), ResultSink.NONE, List.of(nodes))) {
            run.advanceTo(1500 * Time.MILLISECOND);
            assertThat(found.apply("0")).isEqualTo("person[0]");
            assertThat(nodes.freeVehicle()).isNull();

            run.advanceTo(2500 * Time.MILLISECOND);
            assertThat(Stream.of("0", "person:0").map(found)).containsExactly("node[0]", "person[0]");

            run.advanceTo(3500 * Time.MILLISECOND);
            assertThat(found.apply("0")).isEqualTo("node[0]");
            assertThat(nodes.find("person:0")).isNull();
        }
    }
}
