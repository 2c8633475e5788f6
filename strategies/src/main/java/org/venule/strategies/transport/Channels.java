package org.venule.strategies.transport;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;

/**
 * One process's connections to all others of a run. Frames from one process to another keep their order. Sending never
 * waits for the receiver, and every wait ends with a {@link RunException} if another process fails or dies. For one
 * thread.
 */
public final class Channels implements AutoCloseable {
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
    private static final long FAREWELL_NANOS = 3_000_000_000L;
    private static final Receiver NOBODY = (peer, body) -> {
        throw new RunException("process " + peer + " is at another point of the run; give all the same arguments");
    };

    private final Transport transport;
    private final Channel[] channels;
    private String failure = "";
    private boolean closed;

    private Channels(Transport transport) {
        this.transport = transport;
        channels = peersOf(transport.rank(), transport.size())
                .mapToObj(peer -> new Channel(transport, peer))
                .toArray(Channel[]::new);
        try {
            greet();
        } catch (RuntimeException refusal) {
            transport.close(false);
            throw refusal;
        }
    }

    /** Joins the job in which {@code mpirun} or {@code srun} has started this process. It can be done only once. */
    public static Channels overMpi() {
        return new Channels(new MpiTransport());
    }

    /** Waits for the other processes on this machine that were given the same empty {@code directory}. */
    public static Channels overPipes(Path directory, int rank, int size) {
        return new Channels(new PipeTransport(directory, rank, size));
    }

    /** Waits for the other processes that were given the same empty {@code directory}. */
    public static Channels overFiles(Path directory, int rank, int size) {
        return new Channels(new FileTransport(directory, rank, size));
    }

    static IntStream peersOf(int rank, int size) {
        return IntStream.range(0, size).filter(peer -> peer != rank);
    }

    static InputException unusable(Path directory, String reason) {
        return new InputException(
                directory.toString(), "the processes cannot meet here: " + reason, "Give them an empty directory.");
    }

    private void greet() {
        offer(FORMAT_VERSION, size());
        Patience patience = new Patience();
        for (Channel channel : channels) {
            while (!channel.nextIs(Channel.GATHER)) {
                exchange(NOBODY, true);
                patience.pauseForStartOf(channel.peer);
            }
        }
        long[][] greetings = collect(NOBODY, FORMAT_VERSION, size());
        if (!Arrays.stream(greetings).allMatch(greeting -> Arrays.equals(greeting, greetings[0]))) {
            throw new RunException(
                    "the processes differ in their release of Venule, or in how many they think they are");
        }
    }

    /** This process's number, from 0. */
    public int rank() {
        return transport.rank();
    }

    /** How many processes there are. */
    public int size() {
        return transport.size();
    }

    /** The numbers of the other processes. */
    public int[] peers() {
        return peersOf(rank(), size()).toArray();
    }

    /** Adds a frame to what the next {@link #flush} writes. {@code body} may be called more than once. */
    public void send(int peer, Consumer<ByteBuffer> body) {
        channels[peer < rank() ? peer : peer - 1].add(Channel.DATA, body);
    }

    /** Writes what the transport takes. It waits, and receives meanwhile, only if a peer has fallen far behind. */
    public void flush(Receiver receiver) {
        for (Channel channel : channels) {
            channel.flush();
            while (channel.unwrittenBytes() > MOST_UNWRITTEN_BYTES) {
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
        for (Patience patience = new Patience(); !poll(receiver); patience.pause()) {
            if (patience.waitedNanos() > nanos) {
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
        return gather(NOBODY, values);
    }

    private void offer(long... values) {
        for (Channel channel : channels) {
            channel.add(Channel.GATHER, body -> Arrays.stream(values).forEach(body::putLong));
        }
    }

    private long[][] collect(Receiver receiver, long... own) {
        Patience patience = new Patience();
        long[][] values = new long[size()][];
        values[rank()] = own;
        for (Channel channel : channels) {
            while (!channel.nextIs(Channel.GATHER) || !channel.isDrained()) {
                if (exchange(receiver, true)) {
                    patience = new Patience();
                }
                patience.pause();
            }
        }
        for (Channel channel : channels) {
            ByteBuffer body = channel.take();
            if (body.remaining() != own.length * Long.BYTES) {
                NOBODY.receive(channel.peer, body);
            }
            values[channel.peer] = new long[own.length];
            body.asLongBuffer().get(values[channel.peer]);
        }
        return values;
    }

    private boolean exchange(Receiver receiver, boolean gathering) {
        boolean received = false;
        for (Channel channel : channels) {
            channel.flush();
            // Reading stops at the first frames, since one read more would mostly find nothing.
            boolean more = true;
            while (more && !channel.nextIs(Channel.DATA)) {
                more = channel.fill();
            }
            while (channel.nextIs(Channel.DATA)) {
                receiver.receive(channel.peer, channel.take());
                received = true;
            }
            // A peer that has had this process's share of the last gathering is free to go.
            if (channel.hasLeft() && !(gathering && channel.nextIs(Channel.GATHER))) {
                throw lossOf(channel);
            }
        }
        return received;
    }

    private RunException lossOf(Channel channel) {
        String farewell = channel.farewell();
        if (farewell == null) {
            failure = nameOf(channel.peer) + " has died";
        } else {
            failure = farewell.isEmpty() ? nameOf(channel.peer) + " has left before the end of the run" : farewell;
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

    /** Takes leave of the other processes, and gives them a few seconds to do the same. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        boolean together = false;
        try {
            for (Channel channel : channels) {
                channel.add(Channel.FAREWELL, body -> body.put(failure.getBytes(StandardCharsets.UTF_8)));
            }
            for (Patience patience = new Patience();
                    !together && patience.waitedNanos() < FAREWELL_NANOS;
                    patience.pause()) {
                together = haveAllLeft();
            }
        } finally {
            transport.close(together);
        }
    }

    private boolean haveAllLeft() {
        boolean all = true;
        for (Channel channel : channels) {
            channel.flush();
            while (channel.fill()) {
                channel.discardInput();
            }
            all &= channel.hasLeft() && channel.isDrained();
        }
        return all;
    }
}
