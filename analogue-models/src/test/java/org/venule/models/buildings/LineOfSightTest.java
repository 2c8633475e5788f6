package org.venule.models.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.venule.core.mobility.Outline;
import org.venule.core.random.RandomStream;

class LineOfSightTest {
    private final RandomStream random = new RandomStream(3);
    private final List<LineSegment> walls = new ArrayList<>();

    private double[] ring(double x, double y, double least, double most) {
        int corners = 5 + random.nextInt(5);
        double[] ring = new double[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            double radius = random.uniform(least, most);
            ring[2 * corner] = x + radius * Math.cos(2 * Math.PI * corner / corners);
            ring[2 * corner + 1] = y + radius * Math.sin(2 * Math.PI * corner / corners);
        }
        for (int at = 0; at < ring.length; at += 2) {
            int next = (at + 2) % ring.length;
            walls.add(new LineSegment(ring[at], ring[at + 1], ring[next], ring[next + 1]));
        }
        return ring;
    }

    private Outline withCourtyard(int number) {
        double x = random.uniform(0, 1000);
        double y = random.uniform(0, 1000);
        return new Outline("b" + number, "building", ring(x, y, 20, 40), List.of(ring(x, y, 5, 15)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 70})
    void aLineIsBlockedIfItCutsAnyWall(int buildings) {
        List<Outline> outlines =
                IntStream.range(0, buildings).mapToObj(this::withCourtyard).toList();
        SimpleObstacleShadowing town = townOf(outlines);
        int blocked = 0;
        for (int each = 0; each < 2000; each++) {
            Coordinate from = new Coordinate(random.uniform(0, 1000), random.uniform(0, 1000));
            double reach = each % 2 == 0 ? 15 : 500;
            LineSegment line = new LineSegment(
                    from.x, from.y, from.x + random.uniform(-reach, reach), from.y + random.uniform(-reach, reach));
            boolean cuts = walls.stream().anyMatch(wall -> wall.intersection(line) != null);
            assertThat(blockedForCellAndSensor(town, line)).containsExactly(cuts, cuts);
            blocked += cuts ? 1 : 0;
        }
        assertThat(blocked).isGreaterThanOrEqualTo(buildings);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 5, 30, 5, false, true",
        "30, 5, 10, 5, false, true",
        "10, 5, -30, 5, true, true",
        "-5, 0, 15, 0, true, false",
        "-5, 10, 15, 10, false, true"
    })
    void aWallAtAnEndBlocksOnlyASensorAndOneAlongTheLineOnlyOnOneSide(
            double fromX, double fromY, double toX, double toY, boolean forCell, boolean forSensor) {
        Outline house = new Outline("house", "building", new double[] {0, 0, 10, 0, 10, 10, 0, 10});
        assertThat(blockedForCellAndSensor(townOf(List.of(house)), new LineSegment(fromX, fromY, toX, toY)))
                .containsExactly(forCell, forSensor);
    }

    @Test
    void aMastOnASlantingWallSeesOutwardsHoweverItsPlaceIsRounded() {
        Outline house = new Outline("house", "building", new double[] {0, 0, 30, 0, 0, 70});
        LineOfSight sight = townOf(List.of(house)).sight();
        for (int each = 0; each < 100; each++) {
            double share = random.uniform(0.1, 0.9);
            assertThat(sight.isBlocked(200, 100, 30 * share, 70 * (1 - share))).isFalse();
        }
    }

    private static SimpleObstacleShadowing townOf(List<Outline> outlines) {
        return new SimpleObstacleShadowing(outlines, Map.of("building", new ObstacleType(9, 0.4)), warning -> {});
    }

    private static List<Boolean> blockedForCellAndSensor(SimpleObstacleShadowing town, LineSegment line) {
        double east = line.p1.x - line.p0.x;
        double north = line.p1.y - line.p0.y;
        NearWalls near = town.nearWalls();
        near.gather(line.p0.x, line.p0.y, new Envelope(0, east, 0, north));
        return List.of(town.sight().isBlocked(line.p0.x, line.p0.y, line.p1.x, line.p1.y), near.block(east, north));
    }
}
