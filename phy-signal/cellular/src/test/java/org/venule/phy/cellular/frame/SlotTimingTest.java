package org.venule.phy.cellular.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.venule.phy.cellular.frame.LinkDirection.DOWN;
import static org.venule.phy.cellular.frame.LinkDirection.UP;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.units.Time;

class SlotTimingTest {
    private static Carrier carrier(int numerology, String pattern) {
        return new Carrier(3.5e9, 3.5e9, numerology, 51, pattern, 10, 2, 20 * Time.MILLISECOND, 4 * Time.MILLISECOND);
    }

    private static double micros(long time) {
        return time / (double) Time.MICROSECOND;
    }

    /** N1 and N2 symbols of 71.35, 35.68 and 17.84 microseconds. */
    @ParameterizedTest
    @CsvSource({"0, 1, 570.8, 713.5", "1, 1, 356.8, 428.1", "2, 1, 303.3, 410.3", "1, 2, 160.5, 196.2"})
    void theTwoSidesTakeTheProcessingTimeOfTs38214(int numerology, int capability, double down, double up) {
        SlotTiming timing = new SlotTiming(carrier(numerology, ""), new SlotTiming.Processing(capability, 0.5, 0));

        assertThat(micros(timing.decodedTime(DOWN, 9) - timing.buildTime(DOWN, 9) - timing.start(1)))
                .isCloseTo(down, within(0.06));
        assertThat(micros(timing.decodedTime(UP, 9) - timing.buildTime(UP, 9) - timing.start(1)))
                .isCloseTo(up, within(0.06));
    }

    /** The slots 10 to 14 are D, D, S, U, U, and S has its last two symbols for the uplink. */
    @Test
    void controlInformationWaitsForASlotOfItsDirection() {
        SlotTiming timing = new SlotTiming(carrier(1, "DDSUU"), new SlotTiming.Processing(2, 0.5, 0));

        assertThat(timing.planTime(UP, 13)).isEqualTo(timing.buildTime(UP, 12));
        assertThat(timing.planTime(UP, 14)).isEqualTo(timing.buildTime(UP, 12));
        assertThat(timing.firstToPlan(UP, 0, timing.buildTime(UP, 12) + 1)).isEqualTo(18);
        assertThat(timing.firstToPlan(DOWN, 0, timing.start(12))).isEqualTo(15);
        assertThat(micros(timing.feedbackTime(DOWN, 10))).isCloseTo(6000 + 500 * 13 / 14.0 + 80.3, within(0.06));
        assertThat(timing.requestTime(timing.start(10), 0, 1)).isEqualTo(timing.decodedTime(UP, 12));
        assertThat(timing.requestTime(timing.start(11), 0, 10)).isEqualTo(timing.decodedTime(UP, 12));
        assertThat(timing.requestTime(timing.start(13), 0, 10)).isEqualTo(timing.decodedTime(UP, 22));
    }

    @ParameterizedTest
    @CsvSource({"'', DOWN, 20", "'', UP, 12", "DDDSU, DOWN, 20", "DDDDDDDSUU, UP, 12"})
    void blocksAreCountedAsSlotBySlot(String pattern, LinkDirection direction, int commonBlocks) {
        Carrier carrier = carrier(1, pattern);
        CommonChannels common = new CommonChannels(carrier, direction);
        long[] slots = LongStream.range(37, 2011)
                .filter(slot -> carrier.carriesData(direction, slot))
                .toArray();
        long withCommon = LongStream.of(slots)
                .filter(slot -> common.blocksLeftIn(slot) < 51)
                .count();

        assertThat(withCommon).isPositive();
        assertThat(common.count(37, 2011))
                .isEqualTo(new CommonChannels.Count(51L * slots.length, commonBlocks * withCommon));
    }
}
