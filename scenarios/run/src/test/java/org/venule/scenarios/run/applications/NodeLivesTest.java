package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.event.Message;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.ObservedRun.Life;

/** Which vehicles have a node, and when. The places are those that {@link SumoStreet} works out. */
@Tag("sumo")
class NodeLivesTest {
    @TempDir
    Path folder;

    /** Keeps a frame of 100 ms in the air across every step. */
    public static final class LongWinded extends DemoBaseApplLayer {
        private record Speech() implements Message {}

        @Override
        protected void onStart() {
            node().timer(this::speak).scheduleAt(node().now() + 950 * Time.MILLISECOND);
        }

        private void speak() {
            send(Packet.of(new Speech(), 600_000));
            node().timer(this::speak).scheduleAt(node().now() + Time.SECOND);
        }
    }

    /** The car is at 103 m after 11 s and at 213 m after 22 s; at 303 m after 31 s and at 363 m after 37 s. */
    @Test
    void carHasANewNodeInEachRectangleOfInterest() throws IOException {
        ObservedRun outcome = ObservedRun.of(
                SumoStreet.write(folder, SumoStreet.ONE_CAR),
                "*.manager.roiRects = \"95,-10-205,10 295,-10-355,10 400,0-600,10\"");
        assertThat(outcome.lives)
                .containsExactly(new Life("node[0]", "car", 11, 22), new Life("node[1]", "car", 31, 37));
    }

    /** The car is at 503 m after 51 s, and past the end after 101 s. */
    @Test
    void carHasANodeOnARoadOfInterest() throws IOException {
        ObservedRun outcome =
                ObservedRun.of(SumoStreet.write(folder, SumoStreet.ONE_CAR), "*.manager.roiRoads = \"second\"");
        assertThat(outcome.lives).containsExactly(new Life("node[0]", "car", 51, 101));
    }

    /**
     * With e of the n - 1 earlier cars equipped, the n-th is equipped if e + 0.5 is at most 0.35 n. That is first so
     * for n = 2, 5 and 8, and SUMO counts from 0.
     */
    @Test
    void penetrationRateEquipsTheCarsThatKeepTheShareClosest() throws IOException {
        Path ini = SumoStreet.write(
                folder, "<flow id='car' begin='0' period='4' number='9' " + SumoStreet.DEPARTURE + "/>");
        ObservedRun outcome = ObservedRun.of(ini, "*.manager.penetrationRate = 0.35", "sim-time-limit = 50s");
        assertThat(outcome.lives)
                .containsExactly(
                        new Life("node[0]", "car.1", 5, 50),
                        new Life("node[1]", "car.4", 17, 50),
                        new Life("node[2]", "car.7", 29, 50));
    }

    /**
     * A node that lives for n seconds starts n frames, the last of which outlives it and still arrives. Of the roadside
     * unit's frames it hears neither the one that is under way when it comes nor the one when it goes, so n - 1.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            leaves    | 1 | ""
            parks     | 1 | <stop lane='first_0' endPos='200' duration='30' parking='true'/>
            teleports | 2 | ""
            """, quoteCharacter = '"')
    void framesSurviveTheirSenderButNotTheirReceiver(String fate, int nodes, String stop) throws IOException {
        Path ini = SumoStreet.write(
                folder, "<vehicle id='car' depart='0' " + SumoStreet.DEPARTURE + ">" + stop + "</vehicle>");
        if (fate.equals("teleports")) {
            Path network = folder.resolve("street.net.xml");
            Files.writeString(network, Files.readString(network).replace("state=\"GG\"", "state=\"rr\""));
        }
        ObservedRun carSpeaks = withLongFrames(ini, "node");
        ObservedRun unitSpeaks = withLongFrames(ini, "rsu");

        List<Life> lives = carSpeaks.vehicleLives();
        long seconds = lives.stream().mapToLong(life -> life.to() - life.from()).sum();
        assertThat(lives).hasSize(nodes).allMatch(life -> life.to() < 150);
        assertThat(seconds).isGreaterThanOrEqualTo(100);
        assertThat(carSpeaks.vehicleStates().anyMatch(Vehicle::parked)).isEqualTo(fate.equals("parks"));
        assertThat(carSpeaks.sum("rsu", "receivedWSMs")).isEqualTo(seconds);
        assertThat(unitSpeaks.sum("node", "receivedWSMs")).isEqualTo(seconds - nodes);
    }

    private static ObservedRun withLongFrames(Path ini, String speaker) {
        ScenarioRequest request = ScenarioRequest.of(
                ini.toString(),
                null,
                "sim-time-limit = 150s",
                SumoStreet.applType(speaker, LongWinded.class),
                "*.rsu[0].mobility.x = 525",
                "*.rsu[0].mobility.y = 0",
                "**.txPower = 2000mW",
                "**.sendBeacons = false");
        ObservedRun outcome = ObservedRun.of("sequential", 1, request);
        ObservedRun.of("horizon", 2, request).assertSameAs(outcome);
        ObservedRun.of("unison", 2, request).assertSameAs(outcome);
        return outcome;
    }
}
