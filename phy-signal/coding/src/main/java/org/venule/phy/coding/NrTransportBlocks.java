package org.venule.phy.coding;

import java.util.Arrays;

/** The sizes of NR's transport blocks on one layer (3GPP TS 38.214, 5.1.3.2, steps 2 to 4). */
public final class NrTransportBlocks {
    private static final int CHECKSUM_BITS = 24;

    private static final int[] SMALL_SIZES = {
        24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 136, 144, 152, 160, 168, 176, 184, 192, 208, 224,
        240, 256, 272, 288, 304, 320, 336, 352, 368, 384, 408, 432, 456, 480, 504, 528, 552, 576, 608, 640, 672, 704,
        736, 768, 808, 848, 888, 928, 984, 1032, 1064, 1128, 1160, 1192, 1224, 1256, 1288, 1320, 1352, 1416, 1480, 1544,
        1608, 1672, 1736, 1800, 1864, 1928, 2024, 2088, 2152, 2216, 2280, 2408, 2472, 2536, 2600, 2664, 2728, 2792,
        2856, 2976, 3104, 3240, 3368, 3496, 3624, 3752, 3824
    };

    private NrTransportBlocks() {}

    /** @param elements the resource elements that are left for data, which each kind of link counts in its own way */
    public static int bits(NrMcs mcs, int elements) {
        double rate = mcs.codeRate();
        double information = elements * rate * mcs.modulation().bitsPerSymbol;
        return information <= SMALL_SIZES[SMALL_SIZES.length - 1] ? small(information) : large(information, rate);
    }

    private static int small(double information) {
        int step = 1 << Math.max(3, Math.getExponent(information) - 6);
        int place = Arrays.binarySearch(SMALL_SIZES, (int) (information / step) * step);
        return SMALL_SIZES[place < 0 ? -place - 1 : place];
    }

    /** The block is cut into code blocks of equal, whole bytes. */
    private static int large(double information, double rate) {
        int step = 1 << (Math.getExponent(information - CHECKSUM_BITS) - 5);
        int rounded = Math.max(3840, step * (int) Math.round((information - CHECKSUM_BITS) / step));
        int withChecksum = rounded + CHECKSUM_BITS;
        int codeBlocks = rate <= 0.25 ? roundUp(withChecksum, 3816) : rounded > 8424 ? roundUp(withChecksum, 8424) : 1;
        return Byte.SIZE * codeBlocks * roundUp(withChecksum, Byte.SIZE * codeBlocks) - CHECKSUM_BITS;
    }

    private static int roundUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
