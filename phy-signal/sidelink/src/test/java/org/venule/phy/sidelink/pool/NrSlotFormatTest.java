package org.venule.phy.sidelink.pool;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrSlotFormatTest {
    private static List<Integer> listOf(String numbers) {
        return Arrays.stream(numbers.split(" ")).map(Integer::valueOf).toList();
    }

    /** TS 38.521-4, table A.6.2.2-1, in slots with and without feedback. All have two symbols of control. */
    @ParameterizedTest
    @CsvSource({
        "R.PSSCH.2-1.1, 20,  4, 3 4, 3.5,  9,  704",
        "R.PSSCH.2-1.1, 20,  4, 3 4, 3.5, 12, 1128",
        "R.PSSCH.2-1.2, 20, 11, 2 3, 5,    9, 1800",
        "R.PSSCH.2-1.2, 20, 11, 2 3, 5,   12, 2856",
        "R.PSSCH.2-1.3, 10, 17, 2,   5,    9,  984",
        "R.PSSCH.2-1.3, 10, 17, 2,   5,   12, 1928",
        "R.PSSCH.2-1.4, 10,  4, 2 3, 3.5,  9,  208",
        "R.PSSCH.2-1.4, 10,  4, 2 3, 3.5, 12,  432",
        "R.PSSCH.2-1.5, 10, 27, 2,   2.5,  9, 3496"
    })
    void theReferenceChannelsHaveTheirSizes(
            String channel, int blocks, int mcs, String patterns, double offset, int symbols, int bits) {
        assertEquals(
                bits, new NrSlotFormat(symbols, listOf(patterns), 2, offset).transportBlockBits(mcs, blocks), channel);
    }

    /** TS 38.214, table 8.1.3.2-1. */
    @ParameterizedTest
    @CsvSource({"2, 12", "3, 18", "4, 24", "2 3, 15", "2 4, 18", "3 4, 21", "2 3 4, 18"})
    void eachListOfPatternsHasItsOverhead(String patterns, int elements) {
        assertEquals(elements, NrSlotFormat.ofPool(listOf(patterns)).referenceElements());
    }

    @Test
    void onlyAWideSubchannelHasFourReferenceSymbols() {
        ResourcePool narrow = new ResourcePool(Generation.NR, 1, 5.9e9, 24, 12, 1, true);

        assertEquals(277 * Byte.SIZE, narrow.capacityBits(13, 1));
        assertEquals(List.of(4), new ResourcePool(Generation.NR, 1, 5.9e9, 24, 20, 1, true).referenceSymbols());
    }

    @Test
    void withoutThePatternOfTwoAPacketNeedsMoreThanTheBlocksOfItsControlInformation() {
        ResourcePool pool =
                new ResourcePool(Generation.NR, 1, 5.9e9, 51, 10, 5, true).withReferenceSymbols(List.of(3, 4));

        assertEquals(OptionalInt.of(2), new Allocations(pool, 13, true).lengthFor(0));
    }
}
