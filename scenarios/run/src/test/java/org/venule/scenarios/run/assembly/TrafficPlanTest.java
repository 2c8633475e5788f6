package org.venule.scenarios.run.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.mobility.Mobility;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.language.ini.Entry;

/** Runs one small road from each kind of file that can name it. */
@Tag("sumo")
class TrafficPlanTest {
    private static final String NET = """
            <net version="1.9">
              <location netOffset="0,0" convBoundary="0,0,1000,0" origBoundary="0,0,1000,0" projParameter="!"/>
              <edge id="e" from="a" to="b"><lane id="e_0" index="0" speed="30" length="1000" shape="0,0 1000,0"/></edge>
              <junction id="a" type="dead_end" x="0" y="0" incLanes="" intLanes="" shape="0,0 0,1"/>
              <junction id="b" type="dead_end" x="1000" y="0" incLanes="e_0" intLanes="" shape="1000,0 1000,1"/>
            </net>""";
    private static final String ROUTES = """
            <routes><route id="r" edges="e"/>
              <vehicle id="front" route="r" depart="100" departPos="100"/><vehicle id="back" route="r" depart="100"/>
            </routes>""";

    private final Path folder;
    private final Path config;

    TrafficPlanTest(@TempDir Path path) throws IOException {
        folder = Files.createDirectory(path.resolve("my roads"));
        write("road.net.xml", NET);
        write("road.rou.xml", ROUTES);
        config = write("road.sumocfg", """
                <configuration><net-file value="road.net.xml"/><route-files value="road.rou.xml"/>
                  <begin value="100"/><xml-validation value="never"/></configuration>""");
    }

    private static RunResult run(Path scenario, String... sets) {
        List<String> lines = new ArrayList<>(List.of(sets));
        lines.add("sim-time-limit = 104s");
        ScenarioRequest request = ScenarioRequest.of(scenario.toString(), null, lines.toArray(String[]::new));
        return Run.complete(Scenario.load(request).plan(), Computation.standard());
    }

    @Test
    void aBareConfigurationBeaconsFromSumosBegin() {
        RunResult result = run(config);
        assertThat(result.simulatedTime()).isEqualTo(3 * Time.SECOND);
        assertThat(result.totals()).containsEntry("SentPackets", 60.0).containsEntry("ReceivedBroadcasts", 60.0);
        assertThatThrownBy(() -> run(config, "sim-time-limit = 50s")).hasMessageContaining("SUMO only begins at 100 s");
    }

    @Test
    void aLaunchFileRenamesFilesAndGivesTheSeed() throws IOException {
        long withSeed = run(config, "*.manager.seed = 5").fingerprint();
        assertThat(run(config).fingerprint()).isNotEqualTo(withSeed);
        Files.move(folder.resolve("road.rou.xml"), folder.resolve("light.rou.xml"));
        Path launch = write("road.launchd.xml", """
                <launch><copy file="road.net.xml"/><copy file="light.rou.xml" name="road.rou.xml"/>
                  <copy file="road.sumocfg" type="config"/><seed value="5"/></launch>""");
        assertThat(run(launch).fingerprint()).isEqualTo(withSeed);
    }

    @Test
    void furtherOptionsReachSumoAndItsOutputReplays() {
        String traffic = "*.manager.configFile = \"road.sumocfg\"\n**.useServiceChannel = false\n";
        RunResult live = run(write("live.ini", traffic + """
                *.manager.commandLine = "$command --seed $seed -c $configFile --fcd-output 'a b.xml'"
                """));
        Path replay = write("replay.ini", traffic + "*.manager.fcdFile = \"a b.xml\"");
        // FCD output dates a step by its start, and TraCI by its end.
        assertThat(run(replay, "sim-time-limit = 103s").totals())
                .isEqualTo(live.totals())
                .containsEntry("ReceivedBroadcasts", 6.0);
        assertThatThrownBy(() -> run(replay, "sim-time-limit = 200s")).hasMessageContaining("goes past the recording");
        assertThatThrownBy(() -> run(replay, "**.accidentCount = 1")).hasMessageContaining("cannot be stopped");
    }

    @Test
    void aPolygonInVeinsFrameStandsBetweenTheCars() {
        write("wall.xml", """
                <obstacles><type id="wall" db-per-cut="90" db-per-meter="0"/>
                  <poly id="w" type="wall" color="#F00" shape="95,20 96,20 96,30 95,30"/></obstacles>""");
        Path ini = write(
                "wall.ini",
                "*.manager.configFile = \"road.sumocfg\"\n**.useServiceChannel = false\n"
                        + "*.obstacles.obstacles = xmldoc(\"wall.xml\")");
        assertThat(run(ini).totals()).containsEntry("SentPackets", 6.0).containsEntry("ReceivedBroadcasts", 0.0);
    }

    private List<String> warningsOf(String... sets) {
        Scenario scenario = Scenario.load(ScenarioRequest.of(config.toString(), null, sets));
        try (Mobility mobility = scenario.plan().openTraffic().mobility()) {
            scenario.plan().analogueModels(mobility);
        }
        return scenario.warnings();
    }

    @Test
    void everyKindOfBuildingCastsAShadowUnlessATableLeavesItOut() {
        write("houses.xml", """
                <additional><poly id="h" type="building.yes" shape="40,-30 90,-30 90,30 40,30"/></additional>""");
        String houses = "*.manager.commandLine = " + Entry.quote("$command -a '" + folder.resolve("houses.xml") + "'");
        String table = "*.obstacles.obstacles = xml(\"<obstacles>"
                + "<type id='%s' db-per-cut='9' db-per-meter='0.4'/></obstacles>\")";
        assertThat(run(config, houses).totals()).containsEntry("ReceivedBroadcasts", 0.0);
        assertThat(warningsOf(houses, table.formatted("building.*"))).isEmpty();
        assertThat(warningsOf(houses, table.formatted("building")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("leaves out 1 polygons of types such as building.yes"),
                        second -> assertThat(second).contains("No building casts a shadow"));
        assertThat(warningsOf(table.formatted("building"))).isEmpty();
    }

    @Test
    void warnsOfHillsAndOfStepsThatSumoDoesNotMake() {
        write("road.net.xml", NET.replace("shape=\"0,0 1000,0\"", "shape=\"0,0,5 1000,0,35\""));
        assertThat(warningsOf("*.manager.updateInterval = 0.1s"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("differ by 30 m in elevation"),
                        second -> assertThat(second).contains("0.1 s is no multiple of SUMO's step-length, 1 s"));
    }

    @Test
    void warnsOnceOfTheMesoscopicMode() {
        assertThat(warningsOf("*.manager.commandLine = \"$command --mesosim\""))
                .singleElement()
                .asString()
                .contains("mesoscopic", "radios");
        assertThat(warningsOf("*.manager.commandLine = \"$command --mesosim false\""))
                .isEmpty();
    }

    private Path write(String name, String content) {
        try {
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
