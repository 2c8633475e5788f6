package org.venule.strategies.transport;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import org.venule.core.failure.RunException;

/** A named pipe for each ordered pair of processes on one machine. The system closes those of a process that dies. */
final class PipeTransport extends Transport {
    private static final int OWNER_ONLY = 0600;
    private static final int CLOSED = -1;

    private final Path directory;
    private final int[] inputs;
    private final int[] outputs;
    /** A pipe that nobody has opened for writing yet reads like one whose writer has gone. */
    private final boolean[] heardFrom;

    private final Memory chunk = new Memory(CHUNK_BYTES);
    private final ByteBuffer chunkBytes = chunk.getByteBuffer(0, CHUNK_BYTES);

    PipeTransport(Path directory, int rank, int size) {
        super(rank, size);
        this.directory = directory;
        inputs = new int[size];
        outputs = new int[size];
        heardFrom = new boolean[size];
        Arrays.fill(inputs, CLOSED);
        Arrays.fill(outputs, CLOSED);
        try {
            Arrays.stream(peers).forEach(this::openInput);
            Arrays.stream(peers).forEach(this::openOutput);
        } catch (RuntimeException failure) {
            close(false);
            throw failure;
        }
    }

    private String pipe(int from, int to) {
        return directory.resolve(from + "-to-" + to + ".pipe").toString();
    }

    private void openInput(int peer) {
        if (Posix.mkfifo(pipe(peer, rank), OWNER_ONLY) != 0) {
            int error = Native.getLastError();
            throw Connections.unusable(directory, error == Posix.EEXIST ? Connections.IN_USE : Posix.strerror(error));
        }
        inputs[peer] = Posix.open(pipe(peer, rank), Posix.O_RDONLY | Posix.O_NONBLOCK);
        if (inputs[peer] < 0) {
            throw broken(peer);
        }
    }

    private void openOutput(int peer) {
        Backoff backoff = new Backoff();
        while ((outputs[peer] = Posix.open(pipe(rank, peer), Posix.O_WRONLY | Posix.O_NONBLOCK)) < 0) {
            if (Native.getLastError() != Posix.ENOENT && Native.getLastError() != Posix.ENXIO) {
                throw broken(peer);
            }
            backoff.pauseForStartOf(peer);
        }
    }

    @Override
    void write(int peer, ByteBuffer bytes) {
        int length = Math.min(bytes.remaining(), CHUNK_BYTES);
        chunkBytes.put(0, bytes, bytes.position(), length);
        long written = Posix.write(outputs[peer], chunk, length);
        if (written >= 0) {
            bytes.position(bytes.position() + (int) written);
        } else if (Native.getLastError() == Posix.EPIPE) {
            bytes.position(bytes.limit());
        } else {
            requirePassingError(peer);
        }
    }

    @Override
    int read(int peer, ByteBuffer bytes) {
        int length = (int) Posix.read(inputs[peer], chunk, CHUNK_BYTES);
        if (length < 0) {
            requirePassingError(peer);
            return 0;
        }
        if (length == 0) {
            return heardFrom[peer] ? ENDED : 0;
        }
        heardFrom[peer] = true;
        bytes.put(chunkBytes.slice(0, length));
        return length;
    }

    private void requirePassingError(int peer) {
        int error = Native.getLastError();
        if (error != Posix.EAGAIN && error != Posix.EINTR) {
            throw broken(peer);
        }
    }

    private RunException broken(int peer) {
        return new RunException("the pipe between processes " + rank + " and " + peer + " fails: "
                + Posix.strerror(Native.getLastError()));
    }

    @Override
    void close(boolean together) {
        for (int peer = 0; peer < size; peer++) {
            if (inputs[peer] != CLOSED) {
                Posix.close(inputs[peer]);
                Posix.unlink(pipe(peer, rank));
            }
            if (outputs[peer] != CLOSED) {
                Posix.close(outputs[peer]);
            }
        }
    }
}
