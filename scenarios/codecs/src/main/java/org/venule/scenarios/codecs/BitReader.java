package org.venule.scenarios.codecs;

/**
 * Reads bits, the highest first, and the forms of unaligned PER (ITU-T X.691). Reading past the end throws a {@link
 * MalformedPacketException}, so no count in the input causes more work than the input has bits.
 */
final class BitReader {
    /** What {@link #extensibleChoice} gives for an alternative that a later version has added. */
    static final int ADDED_LATER = -1;

    private final byte[] bytes;
    private final long end;
    private long position;

    BitReader(byte[] bytes) {
        this(bytes, 0, (long) Byte.SIZE * bytes.length);
    }

    private BitReader(byte[] bytes, long position, long end) {
        this.bytes = bytes;
        this.position = position;
        this.end = end;
    }

    /** An unsigned number of up to 63 bits. */
    long take(int bits) {
        long from = position;
        skip(bits);
        long value = 0;
        for (long at = from; at < position; at++) {
            value = value << 1 | (bytes[(int) (at / Byte.SIZE)] >> (Byte.SIZE - 1 - at % Byte.SIZE) & 1);
        }
        return value;
    }

    /** A number in two's complement. */
    long takeSigned(int bits) {
        return take(bits) << (Long.SIZE - bits) >> (Long.SIZE - bits);
    }

    boolean flag() {
        return take(1) == 1;
    }

    BitReader skip(long bits) {
        if (bits > remaining()) {
            throw new MalformedPacketException("it is cut off");
        }
        position += bits;
        return this;
    }

    BitReader skipIf(boolean isPresent, int bits) {
        return skip(isPresent ? bits : 0);
    }

    long remaining() {
        return end - position;
    }

    /** Passes so many bits, and gives a reader of them alone. A sequence's bitmap is read in this way. */
    BitReader part(long bits) {
        long from = position;
        return new BitReader(bytes, from, skip(bits).position);
    }

    /** A reader of all that remains, which leaves this one where it is. */
    BitReader copy() {
        return new BitReader(bytes, position, end);
    }

    /** A constrained whole number, which is written as its distance from the least. */
    int number(int least, int most) {
        long value = least + take(BitWriter.bitsFor(least, most));
        if (value > most) {
            throw new MalformedPacketException(value + " is not within " + least + " to " + most);
        }
        return (int) value;
    }

    /** The count of a list with {@code SIZE(least..most, ...)}. */
    int extensibleSize(int least, int most) {
        return flag() ? length() : number(least, most);
    }

    /** The index of a choice with an extension marker, or {@link #ADDED_LATER}, whose value has then been passed. */
    int extensibleChoice(int alternatives) {
        if (!flag()) {
            return number(0, alternatives - 1);
        }
        skip(flag() ? Byte.SIZE * length() : 6).openType();
        return ADDED_LATER;
    }

    /** A length in one byte, or in two after the bits 10. The longer forms give lengths that no frame has. */
    int length() {
        return (int) (flag() ? take(15) : take(7));
    }

    /** Whole bytes behind their number. */
    BitReader openType() {
        return part((long) Byte.SIZE * length());
    }

    /** Passes the additions at the end of a sequence: a count, a bit for each, and those that are present. */
    void skipExtensions(boolean isExtended) {
        if (isExtended) {
            BitReader has = part(flag() ? length() : take(6) + 1);
            while (has.remaining() > 0) {
                if (has.flag()) {
                    openType();
                }
            }
        }
    }
}
