package org.venule.strategies.transport;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;

/**
 * One process's connections to all others of a run. Frames from one process to another keep their order. Sending never
 * waits for the receiver, and every wait ends with a {@link RunException} if another process fails or dies. For one
 * thread.
 */
public final class Connections implements AutoCloseable {
    /** Takes the frames that arrive. */
    @FunctionalInterface
    public interface Receiver {
        /** {@code body} is valid only during the call. */
        void receive(int peer, ByteBuffer body);
    }

    static final String IN_USE = "it holds the files of another run";

    /** Of all that passes between processes. */
    private static final long FORMAT_VERSION = 1;

    private static final int MOST_UNWRITTEN_BYTES = 16 << 20;
    private static final long CLOSING_NANOS = 3_000_000_000L;
    private static final Receiver UNEXPECTED = (peer, body) -> {
        throw new RunException("process " + peer + " is at another point of the run; give all the same arguments");
    };

    private final Transport transport;
    private final PeerConnection[] connections;
    private String failure = "";
    private boolean closed;

    private Connections(Transport transport) {
        this.transport = transport;
        connections = Arrays.stream(transport.peers)
                .mapToObj(peer -> new PeerConnection(transport, peer))
                .toArray(PeerConnection[]::new);
        try {
            checkVersions();
        } catch (RuntimeException refusal) {
            transport.close(false);
            throw refusal;
        }
    }

    /** Joins the job in which {@code mpirun} or {@code srun} has started this process. It can be done only once. */
    public static Connections overMpi() {
        return new Connections(MpiTransport.join());
    }

    /** Waits for the other processes on this machine that were given the same empty {@code directory}. */
    public static Connections overPipes(Path directory, int rank, int size) {
        return new Connections(new PipeTransport(directory, rank, size));
    }

    /** Waits for the other processes that were given the same empty {@code directory}. */
    public static Connections overFiles(Path directory, int rank, int size) {
        return new Connections(new FileTransport(directory, rank, size));
    }

    static InputException unusable(Path directory, String reason) {
        return new InputException(
                directory.toString(), "the processes cannot meet here: " + reason, "Give them an empty directory.");
    }

    private void checkVersions() {
        offer(FORMAT_VERSION, size());
        Backoff backoff = new Backoff();
        for (PeerConnection connection : connections) {
            while (!connection.nextIs(PeerConnection.GATHER)) {
                exchange(UNEXPECTED, true);
                backoff.pauseForStartOf(connection.peer);
            }
        }
        long[][] versions = collect(UNEXPECTED, FORMAT_VERSION, size());
        if (!Arrays.stream(versions).allMatch(version -> Arrays.equals(version, versions[0]))) {
            throw new RunException(
                    "the processes differ in their release of Venule, or in how many they think they are");
        }
    }

    /** This process's number, from 0. */
    public int rank() {
        return transport.rank;
    }

    /** How many processes there are. */
    public int size() {
        return transport.size;
    }

    /** The numbers of the other processes. */
    public int[] peers() {
        return transport.peers.clone();
    }

    /** Adds a frame to what the next {@link #flush} writes. {@code body} may be called more than once. */
    public void send(int peer, Consumer<ByteBuffer> body) {
        connections[peer < rank() ? peer : peer - 1].add(PeerConnection.DATA, body);
    }

    /** Writes what the transport takes. It waits, and receives meanwhile, only if a peer has fallen far behind. */
    public void flush(Receiver receiver) {
        for (PeerConnection connection : connections) {
            connection.flush();
            while (connection.unwrittenBytes() > MOST_UNWRITTEN_BYTES) {
                await(receiver, 1_000_000);
            }
        }
    }

    /** Hands over the frames that have come, and tells whether there were any. */
    public boolean poll(Receiver receiver) {
        return exchange(receiver, false);
    }

