package org.venule.scenarios.run.replay;

import java.util.List;
import java.util.stream.IntStream;
import org.venule.core.units.Time;

/** Counts latencies in whole microseconds, in bins that are at most a sixteenth of their start wide. */
final class LatencyHistogram {
    private static final int BINS_AN_OCTAVE = 16;
    private static final int EXACT_BITS = 5;

    /** The last bin ends at 2^32 microseconds, over an hour, and takes all that is longer. */
    private final long[] counts = new long[29 * BINS_AN_OCTAVE];

    void count(long latency, long receptions) {
        long micros = latency / Time.MICROSECOND;
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(micros) - EXACT_BITS);
        counts[Math.min(counts.length - 1, shift * BINS_AN_OCTAVE + (int) (micros >> shift))] += receptions;
    }

    /** Start, end and count of each bin that is not empty. */
    List<long[]> rows() {
        return IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> new long[] {startMicros(bin), startMicros(bin + 1), counts[bin]})
                .toList();
    }

    private static long startMicros(int bin) {
        int shift = Math.max(0, bin / BINS_AN_OCTAVE - 1);
        return (long) (bin - shift * BINS_AN_OCTAVE) << shift;
    }
}
