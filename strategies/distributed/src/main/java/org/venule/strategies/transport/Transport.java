package org.venule.strategies.transport;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** A stream of bytes to and from each other process. No call waits for another process. For one thread. */
abstract class Transport {
    /** The most that one {@link #read} yields. */
    static final int CHUNK_BYTES = 1 << 16;
    /** What {@link #read} returns when the peer has ended and all that it wrote has been read. */
    static final int ENDED = -1;

    final int rank;
    final int size;
    /** The numbers of the other processes. */
    final int[] peers;

    Transport(int rank, int size) {
        this.rank = rank;
        this.size = size;
        peers = IntStream.range(0, size).filter(peer -> peer != rank).toArray();
    }

    /** Takes some of {@code bytes}, or none if there is no room. What is meant for a peer that has ended is lost. */
    abstract void write(int peer, ByteBuffer bytes);

    /** Whether all that has been written will reach {@code peer} without further calls. */
    boolean isDrained(int peer) {
        return true;
    }

    /** Adds what has come to {@code bytes}, which has room for a chunk. Returns its length, or {@link #ENDED}. */
    abstract int read(int peer, ByteBuffer bytes);

    /** @param together whether all other processes are known to be closing too */
    abstract void close(boolean together);
}
