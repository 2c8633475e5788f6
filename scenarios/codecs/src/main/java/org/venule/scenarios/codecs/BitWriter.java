package org.venule.scenarios.codecs;

import java.util.Arrays;

/** Writes bits, the highest first, and the forms of unaligned PER (ITU-T X.691). */
final class BitWriter {
    private byte[] bytes = new byte[128];
    private int position;

    static int bitsFor(int least, int most) {
        return Long.SIZE - Long.numberOfLeadingZeros((long) most - least);
    }

    /** Appends the lowest {@code bits} of a value. */
    BitWriter put(long value, int bits) {
        if (position + bits > Byte.SIZE * bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        for (int bit = bits - 1; bit >= 0; bit--, position++) {
            bytes[position / Byte.SIZE] |= (byte) ((value >>> bit & 1) << (Byte.SIZE - 1 - position % Byte.SIZE));
        }
        return this;
    }

    BitWriter put(byte[] more) {
        for (byte each : more) {
            put(each, Byte.SIZE);
        }
        return this;
    }

    BitWriter flag(boolean isSet) {
        return put(isSet ? 1 : 0, 1);
    }

    /** A constrained whole number: the nearest that the range has. */
    BitWriter number(double value, int least, int most) {
        return put(Math.max(least, Math.min(most, Math.round(value))) - least, bitsFor(least, most));
    }

    /** A count of a list, or an index of a choice, that has an extension marker and lies before it. */
    BitWriter extensible(int value, int least, int most) {
        return flag(false).number(value, least, most);
    }

    /** Whole bytes behind their number, which must be below 16,384. */
    BitWriter openType(BitWriter content) {
        byte[] whole = content.toBytes();
        return (whole.length <= Byte.MAX_VALUE
                        ? put(whole.length, 8)
                        : put(2, 2).put(whole.length, 14))
                .put(whole);
    }

    /** Padded with zeros to whole bytes. */
    byte[] toBytes() {
        return Arrays.copyOf(bytes, (position + Byte.SIZE - 1) / Byte.SIZE);
    }
}
