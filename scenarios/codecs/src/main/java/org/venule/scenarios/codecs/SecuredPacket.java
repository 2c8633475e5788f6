package org.venule.scenarios.codecs;

import org.jspecify.annotations.Nullable;

/** The envelope of ETSI TS 103 097, versions 1.2 and 1.3. A signature is not checked. */
final class SecuredPacket {
    private static final int SIGNED_PAYLOAD = 1;
    private static final int UNSECURED_DATA = 0x80;
    private static final int SIGNED_DATA = 0x81;

    private SecuredPacket() {}

    /** What it holds, from the common header on. Null if that is encrypted, absent or of another version. */
    static @Nullable BitReader open(BitReader in) {
        long version = in.take(8);
        if (version == 2) {
            in.openType(); // header fields
            return in.take(8) == SIGNED_PAYLOAD ? in.openType() : null;
        } else if (version != 3) {
            return null;
        }
        long content = in.take(8);
        if (content == SIGNED_DATA) {
            boolean holdsData = in.skip(8 + 1).flag(); // after the hash algorithm and an extension bit
            if (!holdsData || in.skip(6).take(8) != 3) {
                return null;
            }
            content = in.take(8);
        }
        if (content != UNSECURED_DATA) {
            return null;
        }
        long bytes = in.flag() ? in.take(Byte.SIZE * (int) Math.min(Integer.BYTES, in.take(7))) : in.take(7);
        return in.part(Byte.SIZE * bytes);
    }
}
