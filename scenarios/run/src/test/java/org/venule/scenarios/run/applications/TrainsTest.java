package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.Mounting;
import org.venule.core.node.Pose;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.mobility.articulated.Articulation;
import org.venule.mobility.roads.RoadMap;
import org.venule.mobility.sumo.SumoPrograms;
import org.venule.mobility.trace.TraceRecorder;
import org.venule.mobility.xml.XmlStream;
import org.venule.models.vehicles.VehicleObstacleShadowing;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.LinksBuilder;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.run.fixtures.ObservedRun;

/** Two tracks merge at (0, 0) and go on to the east. One comes from the west, and one round a quarter circle. */
@Tag("sumo")
class TrainsTest {
    private static final double RADIUS_METERS = 150;

    @TempDir
    Path folder;

    private Path scenario(String type, String vehicle, String options) throws IOException {
        String curve = IntStream.rangeClosed(0, 30)
                .mapToDouble(step -> Math.toRadians(3 * step))
                .mapToObj(angle -> -RADIUS_METERS * Math.cos(angle) + "," + RADIUS_METERS * (Math.sin(angle) - 1))
                .collect(Collectors.joining(" "));
        Files.writeString(folder.resolve("n.xml"), """
                <nodes><node id="s" x="-150" y="-150"/><node id="w" x="-300" y="0"/>
                <node id="m" x="0" y="0"/><node id="e" x="900" y="0"/></nodes>""");
        Files.writeString(folder.resolve("e.xml"), """
                <edges><edge id="west" from="w" to="m" spreadType="center"/>
                <edge id="curve" from="s" to="m" spreadType="center" shape="%s"/>
                <edge id="east" from="m" to="e" spreadType="center"/></edges>""".formatted(curve));
        assertThat(SumoPrograms.run(
                        List.of(
                                SumoPrograms.require("netconvert").toString(),
                                "-n",
                                "n.xml",
                                "-e",
                                "e.xml",
                                "-o",
                                "net.xml",
                                "--offset.disable-normalization",
                                "-X",
                                "never"),
                        folder))
                .isEmpty();
        Files.writeString(
                folder.resolve("r.xml"),
                "<routes><vType id='t' %s/><vehicle id='v' type='t' depart='0' %s</vehicle></routes>"
                        .formatted(type, vehicle));
        return Files.writeString(
                folder.resolve("run.sumocfg"),
                "<configuration><net-file value='net.xml'/><route-files value='r.xml'/>" + options
                        + "</configuration>");
    }

    /** The track is the lanes as netconvert has drawn them, which cut the circle a little on the junction. */
    private void assertOnTheTrack(List<Vehicle> states, double meters) {
        List<LineSegment> track = new ArrayList<>();
        try (XmlStream xml = XmlStream.open(folder.resolve("net.xml"))) {
            while (xml.next()) {
                if (xml.name().equals("lane")
                        && Set.of("curve_0", ":m_0_0", "east_0").contains(xml.require("id"))) {
                    double[] shape = RoadMap.shapeOf(xml);
                    for (int at = 2; at < shape.length; at += 2) {
                        track.add(new LineSegment(shape[at - 2], shape[at - 1], shape[at], shape[at + 1]));
                    }
                }
            }
        }
        assertThat(states)
                .isNotEmpty()
                .allSatisfy(train -> assertThat(train.joints())
                        .hasSize(14)
                        .allMatch(joint -> track.stream()
                                .anyMatch(piece -> piece.distance(new Coordinate(joint.x(), joint.y())) < meters)));
    }

    @Test
    void aTrainLiesOnItsTrackLiveAndInRecordings() throws IOException {
        Path config = scenario(
                "vClass='rail' accel='1'",
                "departPos='140' departSpeed='10'><route edges='curve east'/>",
                "<fcd-output value='fcd.xml'/>");
        ObservedRun live = ObservedRun.of(config, "sim-time-limit = 14s");
        List<Vehicle> states = live.vehicleStates().toList();
        assertOnTheTrack(states, 1e-6);
        assertThat(states.get(states.size() - 1).roadId()).isEqualTo("east");

        Path trace = folder.resolve("train.vtrace");
        Mobility source = Scenario.load(ScenarioRequest.of(config.toString(), null))
                .plan()
                .openTraffic()
                .mobility();
        try (Mobility recorder = new TraceRecorder(source, trace)) {
            IntStream.rangeClosed(1, 14).forEach(second -> recorder.step(second * Time.SECOND, List.of()));
        }
        ObservedRun.of(config, "sim-time-limit = 14s", "*.manager.traceFile = " + Entry.quote(trace.toString()))
                .assertSameAs(live);
        assertOnTheTrack(
                ObservedRun.of(
                                config,
                                "sim-time-limit = 13s",
                                "*.manager.fcdFile = "
                                        + Entry.quote(folder.resolve("fcd.xml").toString()))
                        .vehicleStates()
                        .toList(),
                0.02);

        Articulation withoutNetwork = new Articulation(null);
        List<Vehicle> alongTheTrail = live.steps.stream()
                .map(step -> withoutNetwork.bend(step).vehicles().get(0))
                .toList();
        assertThat(alongTheTrail.get(13).joints()).isNotEqualTo(states.get(13).joints());
        assertOnTheTrack(alongTheTrail.subList(13, 14), 0.5);
    }

    @Test
    void itShadowsOnTheTrackAndNotBesideIt() throws IOException {
        Path config = scenario("vClass='rail'", "departPos='140'><route edges='curve east'/>", "");
        Vehicle train = ObservedRun.of(config, "sim-time-limit = 1s").onlyVehicleAt(1);

        assertThat(lossDb(train, 140, 156)).isGreaterThan(15);
        assertThat(lossDb(train, 156, 200)).isZero();
        assertThat(lossDb(train, 110, 144)).isZero();
        assertThat(lossDb(train.withJoints(List.of()), 156, 200) + lossDb(train.withJoints(List.of()), 110, 144))
                .isGreaterThan(15);
    }

    /** Of a link between two distances from the curve's centre, across the train's middle. */
    private static double lossDb(Vehicle train, double fromMeters, double toMeters) {
        SnapshotBuilder bodies = new SnapshotBuilder();
        bodies.addBody(Body.UNEQUIPPED, train, Pose.of(0, train, new Mounting(0, 0, 0, 0, false)));
        List<Station> stations = DoubleStream.of(fromMeters, toMeters)
                .mapToObj(meters -> new Station(
                        (int) meters,
                        -meters * Math.cos(0.45),
                        meters * Math.sin(0.45) - RADIUS_METERS,
                        1.5,
                        0,
                        0,
                        0,
                        Antenna.ISOTROPIC,
                        0))
                .toList();
        return 0
                - Decibels.ofFactor(new LinksBuilder(
                                new Snapshot(0, stations, bodies.publish(0).bodies()), 0)
                        .factor(new VehicleObstacleShadowing(), 1));
    }

    @ParameterizedTest
    @CsvSource({
        "vClass='tram', curve, 3",
        "vClass='bus' length='18', curve, 2",
        "vClass='bus', curve, 0",
        "vClass='trailer' length='25', curve, 0",
        "vClass='rail', west, 0"
    })
    void onlyArticulatedVehiclesOnCurvesAreBent(String type, String road, int joints) throws IOException {
        Path config = scenario(type, "departPos='140'><route edges='" + road + " east'/>", "");

        assertThat(ObservedRun.of(config, "sim-time-limit = 1s")
                        .onlyVehicleAt(1)
                        .joints())
                .hasSize(joints);
    }
}
