package org.venule.mobility.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;

/**
 * The uncompressed start of a trace. It is written last, so a file that was never finished has none.
 *
 * @param interval the time between steps, or 0 if there is only one
 * @param over whether the last step left empty roads and no vehicle to come
 * @param hasJoints whether the steps tell which vehicles are bent, and their classes
 * @param bodyChecksum the CRC-32 of all bytes after the header
 */
record TraceHeader(
        long firstTime,
        long interval,
        long steps,
        boolean over,
        boolean hasPersons,
        boolean hasJoints,
        int bodyChecksum) {
    /** A trace is written in the lowest version that holds it, which earlier releases may read. */
    static final int VERSION = 3;

    static final int BYTES = 41;

    /** The bits of the byte after the number of steps. Before version 3, the version tells of the persons. */
    private static final int OVER = 1;

    private static final int PERSONS = 2;
    private static final byte[] MAGIC = "VTRACE".getBytes(StandardCharsets.US_ASCII);

    long lastTime() {
        return firstTime + (steps - 1) * interval;
    }

    byte[] toBytes() {
        ByteBuffer bytes =
                ByteBuffer.allocate(BYTES).put(MAGIC).putShort((short) (hasJoints ? VERSION : hasPersons ? 2 : 1));
        bytes.putLong(firstTime)
                .putLong(interval)
                .putLong(steps)
                .put((byte) ((over ? OVER : 0) | (hasJoints && hasPersons ? PERSONS : 0)))
                .putInt(bodyChecksum);
        return bytes.putInt(checksum(bytes.array())).array();
    }

    static TraceHeader read(String name, InputStream in) throws IOException {
        byte[] head = in.readNBytes(BYTES);
        if (head.length < BYTES || !Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new InputException(name, "this is not a finished trace", "Name a file that venule record wrote.");
        }
        ByteBuffer bytes = ByteBuffer.wrap(head).position(MAGIC.length);
        int version = Short.toUnsignedInt(bytes.getShort());
        if (version < 1 || version > VERSION) {
            throw new InputException(
                    name,
                    "this trace has format version " + version + ", and this Venule reads up to version " + VERSION,
                    "Use the Venule that recorded it, or a later one.");
        }
        int flags = bytes.get(bytes.position() + 3 * Long.BYTES);
        TraceHeader header = new TraceHeader(
                bytes.getLong(),
                bytes.getLong(),
                bytes.getLong(),
                (bytes.get() & OVER) != 0,
                version == 2 || (flags & PERSONS) != 0,
                version > 2,
                bytes.getInt());
        if (bytes.getInt() != checksum(head) || !header.isPossible()) {
            throw new IOException("its header is wrong");
        }
        return header;
    }

    private boolean isPossible() {
        if (firstTime < 0 || firstTime > Time.NEVER || steps < 1) {
            return false;
        }
        return steps == 1 ? interval == 0 : interval > 0 && steps - 1 <= (Time.NEVER - firstTime) / interval;
    }

    private static int checksum(byte[] head) {
        CRC32 crc = new CRC32();
        crc.update(head, 0, BYTES - Integer.BYTES);
        return (int) crc.getValue();
    }

    /** Such a trace may be from a release that recorded persons only if they had nodes. */
    boolean mayLackPersons() {
        return !hasPersons && !hasJoints;
    }
}
