package org.venule.core.geonet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.venule.core.app.Node.Position;

class LocationTableTest {
    private static final Position ORIGIN = new Position(0, 0);

    private final LocationTable table = new LocationTable(20, 2);

    private static PositionVector station(int address, long time, double x) {
        return new PositionVector(address, 5, time, new Position(x, 0), true, 0, 0);
    }

    @Test
    void theNewestPositionHoldsUntilTheEntryExpires() {
        table.addNeighbour(station(1, 5, 50), 5);
        table.addPacket(station(1, 3, 30), 0, 6);
        assertThat(table.positionOf(1, 25)).contains(new Position(50, 0));
        assertThat(table.positionOf(1, 26)).isEmpty();
    }

    @Test
    void onlyThoseHeardDirectlyAreNeighbours() {
        table.addPacket(station(1, 0, 10), 0, 0);
        assertThat(table.hasNeighbours(0)).isFalse();
        table.addNeighbour(station(2, 0, 20), 0);
        assertThat(table.neighbourNearest(ORIGIN, 21, 19)).isEqualTo(2);
        assertThat(table.neighbourNearest(ORIGIN, 20, 19)).isEqualTo(LocationTable.NOBODY);
        assertThat(table.neighbourNearest(ORIGIN, 21, 20)).isEqualTo(LocationTable.NOBODY);
        assertThat(table.hasNeighbours(20)).isFalse();
    }

    @Test
    void theListOfDuplicatesKeepsTheLatestOfEachSource() {
        assertThat(IntStream.of(7, 8, 7, 9, 8, 7).mapToObj(number -> table.addPacket(station(1, 0, 0), number, 0)))
                .containsExactly(true, true, false, true, false, true);
        assertThat(table.addPacket(station(2, 0, 0), 7, 0)).isTrue();
    }

    @Test
    void stationsThatHaveGoneAreForgotten() {
        IntStream.range(0, 10_000).forEach(time -> table.addNeighbour(station(time, time, 0), time));
        assertThat(table.size()).isBetween(20, 40);
    }
}
