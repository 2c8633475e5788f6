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
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.failure.InputException;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Summary;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.strategies.attenuation.StrategyChoice;

/** Layers and several applications, on two roadside units. */
class LayersTest {
    private static final ClassLoader EXAMPLE = UserClasspath.load(List.of("../../docs/examples/Delay.java"));

    /** Offers a packet every 20 ms to each NIC, with no word of congestion control. */
    public static final class Sender implements Application {
        private record Stamp(long time) implements Message {}

        private Node node;

        @Override
        public void start(Node started) {
            node = started;
            node.timer(this::send).scheduleAt(Time.SECOND + (1 + 3 * node.address()) * Time.MILLISECOND);
        }

        private void send() {
            node.nics()
                    .forEach(nic ->
                            node.send(Packet.of(new Stamp(node.now()), 2000).via(nic)));
            node.timer(this::send).scheduleAt(node.now() + 20 * Time.MILLISECOND);
        }

        @Override
        public void onReception(Reception reception) {
            if (reception.message() instanceof Stamp stamp) {
                node.statistics().series("age").record(Time.toSeconds(node.now() - stamp.time));
                node.statistics().series("bits").record(reception.packet().bits());
            }
        }
    }

    /** Puts a header of 96 bits on each packet, and takes it off again. */
    public static final class Header implements Layer {
        private record Wrapped(Message inner) implements Message {}

        @Override
        public boolean onSend(Packet packet, Port port) {
            return port.sendDown(packet.withMessage(new Wrapped(packet.message()), packet.bits() + 96));
        }

        @Override
        public void onReception(Reception reception, Port port) {
            Packet outer = reception.packet();
            port.node().statistics().series("bits").record(outer.bits());
            port.deliverUp(
                    reception.withPacket(outer.withMessage(((Wrapped) outer.message()).inner, outer.bits() - 96)));
        }
    }

    public static final class Steering implements Layer {
        @Override
        public void start(Port port) {
            port.node().sumo().vehicle("car").speed();
        }
    }

    @TempDir
    Path folder;

    private final Map<String, Double> scalars = new TreeMap<>();
    private final Map<String, Summary> summaries = new TreeMap<>();
    private Scenario scenario;

    private RunResult run(String kernel, String... sets) throws IOException {
        Files.writeString(
                folder.resolve("a.xml"), "<fcd-export><timestep time='1'/><timestep time='30'/></fcd-export>");
        Path ini = Files.writeString(folder.resolve("a.ini"), """
                sim-time-limit = 5s
                *.manager.fcdFile = "a.xml"
                **.analogueModels = xml("<AnalogueModels><AnalogueModel type='SimplePathlossModel'/></AnalogueModels>")
                **.useServiceChannel = false
                *.rsu[0].mobility.x = 0
                *.rsu[1].mobility.x = 60
                *.rsu[*].mobility.y = 0
                *.rsu[*].mobility.z = 3
                *.rsu[*].applType = "%s"
                """.formatted(Sender.class.getName()));
        ResultSink sink = new ResultSink() {
            @Override
            public void scalar(String node, String module, String name, double value) {
                scalars.put(node + "." + module + "." + name, value);
            }

            @Override
            public void summary(String node, String module, String name, Summary summary) {
                summaries.put(node + "." + module + "." + name, summary);
            }
        };
        scenario = Scenario.load(new ScenarioRequest(ini.toString(), null, 0, null, null, List.of(sets), EXAMPLE));
        Computation computation = new Computation(StrategyChoice.parse("auto"), kernel, 2);
        try (Run run = Run.open(scenario.plan(), computation, sink, List.of())) {
            run.advanceTo(Time.NEVER);
            return run.finish();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"horizon", "unison"})
    void theManualsLayerDelaysEveryPacketUnderEveryKernel(String kernel) throws IOException {
        run("sequential");
        Summary plain = summaries.get("rsu[1].appl.age");
        String[] delayed = {"**.layerType = \"Delay\"", "**.layer.Delay.delay = 7ms", "**.layer.delay = 1s"};

        long fingerprint = run("sequential", delayed).fingerprint();

        assertThat(summaries.get("rsu[1].appl.age").min() - plain.min()).isCloseTo(0.007, within(1e-4));
        assertThat(summaries.get("rsu[1].appl.age").count()).isEqualTo(plain.count());
        assertThat(scenario.warnings()).noneMatch(warning -> warning.contains("layer"));
        assertThat(run(kernel, delayed).fingerprint()).isEqualTo(fingerprint);
    }

