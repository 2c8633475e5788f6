package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.PacketCounts;
import org.venule.core.stats.Summary;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;

/** Nodes without a radio, and the wires between them. */
public class WiresTest {
    private static final Path EXAMPLE = Path.of("../../docs/examples/warnings");

    @TempDir
    Path folder;

    record Probe() implements Message {}

    /** Hands its first NIC a burst of packets of 1,000 bits at the start, and records when packets arrive. */
    public static final class Burst implements Application {
        private Node node;

        @Override
        public void start(Node node) {
            this.node = node;
            for (long left = node.parameters().integer("packets", 0); left > 0; left--) {
                node.send(Packet.of(new Probe(), 1000));
            }
        }

        @Override
        public void onReception(Reception reception, String nic) {
            node.statistics().series(nic).record(Time.toSeconds(node.now()));
        }
    }

    private ObservedRun run(String channel, String... lines) throws IOException {
        Files.writeString(folder.resolve("Net.ned"), """
                import org.venule.nodes.Server;
                module Site { gates: inout uplink; submodules: server: Server;
                    connections: server.port++ <--> { delay = default(0s); } <--> uplink; }
                network Net { submodules: near: Server; far: Site;
                    connections: near.port++ <--> %s far.uplink; }
                """.formatted(channel));
        Files.writeString(
                folder.resolve("fcd.xml"), "<fcd-export><timestep time='0'/><timestep time='2'/></fcd-export>");
        Files.writeString(folder.resolve("omnetpp.ini"), """
                network = Net
                *.manager.fcdFile = "fcd.xml"
                **.applType = "%s"
                **.appl.packets = 3
                """.formatted(Burst.class.getName()));
        return ObservedRun.of(folder, lines);
    }

    private static Summary arrivals(ObservedRun run, String node) {
        return Objects.requireNonNull(run.summaries.get(node + ".appl.port[0]"));
    }

    @Test
    void packetsQueueAndArriveWithTheirLastBitInEachDirection() throws IOException {
        ObservedRun run = run("{ delay = 5ms; datarate = 1Mbps; } <-->", "*.far.uplink$i.channel.delay = 10ms");

        assertThat(arrivals(run, "near").count()).isEqualTo(3);
        assertThat(arrivals(run, "near").min()).isEqualTo(0.006);
        assertThat(arrivals(run, "near").max()).isEqualTo(0.008);
        assertThat(arrivals(run, "far.server").min()).isEqualTo(0.016);
        assertThat(arrivals(run, "far.server").max()).isEqualTo(0.018);
        assertThat(run.scalars).containsEntry("near.port[0].sentPackets", 3.0);
    }

    @Test
    void anIdealWireTakesAMicrosecond() throws IOException {
        assertThat(arrivals(run(""), "near").max()).isEqualTo(1e-6);
    }

    /** 0.9 * (1 - 0.0001)^1000 = 0.814 of the packets get through, with a deviation of 0.004. */
    @Test
    void errorsLosePacketsAndAFullQueueDropsThem() throws IOException {
        ObservedRun run = run("{ datarate = 1Gbps; per = 0.1; ber = 1e-4; } <-->", "*.near.appl.packets = 10500");

        assertThat(run.scalars).containsEntry("near.port[0].droppedPackets", 499.0);
        assertThat(arrivals(run, "far.server").count() / 10_001.0).isCloseTo(0.814, within(0.015));
    }

    /** A packet takes 0.3 s, so seven begin within the run's 2 s. One more than the queue's 10,000 is taken. */
    @Test
    void theBooksHaveWhatAWireHasSentDroppedAndStillHolds() throws IOException {
        ObservedRun run = run(
                "{ datarate = 3333bps; per = 0.5; } <-->",
                "*.near.appl.packets = 10500",
                "*.far.server.appl.packets = 0");
        assertThat(run.result.sums().packets()).isEqualTo(new PacketCounts(7, 499, 0, 9994, 0, 0));
    }

    /** The manual's example. Its wires take 2 ms and 10 ms, and each of three relays waits 4 ms on average. */
    @Test
    @Tag("sumo")
    void aWarningReachesTheServerWithOneFingerprintUnderAllKernels() {
        ScenarioRequest request = new ScenarioRequest(
                EXAMPLE.toString(), null, 0, null, null, List.of(), UserClasspath.load(List.of(EXAMPLE.toString())));
        ObservedRun first = ObservedRun.of("sequential", 1, request);

        Summary delay = Objects.requireNonNull(first.summaries.get("centre.appl.warningDelay"));
        assertThat(delay.count()).isEqualTo(1);
        assertThat(delay.max()).isBetween(0.012, 0.04);
        assertThat(Objects.requireNonNull(first.summaries.get("centre.appl.warningHops"))
                        .max())
                .isEqualTo(4);
        for (String kernel : ObservedRun.KERNELS.subList(1, ObservedRun.KERNELS.size())) {
            ObservedRun.of(kernel, 3, request).assertSameAs(first);
        }
    }
}
