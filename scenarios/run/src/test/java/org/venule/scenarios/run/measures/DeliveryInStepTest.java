package org.venule.scenarios.run.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunResult;

/** A layer may hand packets up while a mobility step is being made, before its places are published. */
class DeliveryInStepTest {
    /** Holds what it gets until its node sends. */
    public static final class HoldingLayer implements Layer {
        private final List<Reception> held = new ArrayList<>();

        @Override
        public void onReception(Reception reception, Port port) {
            held.add(reception);
        }

        @Override
        public boolean onSend(Packet packet, Port port) {
            held.forEach(port::deliverUp);
            held.clear();
            return port.sendDown(packet);
        }
    }

    /** Sends at each step. */
    public static final class Mover implements Application {
        private @Nullable Node own;

        private record Moved() implements Message {}

        @Override
        public void start(Node node) {
            own = node;
        }

        @Override
        public void onMove(Vehicle vehicle) {
            if (!vehicle.id().equals("still") || Objects.requireNonNull(own).now() > Time.SECOND) {
                Objects.requireNonNull(own).send(Packet.of(new Moved(), 800));
            }
        }
    }

    /** One car sends from 120 m at 1 s. At 2 s, when the other gets that, it is at 20 m or has left. */
    @ParameterizedTest
    @ValueSource(strings = {"<vehicle id='sender' x='20' y='0' angle='90' speed='0'/>", ""})
    void aPacketCountsAtTheDistanceOfItsOwnStep(String senderAtTwo, @TempDir Path folder) throws IOException {
        String still = "<vehicle id='still' x='0' y='0' angle='90' speed='0'/>";
        String both = still + "<vehicle id='sender' x='120' y='0' angle='90' speed='0'/>";
        Files.writeString(folder.resolve("cars.xml"), """
                <fcd-export><timestep time='0'>%1$s</timestep><timestep time='1'>%1$s</timestep>
                <timestep time='2'>%2$s</timestep></fcd-export>""".formatted(both, still + senderAtTwo));
        Path ini = Files.writeString(
                folder.resolve("omnetpp.ini"), """
                sim-time-limit = 2.5s
                *.manager.fcdFile = "cars.xml"
                *.manager.firstStepAt = 0s
                *.manager.updateInterval = 1s
                **.vector-recording = false
                **.applType = "%s"
                **.layerType = "%s"
                """.formatted(Mover.class.getName(), HoldingLayer.class.getName()));

        RunResult result = Run.complete(
                Scenario.load(ScenarioRequest.of(ini.toString(), null)).plan(), Computation.standard());

        assertThat(result.measures().values().iterator().next().byDistance())
                .filteredOn(row -> row.value().measure().equals("latency_mean_s"))
                .extracting(row -> row.startMeters(), row -> row.value().value())
                .containsExactly(tuple(100, 1.0));
    }
}