    @Test
    void eachNicHasItsOwnLayersWhichWrapAndUnwrap() throws IOException {
        run(
                "sequential",
                "**.layerType = \"" + Header.class.getName() + " Delay\"",
                "**.nicType = \"Nic80211p NicLteV2x\"");

        assertThat(summaries.get("rsu[1].layer.LayersTest$Header.bits").min()).isEqualTo(2096);
        assertThat(summaries
                        .get("rsu[1].layer.LayersTest$Header.NicLteV2x.bits")
                        .min())
                .isEqualTo(2096);
        assertThat(summaries.get("rsu[1].appl.bits").max()).isEqualTo(2000);
    }

    /** The relaxed state passes a packet every 100 ms. */
    @Test
    void twoApplicationsShareOneGate() throws IOException {
        String[] lines = {
            "*.rsu[*].applType = \"DemoBaseApplLayer " + Sender.class.getName() + "\"",
            "**.appl.beaconInterval = 50ms",
            "**.appl.dcc = \"reactive\""
        };
        run("sequential", lines);

        assertThat(scalars.get("rsu[0].appl.generatedBSMs")).isCloseTo(100, within(1.0));
        assertThat(scalars.get("rsu[0].nic.mac1609_4.SentPackets")).isCloseTo(50, within(1.0));
        assertThat(summaries).containsKey("rsu[1].appl.LayersTest$Sender.age");
    }

    /** In 12 s, a slot of 13 symbols in 14 passes as often as the duty cycle allows, and a short frame every 25 ms. */
    @Test
    void eachRadioHasAGateThatKnowsItsAirTime() throws IOException {
        run(
                "sequential",
                "sim-time-limit = 20s",
                "**.appl.dcc = \"adaptive\"",
                "**.nicType = \"Nic80211p NicLteV2x\"",
                "warmup-period = 8s");

        double dutyCycle = summaries.get("rsu[0].appl.NicLteV2x.dccDutyCycle").mean();
        assertThat((double) summaries.get("rsu[0].appl.NicLteV2x.dccDelay").count())
                .isCloseTo(12 * dutyCycle / (13e-3 / 14), within(2.0));
        assertThat(summaries.get("rsu[0].appl.dccDelay").count()).isCloseTo(480, within(1L));
    }

    @Test
    void eachOfSeveralApplicationsTakesItsOwnKeysFirst() throws IOException {
        run(
                "sequential",
                "*.rsu[*].applType = \"MyVeinsApp, DemoBaseApplLayer\"",
                "**.appl.DemoBaseApplLayer.beaconInterval = 100ms",
                "**.appl.beaconInterval = 500ms");

        assertThat(scalars.get("rsu[0].appl.generatedBSMs")).isCloseTo(10, within(1.0));
        assertThat(scalars.get("rsu[0].appl.DemoBaseApplLayer.generatedBSMs")).isCloseTo(50, within(1.0));
        assertThat(scenario.warnings()).noneMatch(warning -> warning.contains("beaconInterval"));
    }

    @Test
    void aMisspeltKeyOfALayerIsNamedWithTheRightOne() throws IOException {
        RunResult result = run("sequential", "**.layerType = \"Delay\"", "**.layer.dealy = 1ms");
        scenario.review(result.nodes());

        assertThat(scenario.warnings())
                .anyMatch(text ->
                        text.endsWith("no layer has read the key **.layer.dealy. The nearest known one is delay."));
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> run("sequential", "**.layerType = \"Dealy\""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no layer \"Dealy\"", "--classpath");
        assertThatThrownBy(() -> run("sequential", "**.applType = \"CaService CaService\""))
                .hasMessageContaining("names an application twice");
        assertThatThrownBy(() -> run(
                        "sequential",
                        "**.applType = \"CaService MyVeinsApp\"",
                        "**.appl.CaService.dcc = \"reactive\"",
                        "**.appl.dcc = \"adaptive\""))
                .hasMessageContaining("one gate for all");
        assertThatThrownBy(() -> run("sequential", "**.layerType = \"" + Steering.class.getName() + "\""))
                .hasMessageContainingAll("the layer " + Steering.class.getName(), "only an application may");
    }
}
