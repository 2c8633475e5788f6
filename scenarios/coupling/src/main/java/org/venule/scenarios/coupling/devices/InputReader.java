package org.venule.scenarios.coupling.devices;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.scenarios.run.results.FormatVersion;

/** Reads what {@link InputRecorder} wrote, entry by entry. */
final class InputReader implements AutoCloseable {
    /** An input for the node of that name. */
    record Entry(long time, String node, DeviceInput input) {}

    private static final String REMEDY = "Name the " + InputRecorder.FILE_NAME + " of a run with devices, unchanged.";

    private static final int FIRST_WITH_PRESENT_FINGERPRINT = 3;

    private final Path file;
    private final DataInputStream in;
    private boolean drives;
    private int version;
    private OptionalLong fingerprint = OptionalLong.empty();
    private long entries;
    private long time;

    InputReader(Path file) {
        this.file = file;
        if (!Files.isRegularFile(file)) {
            throw new InputException("--replay", "there is no file " + file, REMEDY);
        }
        try {
            in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
            readHeader();
        } catch (IOException e) {
            throw new InputException(file.toString(), "it cannot be read: " + e, REMEDY);
        }
    }

    boolean drives() {
        return drives;
    }

    /**
     * The fingerprint of the recorded run, if that was complete and can be compared. It is known after the last entry.
     */
    OptionalLong fingerprint() {
        return fingerprint;
    }

    /** The next entry, or null after the last. */
    @Nullable
    Entry next() {
        entries++;
        try {
            byte[] bytes = in.readNBytes(in.readChar());
            if (in.readInt() != InputRecorder.checksum(bytes, 0, bytes.length)) {
                throw refusal("entry " + entries + " is damaged");
            }
            return decode(ByteBuffer.wrap(bytes));
        } catch (EOFException e) {
            throw refusal("it is cut off in entry " + entries);
        } catch (IOException | IllegalArgumentException | BufferUnderflowException e) {
            throw refusal("entry " + entries + " cannot be read: " + e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            // All that was needed has been read.
        }
    }

    private void readHeader() throws IOException {
        byte[] signature = InputRecorder.SIGNATURE.getBytes(StandardCharsets.US_ASCII);
        if (!Arrays.equals(signature, in.readNBytes(signature.length))) {
            throw refusal("this is no recording of device input");
        }
        version = in.read();
        try {
            FormatVersion.DEVICE_INPUT.requireNoLater(file, version);
        } catch (InputException later) {
            close();
            throw later;
        }
        int flag = in.read();
        if (version < 1 || flag > 1) {
            throw refusal("its header is damaged");
        }
        drives = flag == 1;
    }

    private @Nullable Entry decode(ByteBuffer body) {
        long previous = time;
        time = body.getLong();
        if (time < previous || time > Time.NEVER) {
            throw new IllegalArgumentException("its time is out of order");
        }
        byte[] name = new byte[body.getChar()];
        body.get(name);
        if (name.length > 0) {
            return new Entry(time, new String(name, StandardCharsets.UTF_8), InputCodec.get(body));
        }
        if (body.hasRemaining()) {
            long recorded = body.getLong();
            fingerprint = version < FIRST_WITH_PRESENT_FINGERPRINT ? OptionalLong.empty() : OptionalLong.of(recorded);
        }
        return null;
    }

    private InputException refusal(String problem) {
        close();
        return new InputException(file.toString(), problem, REMEDY);
    }
}
