package org.venule.phy.sidelink.pool;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.units.Decibels;

class AllocationTest {
    private static final ResourcePool LTE = new ResourcePool(Generation.LTE, 0, 5.91e9, 50, 10, 5, true);

    @ParameterizedTest
    @CsvSource({
        "7, 1, 8, 968",
        "7, 3, 27, 3368",
        "10, 2, 18, 3112",
        "11, 2, 18, 3112",
        "20, 4, 36, 15264",
        "0, 5, 48, 1320"
    })
    void lteUsesAProductOfTwoThreeAndFiveBlocks(int mcs, int length, int blocks, int bits) {
        assertEquals(blocks, LTE.dataBlocks(length));
        assertEquals(bits, LTE.capacityBits(mcs, length));
    }

    /** All sizes but 4,360 are WiLabV2Xsim's too, whose second stage of control information is 13 bits longer. */
    @ParameterizedTest
    @CsvSource({"2, 7, 2024", "3, 5, 2408", "5, 9, 7424", "5, 0, 1256", "10, 2, 4360", "10, 9, 15368"})
    void nrFollowsTheFormulaOfItsStandard(int length, int mcs, int bits) {
        ResourcePool pool = new ResourcePool(Generation.NR, 0, 5.9e9, 106, 10, 10, true, List.of(4));

        assertEquals(bits, pool.capacityBits(mcs, length));
    }

    /** Far from the lowest of ten subchannels, the other terms add up to -41 dB in LTE and to -35.3 dB in NR. */
    @ParameterizedTest
    @CsvSource({"LTE, 100, -36", "NR, 106, -30"})
    void leaksHaveALowerBound(Generation generation, int channelBlocks, double expectedDb) {
        ResourcePool pool = new ResourcePool(generation, 0, 5.9e9, channelBlocks, 10, 10, true);
        double leak = new Allocations(pool, 7, true).of(0, 1).shareIn(80, 81);

        assertEquals(expectedDb, Decibels.ofFactor(leak / 0.1), 1e-6);
    }

    @Test
    void aPacketTakesTheFewestSubchannelsThatHoldIt() {
        Allocations allocations = new Allocations(LTE, 7, true);
        assertEquals(OptionalInt.of(1), allocations.lengthFor(968));
        assertEquals(OptionalInt.of(2), allocations.lengthFor(969));
        assertEquals(OptionalInt.empty(), allocations.lengthFor(5993));
    }

    @Test
    void controlBlocksAreThreeDecibelsStrongerAndWithoutLeaksAllPowerIsInside() {
        Allocation second = new Allocations(LTE, 7, false).of(1, 1);
        assertEquals(8 / (8 + 2 * Math.pow(10, 0.3)), second.shareIn(12, 20), 1e-12);
        assertEquals(1, second.shareIn(10, 20), 1e-12);
        assertEquals(1, second.shareBetween(5e9, 6e9), 1e-12);
        assertEquals(second.shareIn(12, 13) / 2, second.shareBetween(LTE.hertzAt(12), LTE.hertzAt(12) + 90e3), 1e-9);
        assertEquals(5.9073e9 + 0.9e6, second.band().centreHertz(), 1);
    }

    @Test
    void controlThatIsNotAdjacentLiesBelowAllSubchannels() {
        ResourcePool pool = new ResourcePool(Generation.LTE, 0, 5.91e9, 50, 8, 5, false);
        Allocation third = new Allocations(pool, 7, true).of(2, 2);
        assertEquals(new Allocation.Blocks(4, 6), third.control());
        assertEquals(new Allocation.Blocks(26, 42), third.data());
        assertEquals(1, third.shareIn(4, 6) + third.shareIn(26, 42), 1e-12);
    }

    /** QPSK on the blocks 0 to 9. The skirt starts at 20 log(0.175) - 6 dB, and the floor is -25 - 10 log(5) - 6 dB. */
    @ParameterizedTest
    @CsvSource({"10, -21.14", "20, -26.14", "24, -25.06", "25, -25.30", "26, -29.14", "39, -35.64", "49, -27.59"})
    void leaksFollowTheSkirtTheCarrierAndTheImage(int block, double expectedDb) {
        double ofOwnBlock = 0.1;
        double leak = new Allocations(LTE, 7, true).of(0, 1).shareIn(block, block + 1);
        assertEquals(expectedDb, Decibels.ofFactor(leak / ofOwnBlock), 0.01);
    }
}
