package org.venule.core.measures;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.LongConsumer;

/**
 * Holds values back from a histogram until there are many. One by one they would each find their bucket gone from the
 * cache. For one thread.
 */
final class ValueBatch {
    private static final int MOST = 2048;

    private final LongConsumer histogram;
    private long[] values = {};
    private int size;

    ValueBatch(LongConsumer histogram) {
        this.histogram = histogram;
    }

    void add(long value) {
        if (size == values.length) {
            makeRoom();
        }
        values[size++] = value;
    }

    private void makeRoom() {
        if (size < MOST) {
            values = LongArrays.grow(values, size + 1);
        } else {
            flush();
        }
    }

    void flush() {
        for (int at = 0; at < size; at++) {
            histogram.accept(values[at]);
        }
        size = 0;
    }
}
