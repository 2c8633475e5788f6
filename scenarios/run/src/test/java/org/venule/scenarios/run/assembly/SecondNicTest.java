package org.venule.scenarios.run.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.event.Message;
import org.venule.core.event.SentMulticast;
import org.venule.core.failure.InputException;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.NicType;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.Receiver;
import org.venule.phy.medium.Signal;
import org.venule.phy.medium.Transmitter;
import org.venule.phy.propagation.Band;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.strategies.attenuation.StrategyChoice;

/** All that a second kind of NIC takes, on nodes that carry Veins' NIC beside it. */
class SecondNicTest {
    private static final String ALOHA = Aloha.class.getName();
    private static final long AIR_TIME = Time.MILLISECOND;
    private static final int ROUNDS = 10;

    /** Sends at once, and receives whatever is strong enough. */
    public static final class Aloha implements NicType {
        private final Band band;

        public Aloha(Parameters keys) {
            band = new Band(keys.quantity("carrier", "Hz", 2.4e9), 2e6);
        }

        @Override
        public Nic create(NicContext context, NodeRadios radios) {
            return new AlohaNic(context, radios, band);
        }
    }

    private static final class AlohaFrame extends AirFrame {
        AlohaFrame(Signal signal, Transmission content) {
            super(signal, content, AIR_TIME);
        }
    }

    private static final class AlohaNic implements Nic, Receiver {
        private static final double POWER_MW = 100;
        private static final double SENSITIVITY_MW = 1e-9;

        private final NicContext context;
        private final Band band;
        private final Transmitter transmitter;
        private long sent;

        AlohaNic(NicContext context, NodeRadios radios, Band band) {
            this.context = context;
            this.band = band;
            transmitter = radios.attach(context, SENSITIVITY_MW, this);
        }

        @Override
        public boolean send(Packet packet) {
            long now = context.unit().now();
            Transmission content = new Transmission(
                    context.unit().id(), packet, ++sent, now, now + LEAST_DELAY, channel(), bitrate(), POWER_MW);
            transmitter.send(new AlohaFrame(transmitter.nextSignal(content.start(), band, POWER_MW), content));
            transmitter.endFrame();
            return true;
        }

        @Override
        public int queuedAhead(Packet packet) {
            return 0;
        }

        @Override
        public boolean copyApproaches(SentMulticast multicast, int copy) {
            return multicast.content() instanceof AlohaFrame frame && !frame.isBelow(copy, SENSITIVITY_MW);
        }

        @Override
        public boolean needsEnd(SentMulticast multicast, int copy) {
            return true;
        }

        @Override
        public void copyEnds(SentMulticast multicast, int copy) {
            AirFrame frame = (AirFrame) multicast.content();
            context.user()
                    .deliver(new Reception(frame.transmission(), context.unit().now(), frame.powerMw(copy, 1), 1));
        }

        @Override
        public void finish() {
            context.totals().addCount("AlohaSent", sent);
            context.totals().inRange().addAll(transmitter.inRange());
        }
    }

    /** The first node sends over IEEE 802.11p, and the second passes that on over the other NIC at once. */
    public static final class Relay implements Application {
        private record Note() implements Message {}

        private final Map<String, Integer> received = new TreeMap<>();
        private Node node;

        @Override
        public void start(Node started) {
            node = started;
            for (int round = 0; node.address() == 0 && round < ROUNDS; round++) {
                node.timer(() -> node.send(Packet.of(new Note(), 256))).scheduleAt((round + 11) * Time.SECOND / 10);
            }
        }

        @Override
        public void onReception(Reception reception, String nic) {
            received.merge(nic, 1, Integer::sum);
            if (node.address() == 1) {
                node.send(reception
                        .packet()
                        .via(node.parameters().text("onward", node.nics().get(1))));
            }
        }

        @Override
        public void finish() {
            received.forEach(node.statistics()::scalar);
        }
    }

    @TempDir
    Path folder;

    private final Map<String, Double> scalars = new TreeMap<>();

    private RunResult run(Computation computation, String... sets) throws IOException {
        Files.writeString(folder.resolve("a.xml"), "<fcd-export><timestep time='1'/><timestep time='2'/></fcd-export>");
        Path ini = Files.writeString(folder.resolve("a.ini"), """
                sim-time-limit = 2.5s
                *.manager.fcdFile = "a.xml"
                **.analogueModels = xml("<AnalogueModels><AnalogueModel type='SimplePathlossModel'/></AnalogueModels>")
                *.rsu[0].mobility.x = 0
                *.rsu[1].mobility.x = 60
                *.rsu[*].mobility.y = 0
                *.rsu[*].mobility.z = 3
                *.rsu[*].nicType = "org.car2x.veins.modules.nic.Nic80211p %s"
                *.rsu[*].applType = "%s"
                """.formatted(ALOHA, Relay.class.getName()));
        ResultSink sink = new ResultSink() {
            @Override
            public void scalar(String node, String module, String name, double value) {
                scalars.put(node + " " + name, value);
            }
        };
        RunPlan plan =
                Scenario.load(ScenarioRequest.of(ini.toString(), null, sets)).plan();
        try (Run run = Run.open(plan, computation, sink, List.of())) {
            run.advanceTo(Time.NEVER);
            return run.finish();
        }
    }

    @ParameterizedTest
    @CsvSource({"sync,sequential", "chunked:1,sequential", "sync,horizon", "sync,unison"})
    void eachPacketTakesTheNicThatItNames(String strategy, String kernel) throws IOException {
        RunResult result = run(new Computation(StrategyChoice.parse(strategy), kernel, 2));

        assertThat(scalars)
                .containsEntry("rsu[1] Nic80211p", (double) ROUNDS)
                .containsEntry("rsu[0] " + ALOHA, (double) ROUNDS)
                .doesNotContainKeys("rsu[0] Nic80211p", "rsu[1] " + ALOHA);
        assertThat(result.totals())
                .containsEntry("SentPackets", (double) ROUNDS)
                .containsEntry("AlohaSent", (double) ROUNDS);
        for (Totals kind : result.sumsByNic().values()) {
            assertThat(new long[] {kind.inRange().countIn(0), kind.inRange().countIn(1)})
                    .as("only radios of the sender's kind are in range")
                    .containsExactly(0, ROUNDS);
        }
    }

    @Test
    void carrierSenseHearsTheOtherNicOnlyWhereTheBandsOverlap() throws IOException {
        run(Computation.standard(), "**.nic.carrier = 5.897GHz");
        double apart = scalars.get("rsu[0] totalBusyTime");
        run(Computation.standard(), "**.nic.carrier = 5.893GHz");

        assertThat(scalars.get("rsu[0] totalBusyTime") - apart)
                .isCloseTo(Time.toSeconds(ROUNDS * AIR_TIME), within(1e-9));
    }

    @Test
    void aMissingNicIsNamed() {
        assertThatThrownBy(() -> run(Computation.standard(), "**.appl.onward = \"wire\""))
                .hasMessageContaining("rsu[1] has no NIC \"wire\", only [Nic80211p, ");
        assertThatThrownBy(() -> run(Computation.standard(), "**.nicType = \"NicUwb\""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("There is no NIC NicUwb");
    }
}
