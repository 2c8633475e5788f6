package org.venule.strategies.transport;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.venule.core.failure.RunException;

/**
 * Numbered files in a shared directory. The sender renames each into place when it is whole, and the receiver deletes
 * it. Each process also holds a lock, which the system frees when it dies.
 */
final class FileTransport extends Transport {
    private static final long NANOS_BETWEEN_PROBES = 50_000_000;

    private final Path directory;
    private final long[] written;
    private final long[] read;
    private final long[] probedAt;
    /** The lock file of each process. They stay open, since closing a file frees a process's locks on it. */
    private final Map<Integer, FileChannel> locks = new HashMap<>();

    FileTransport(Path directory, int rank, int size) {
        super(rank, size);
        this.directory = directory;
        written = new long[size];
        read = new long[size];
        probedAt = new long[size];
        Arrays.fill(probedAt, System.nanoTime());
        try {
            holdLock();
            for (int peer : peers) {
                for (Backoff backoff = new Backoff(); !Files.exists(lockFile(peer)); ) {
                    backoff.pauseForStartOf(peer);
                }
                locks.put(peer, FileChannel.open(lockFile(peer)));
            }
        } catch (IOException failure) {
            close(false);
            throw Connections.unusable(
                    directory, failure instanceof FileAlreadyExistsException ? Connections.IN_USE : failure.toString());
        } catch (RuntimeException failure) {
            close(false);
            throw failure;
        }
    }

    /** The file gets its name only once it is locked, or others would take this process for dead. */
    private void holdLock() throws IOException {
        if (Files.exists(lockFile(rank))) {
            throw new FileAlreadyExistsException(lockFile(rank).toString());
        }
        FileChannel own = FileChannel.open(draft(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        locks.put(rank, own);
        own.lock();
        Files.move(draft(), lockFile(rank));
    }

    private Path lockFile(int process) {
        return directory.resolve(process + ".lock");
    }

    private Path draft() {
        return directory.resolve(rank + ".part");
    }

    private Path chunk(int from, int to, long number) {
        return directory.resolve(from + "-to-" + to + "." + number);
    }

    @Override
    void write(int peer, ByteBuffer bytes) {
        byte[] content = new byte[Math.min(bytes.remaining(), CHUNK_BYTES)];
        bytes.get(content);
        try {
            Files.write(draft(), content);
            Files.move(draft(), chunk(rank, peer, written[peer]++), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw broken(failure);
        }
    }

    @Override
    int read(int peer, ByteBuffer bytes) {
        try {
            // In this order, so that a peer's last words are read.
            boolean ended = hasEnded(peer);
            Path next = chunk(peer, rank, read[peer]);
            if (!next.toFile().exists()) {
                return ended ? ENDED : 0;
            }
            if (Files.size(next) > CHUNK_BYTES) {
                throw new IOException(next + " was not written by a process of this run");
            }
            byte[] content = Files.readAllBytes(next);
            Files.delete(next);
            read[peer]++;
            bytes.put(content);
            return content.length;
        } catch (IOException failure) {
            throw broken(failure);
        }
    }

    private boolean hasEnded(int peer) throws IOException {
        if (System.nanoTime() - probedAt[peer] < NANOS_BETWEEN_PROBES) {
            return false;
        }
        probedAt[peer] = System.nanoTime();
        try (FileLock lock = Objects.requireNonNull(locks.get(peer)).tryLock(0, Long.MAX_VALUE, true)) {
            return lock != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }

    private RunException broken(IOException failure) {
        return new RunException("process " + rank + " cannot use the files in " + directory + ": " + failure, failure);
    }

    @Override
    void close(boolean together) {
        try {
            for (FileChannel lock : locks.values()) {
                lock.close();
            }
            if (locks.containsKey(rank)) {
                Files.deleteIfExists(lockFile(rank));
            }
        } catch (IOException failure) {
            throw broken(failure);
        }
    }
}
