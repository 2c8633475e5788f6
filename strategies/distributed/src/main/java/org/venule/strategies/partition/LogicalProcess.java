package org.venule.strategies.partition;

import java.nio.ByteBuffer;
import java.util.List;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.LocalKernel;
import org.venule.core.kernel.RemoteEvent;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;
import org.venule.strategies.transport.Connections;

/**
 * This process as a synchronisation protocol sees it: it runs its share of the model as far as it is told, and
 * exchanges events and promises with the others. For the main thread.
 */
public final class LogicalProcess {
    /** Is told what comes from other processes. */
    public interface Listener {
        /** An event for {@code time} has come, and has been scheduled. */
        void eventCame(long time);

        /** Nothing more will come from {@code peer} for a time before {@code time}. */
        void promiseCame(int peer, long time);
    }

    private static final byte EVENT = 0;
    private static final byte PROMISE = 1;
    /** A busy process looks up about this often, to learn whether another one has failed. */
    private static final long NANOS_BETWEEN_LOOKS = 20_000_000;

    /** The numbers of the other processes. */
    public final int[] peers;

    private final LocalKernel kernel;
    private final Connections connections;
    private final LocalModel model;
    private final EventCodec codec;
    private final Connections.Receiver receiver = this::receive;
    private final boolean[] hasNews;
    private final Listener listener;

    /** The most simulated time in one slice. It follows the wall time that slices take. */
    private long stride = Time.NANOSECOND;

    private long lookedAt = System.nanoTime();
    private long earliestSent = Time.NEVER;
    private long eventsSent;
    private long runningNanos;
    private long waitingNanos;

    /** @param messageTypes the records that may pass between processes, in the same order in all */
    public LogicalProcess(
            LocalModel model, Connections connections, List<Class<? extends Record>> messageTypes, Listener listener) {
        this.model = model;
        this.listener = listener;
        kernel = model.kernel;
        this.connections = connections;
        peers = connections.peers();
        codec = new EventCodec(messageTypes);
        hasNews = new boolean[connections.size()];
    }

    /** Ends the building, and returns a hash of all that the processes must agree on. */
    public long seal() {
        return RandomStream.subKey(model.seal(), codec.signature());
    }

    /** The least delay of the links to {@code peer}, or {@code Time.NEVER}. */
    public long lookaheadTo(int peer) {
        return model.lookahead[connections.rank()][peer];
    }

    public long lookaheadFrom(int peer) {
        return model.lookahead[peer][connections.rank()];
    }

    /** Between any two processes. */
    public long leastLookahead() {
        return model.leastLookahead;
    }

    /** All events before this time have run. */
    public long now() {
        return kernel.now();
    }

    /** No event that is scheduled here is earlier than this. */
    public long firstEventTime() {
        return kernel.firstEventTime();
    }

    /**
     * Runs some events before {@code safe}, which is after {@link #now}: those up to {@code step} after the first one,
     * or fewer if they take long. What they send is {@link #post posted}.
     */
    public void runSlice(long safe, long step) {
        long first = kernel.firstEventTime();
        long end = Math.min(safe, first + Math.min(step, stride));
        long start = System.nanoTime();
        kernel.advanceTo(end);
        long finish = System.nanoTime();
        runningNanos += finish - start;
        if (finish - start > NANOS_BETWEEN_LOOKS) {
            stride = Math.max(1, Math.min(stride, end - first) / 2);
        } else if (end == first + stride) {
            stride = Math.min(Time.NEVER, 2 * stride);
        }
        post();
        if (finish - lookedAt > NANOS_BETWEEN_LOOKS) {
            lookedAt = finish;
            poll();
        }
    }

    /** Encodes what the units have sent to other processes. It leaves with the next {@link #flush}. */
    public void post() {
        for (RemoteEvent next = model.departures.poll(); next != null; next = model.departures.poll()) {
            RemoteEvent event = next;
            for (int peer : model.destinationsOf(event)) {
                connections.send(peer, bytes -> codec.write(bytes.put(EVENT), event));
                hasNews[peer] = true;
                earliestSent = Math.min(earliestSent, event.time());
                eventsSent++;
            }
        }
    }

    /** Whether an event has been posted to {@code peer} since the last promise to it. */
    public boolean hasNewsFor(int peer) {
        return hasNews[peer];
    }

    /** The earliest time of the events that have been posted since the last call, or {@code Time.NEVER}. */
    public long takeEarliestSent() {
        long earliest = earliestSent;
        earliestSent = Time.NEVER;
        return earliest;
    }

    /** Posts that nothing which is posted to {@code peer} later is for a time before {@code time}. */
    public void promise(int peer, long time) {
        connections.send(peer, bytes -> bytes.put(PROMISE).putLong(time));
        hasNews[peer] = false;
    }

    public void flush() {
        connections.flush(receiver);
    }

    /** Takes what has come, without waiting. */
    public void poll() {
        connections.poll(receiver);
    }

    /** Waits until something comes or the time is over. */
    public void await(long nanos) {
        long start = System.nanoTime();
        connections.await(receiver, nanos);
        waitingNanos += System.nanoTime() - start;
    }

    /** Waits for all processes, takes all that they have posted so far, and returns the values of each. */
    public long[][] gather(long... values) {
        long start = System.nanoTime();
        long[][] all = connections.gather(receiver, values);
        waitingNanos += System.nanoTime() - start;
        return all;
    }

    private void receive(int peer, ByteBuffer body) {
        if (body.get() == PROMISE) {
            listener.promiseCame(peer, body.getLong());
            return;
        }
        RemoteEvent event = codec.read(body);
        listener.eventCame(event.time());
        if (event.time() < kernel.now()) {
            throw new RunException("an event for " + Time.format(event.time()) + " s comes from process " + peer
                    + " after the run has passed that time");
        }
        model.units.get(event.source()).admit(event);
    }

    /** How many events have gone to other processes. */
    public long eventsSent() {
        return eventsSent;
    }

    /** The wall time spent in the local kernel. */
    public long runningNanos() {
        return runningNanos;
    }

    /** The wall time spent in {@link #await} and {@link #gather}. */
    public long waitingNanos() {
        return waitingNanos;
    }
}
