package org.venule.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.venule.core.mobility.Outline;
import org.venule.core.units.Decibels;
import org.venule.models.buildings.ObstacleType;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.models.pathloss.SimplePathlossModel;
import org.venule.models.pathloss.TwoRayInterferenceModel;
import org.venule.models.vehicles.VehicleObstacleShadowing;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Holds the models against link tables that were measured from Veins 5.3.1. */
class ReferenceLinksTest {
    private static final double TOLERANCE_DB = 0.001;

    private final AnalogueModel freeSpace = new SimplePathlossModel(2);

    @Test
    void motorwayLinksMatchWithVehiclesAndWithTwoRays() throws IOException {
        List<Station> stations = new ArrayList<>();
        List<Body> bodies = new ArrayList<>();
        for (double[] row : table("motorway-vehicles.csv")) {
            stations.add(Frames.station((int) row[0], row[1], row[2]));
            bodies.add(new Body((int) row[0], row[1], row[2], 0, 0, row[3], row[4], row[5], row[6]));
        }
        Snapshot snapshot = new Snapshot(0, stations, bodies);
        AnalogueModel vehicles = new VehicleObstacleShadowing();
        AnalogueModel twoRay = new TwoRayInterferenceModel(1.02);
        List<double[]> rows = table("motorway-links.csv");
        assertThat(rows).hasSizeGreaterThan(2000);
        for (double[] row : rows) {
            Snapshot pair =
                    new Snapshot(0, List.of(stations.get((int) row[0]), stations.get((int) row[1])), snapshot.bodies());
            Links links = Frames.links(pair, 0, 0);
            assertThat(Decibels.ofFactor(20) - Frames.lossDb(links, 1, freeSpace, vehicles))
                    .as("vehicles on %s", Arrays.toString(row))
                    .isCloseTo(row[2], within(TOLERANCE_DB));
            assertThat(Decibels.ofFactor(20) - Frames.lossDb(links, 1, twoRay))
                    .as("two rays on %s", Arrays.toString(row))
                    .isCloseTo(row[3], within(TOLERANCE_DB));
        }
    }

    @Test
    void urbanLinksMatch() throws IOException {
        List<Outline> outlines = Pattern.compile("id=\"(\\w+)\" type=\"(\\w+)\" shape=\"([^\"]+)\"")
                .matcher(text("urban-buildings.poly.xml"))
                .results()
                .map(poly -> new Outline(poly.group(1), poly.group(2), numbers(poly.group(3))))
                .toList();
        List<String> warnings = new ArrayList<>();
        AnalogueModel buildings =
                new SimpleObstacleShadowing(outlines, Map.of("building", new ObstacleType(9, 0.4)), warnings::add);
        assertThat(warnings).isEmpty();
        List<double[]> rows = table("urban-links.csv");
        assertThat(rows).hasSizeGreaterThan(1000);
        for (double[] row : rows) {
            Links links = Frames.links(List.of(Frames.station(0, row[0], row[1]), Frames.station(1, row[2], row[3])));
            assertThat(Decibels.ofFactor(200) - Frames.lossDb(links, 1, freeSpace, buildings))
                    .as("buildings on %s", Arrays.toString(row))
                    .isCloseTo(row[4], within(TOLERANCE_DB));
        }
    }

    private static List<double[]> table(String name) throws IOException {
        return text(name).lines().skip(1).map(ReferenceLinksTest::numbers).toList();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split("[ ,]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String text(String name) throws IOException {
        try (InputStream file = ReferenceLinksTest.class.getResourceAsStream("/reference/" + name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
