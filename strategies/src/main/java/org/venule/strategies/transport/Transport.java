package org.venule.strategies.transport;

import java.nio.ByteBuffer;

/** A stream of bytes to and from each other process. No call waits for another process. For one thread. */
interface Transport {
    /** The most that one {@link #read} yields. */
    int CHUNK_BYTES = 1 << 16;
    /** What {@link #read} returns when the peer has ended and all that it wrote has been read. */
    int ENDED = -1;

    int rank();

    int size();

    /** Takes some of {@code bytes}, or none if there is no room. What is meant for a peer that has ended is lost. */
    void write(int peer, ByteBuffer bytes);

    /** Whether all that has been written will reach {@code peer} without further calls. */
    default boolean isDrained(int peer) {
        return true;
    }

    /** Adds what has come to {@code bytes}, which has room for a chunk. Returns its length, or {@link #ENDED}. */
    int read(int peer, ByteBuffer bytes);

    /** @param together whether all other processes are known to be closing too */
    void close(boolean together);
}
