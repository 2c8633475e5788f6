package org.venule.strategies.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.venule.core.event.Unit;
import org.venule.core.failure.InputException;

class PlacementTest {
    /** The processes of a row of units with these delays between them. */
    private static int[] placeRow(int processes, long... delays) {
        Placement placement = Placement.inBlocks(
                simulation -> {
                    Unit last = simulation.addUnit("unit0");
                    for (long delay : delays) {
                        Unit next = simulation.addUnit("unit" + (last.id() + 1));
                        simulation.link(next, last, delay);
                        last = next;
                    }
                },
                processes);
        return IntStream.rangeClosed(0, delays.length).map(placement::processOf).toArray();
    }

    @Test
    void equalLinksGiveEqualBlocks() {
        assertThat(placeRow(3, 1, 1, 1, 1, 1)).containsExactly(0, 0, 1, 1, 2, 2);
    }

    @Test
    void aCutMovesALittleToASlowerLink() {
        assertThat(placeRow(2, 9, 1, 2, 0, 5, 1, 9)).containsExactly(0, 0, 0, 0, 0, 1, 1, 1);
    }

    @Test
    void processesMayOutnumberUnits() {
        assertThat(placeRow(4, 1)).doesNotHaveDuplicates();
    }

    @Test
    void aCutWithoutLookaheadIsRefused() {
        assertThatThrownBy(() -> placeRow(2, 0, 0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("from unit2 to unit1", "lookahead is zero");
    }
}
