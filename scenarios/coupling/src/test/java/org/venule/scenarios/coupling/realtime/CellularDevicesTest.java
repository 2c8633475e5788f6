package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.radio.Channel;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Reception;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.coupling.devices.DeviceInput;
import org.venule.scenarios.coupling.devices.DeviceNode;
import org.venule.scenarios.coupling.devices.DeviceNodes;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;

class CellularDevicesTest {
    @Test
    void aDeviceReachesAnotherThroughTheCell(@TempDir Path folder) throws IOException {
        String cars =
                "<vehicle id='a' x='0' y='0' angle='0' speed='0'/><vehicle id='b' x='90' y='0' angle='0' speed='0'/>";
        Files.writeString(
                folder.resolve("fcd.xml"),
                "<fcd-export><timestep time='1'>" + cars + "</timestep><timestep time='2'/></fcd-export>");
        Path ini = Files.writeString(folder.resolve("omnetpp.ini"), """
                *.manager.fcdFile = "fcd.xml"
                *.node[*].nicType = "NicNrUu"
                *.cellular.gridSpacing = 1km
                """);
        DeviceNodes nodes = new DeviceNodes(false, (node, input) -> {});
        RunPlan plan = Scenario.load(ScenarioRequest.of(ini.toString(), null)).plan();
        try (Run run = Run.open(plan, Computation.standard(), ResultSink.NONE, List.of(nodes))) {
            run.advanceTo(Time.SECOND + 1);
            DeviceNode sender = Objects.requireNonNull(nodes.find("a"));
            DeviceNode receiver = Objects.requireNonNull(nodes.find("b"));
            int address = receiver.node().address();
            RawFrame frame = new RawFrame(1, RawFrame.macOf(address), 0x88b5, new byte[] {1, 2, 3});
            run.submit(() -> {
                receiver.collectFrames(true);
                nodes.apply(sender, new DeviceInput.Attach(false));
                nodes.apply(sender, new DeviceInput.Send(frame, address, 0, Channel.CCH, null, null, null));
            });
            run.advanceTo(1100 * Time.MILLISECOND);

            Reception reception = Objects.requireNonNull(receiver.nextFrame());
            assertThat(reception.packet().frame()).contains(frame);
            assertThat(reception.sender()).isEqualTo(sender.node().address());
            assertThat(reception.time() - Time.SECOND).isBetween(6 * Time.MILLISECOND, 20 * Time.MILLISECOND);
            assertThat(receiver.nextFrame()).isNull();
        }
    }
}