    /** Polls until a frame comes or the time is over. */
    public void await(Receiver receiver, long nanos) {
        for (Backoff backoff = new Backoff(); !poll(receiver); backoff.pause()) {
            if (backoff.waitedNanos() > nanos) {
                return;
            }
        }
    }

    /**
     * Waits until all processes have made this call, and returns the values of each. {@code receiver} gets all frames
     * that they sent before it, and none that they send after it.
     */
    public long[][] gather(Receiver receiver, long... values) {
        offer(values);
        return collect(receiver, values);
    }

    /** The same at a point where no frame is on its way. */
    public long[][] gather(long... values) {
        return gather(UNEXPECTED, values);
    }

    private void offer(long... values) {
        for (PeerConnection connection : connections) {
            connection.add(PeerConnection.GATHER, body -> Arrays.stream(values).forEach(body::putLong));
        }
    }

    private long[][] collect(Receiver receiver, long... own) {
        Backoff backoff = new Backoff();
        long[][] values = new long[size()][];
        values[rank()] = own;
        for (PeerConnection connection : connections) {
            while (!connection.nextIs(PeerConnection.GATHER) || !connection.isDrained()) {
                if (exchange(receiver, true)) {
                    backoff = new Backoff();
                }
                backoff.pause();
            }
        }
        for (PeerConnection connection : connections) {
            ByteBuffer body = connection.take();
            if (body.remaining() != own.length * Long.BYTES) {
                UNEXPECTED.receive(connection.peer, body);
            }
            values[connection.peer] = new long[own.length];
            body.asLongBuffer().get(values[connection.peer]);
        }
        return values;
    }

    private boolean exchange(Receiver receiver, boolean gathering) {
        boolean received = false;
        for (PeerConnection connection : connections) {
            connection.flush();
            // Reading stops at the first frames, since one read more would mostly find nothing.
            boolean more = true;
            while (more && !connection.nextIs(PeerConnection.DATA)) {
                more = connection.fill();
            }
            while (connection.nextIs(PeerConnection.DATA)) {
                receiver.receive(connection.peer, connection.take());
                received = true;
            }
            // A peer that has had this process's share of the last gathering is free to go.
            if (connection.hasLeft() && !(gathering && connection.nextIs(PeerConnection.GATHER))) {
                throw lossOf(connection);
            }
        }
        return received;
    }

    private RunException lossOf(PeerConnection connection) {
        String lastMessage = connection.lastMessage();
        if (lastMessage == null) {
            failure = nameOf(connection.peer) + " has died";
        } else {
            failure = lastMessage.isEmpty()
                    ? nameOf(connection.peer) + " has left before the end of the run"
                    : lastMessage;
        }
        return new RunException(failure);
    }

    private String nameOf(int process) {
        return "process " + process + " of " + size();
    }

    /** Ends the other processes with the message of {@code cause}, or with that of a failure before it, and closes. */
    public void abort(Throwable cause) {
        if (failure.isEmpty()) {
            boolean forUsers = cause instanceof RunException || cause instanceof InputException;
            failure = nameOf(rank()) + " has failed: " + (forUsers ? cause.getMessage() : cause);
        }
        try {
            close();
        } catch (RuntimeException second) {
            cause.addSuppressed(second);
        }
    }

    /** Tells the other processes that this one ends, and gives them a few seconds to do the same. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        boolean together = false;
        try {
            for (PeerConnection connection : connections) {
                connection.add(PeerConnection.LAST, body -> body.put(failure.getBytes(StandardCharsets.UTF_8)));
            }
            for (Backoff backoff = new Backoff(); !together && backoff.waitedNanos() < CLOSING_NANOS; backoff.pause()) {
                together = haveAllLeft();
            }
        } finally {
            transport.close(together);
        }
    }

    private boolean haveAllLeft() {
        boolean all = true;
        for (PeerConnection connection : connections) {
            connection.flush();
            while (connection.fill()) {
                connection.discardInput();
            }
            all &= connection.hasLeft() && connection.isDrained();
        }
        return all;
    }
}
