package org.venule.core.kernel;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.CopyTimer;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Multicast;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.failure.RunException;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * The kernel's side of a {@link Unit}. It holds the model to the rules that parallel kernels rely on, so a model that
 * breaks one fails at once, and in the same way, under every kernel.
 */
public final class KernelUnit implements Unit {
    /** No model needs so many events in a row at one time, each scheduled by the last. */
    private static final int MOST_DEPTH = 10_000_000;

    private final int id;
    private final String name;
    private final UnitTable units;
    private final OutgoingLinks links = new OutgoingLinks();
    private Dispatcher dispatcher;
    private @Nullable MessageHandler messageHandler;
    private @Nullable Proxy proxy;
    private long nextSequence;
    private long hash;

    /** Whether it has been removed or has failed. */
    boolean stopped;

    KernelUnit(int id, String name, UnitTable units, Dispatcher dispatcher) {
        this.id = id;
        this.name = name;
        this.units = units;
        this.dispatcher = dispatcher;
    }

    /** Names the dispatcher that runs this unit's events from now on. None of them may be running. */
    public void attachTo(Dispatcher next) {
        dispatcher = next;
    }

    /** Names what takes this unit's messages to other processes. */
    public void sendThrough(Proxy gate) {
        proxy = gate;
    }

    /** Schedules what this unit has sent in the process that runs it. No event may be running. */
    public void admit(RemoteEvent event) {
        dispatcher.router.route(event.toEvent(units));
    }

    public OutgoingLinks links() {
        return links;
    }

    /** This unit's term in the sum that is the run's fingerprint. A sum needs no order among units or processes. */
    public long fingerprintTerm() {
        return RandomStream.subKey(hash, id);
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long now() {
        return dispatcher.now;
    }

    @Override
    public Timer timer(long lookahead, Runnable action) {
        return new KernelTimer(this, Math.min(lookahead, Time.NEVER), action);
    }

    @Override
    public CopyTimer copyTimer(Runnable action) {
        return new KernelTimer(this, 0, action);
    }

    @Override
    public boolean hasReached(long time, SentMulticast multicast, int copy) {
        return dispatcher.hasReached(time, multicast, copy);
    }

    @Override
    public boolean isAt(SentMulticast multicast, int copy) {
        return dispatcher.isAt(multicast, copy);
    }

    @Override
    public void onMessage(MessageHandler handler) {
        messageHandler = handler;
    }

    @Override
    public void onCopies(Supplier<CopyHandler> handlers) {
        units.setCopyHandlers(id, handlers);
    }

    @Override
    public void send(int target, long delay, Message message) {
        if (!links.allow(target, delay)) {
            throw brokenLink("unit " + target, delay, links.delayTo(target));
        }
        long arrival = dispatcher.now + delay;
        checkOutput(arrival);
        checkPromise(arrival);
        if (target < 0 || target >= units.size()) {
            throw missingTarget(target);
        }
        long sequence = nextSequence++;
        KernelUnit receiver = units.get(target);
        if (receiver != null) {
            MessageEvent event = new MessageEvent(receiver, target, message);
            dispatcher.stamp(event, arrival, id, sequence);
            if (proxy != null && proxy.isRemote(target)) {
                proxy.forward(RemoteEvent.of(event, target, message));
            } else {
                dispatcher.router.route(event);
            }
        }
    }

    @Override
    public void multicast(Multicast multicast) {
        if (multicast.arrivals().length == 0) {
            return;
        }
        long arrival = multicast.start();
        long leastDelay = Math.max(1, links.delayToAll());
        if (arrival - dispatcher.now < leastDelay) {
            throw brokenLink("all units", arrival - dispatcher.now, leastDelay);
        }
        checkOutput(arrival);
        checkPromise(arrival);
        checkCopies(multicast);
        MulticastCursor cursor = new MulticastCursor(new SentMulticast(multicast, dispatcher.now, id, nextSequence++));
        if (proxy != null) {
            proxy.forward(RemoteEvent.of(cursor, RemoteEvent.MANY, multicast));
        }
        dispatcher.router.route(cursor);
    }

    @Override
    public long extendEvent(long moreDuration) {
        if (!units.areRunning) {
            throw broken("it extends a global event");
        }
        if (moreDuration < 0 || moreDuration > Time.NEVER - dispatcher.eventEnd) {
            throw broken("it extends its event by " + Time.format(moreDuration) + " s");
        }
        dispatcher.eventEnd += moreDuration;
        dispatcher.router.eventExtended(dispatcher.eventEnd);
        return dispatcher.eventEnd;
    }

    @Override
    public void fingerprint(long value) {
        hash = Long.rotateLeft((hash ^ value) * 0x9e3779b97f4a7c15L + 1, 29);
    }

    TimerEvent schedule(KernelTimer timer, long time, long duration, long lookahead) {
        checkOutput(time);
        checkDuration(duration);
        long promise = Math.max(dispatcher.earliestEffect, time + Math.max(lookahead, duration));
        TimerEvent event = new TimerEvent(this, timer, duration, promise);
        dispatcher.stamp(event, time, id, nextSequence++);
        if (event.depth > MOST_DEPTH) {
            throw broken("its timers follow each other without delay, beyond the limit of " + MOST_DEPTH);
        }
        dispatcher.router.route(event);
        return event;
    }

    TimerEvent schedule(KernelTimer timer, long time, SentMulticast multicast, int copy) {
        checkOutput(time);
        if (dispatcher.hasReached(time, multicast, copy)) {
            throw broken("it waits for the start or end of a copy that it has reached");
        }
        long promise = time + Math.min(multicast.content().lookahead(), Time.NEVER);
        TimerEvent event = new TimerEvent(this, timer, 0, promise);
        event.takeKey(time, multicast, copy);
        dispatcher.router.route(event);
        return event;
    }

    void enterGlobal(long time) {
        dispatcher.enterGlobal(time);
    }

    MessageHandler messageHandler() {
        if (messageHandler == null) {
            throw new RunException(name + " is sent a message but has no handler for messages");
        }
        return messageHandler;
    }

    long checkDuration(long duration) {
        if (duration < 0 || duration > Time.NEVER) {
            throw broken("it has an event that lasts " + Time.format(duration) + " s");
        }
        return duration;
    }

    private void checkCopies(Multicast multicast) {
        int[] receivers = multicast.receivers();
        long[] arrivals = multicast.arrivals();
        if (multicast.duration() <= 0 || multicast.lookahead() < 0 || receivers.length != arrivals.length) {
            throw broken(
                    "its multicast needs a positive duration, no negative lookahead and an arrival for each receiver");
        }
        int unitCount = units.size();
        long previous = multicast.start();
        for (int copy = 0; copy < receivers.length; copy++) {
            if (receivers[copy] < 0 || receivers[copy] >= unitCount) {
                throw missingTarget(receivers[copy]);
            }
            if (arrivals[copy] < previous) {
                throw broken("the copies of its multicast are not in order of arrival");
            }
            previous = arrivals[copy];
        }
    }

    private void checkOutput(long time) {
        if (time < dispatcher.eventEnd || time > Time.NEVER) {
            throw broken("it schedules an output for " + Time.format(time) + " s, " + whyNot(time));
        }
    }

    private String whyNot(long time) {
        if (time > Time.NEVER) {
            return "past the end of time";
        }
        return time < dispatcher.now
                ? "in the past"
                : "before its event ends at " + Time.format(dispatcher.eventEnd) + " s";
    }

    private void checkPromise(long arrival) {
        if (arrival < dispatcher.earliestEffect) {
            throw broken("what it sends arrives at " + Time.format(arrival)
                    + " s, inside its declared lookahead, which lasts until " + Time.format(dispatcher.earliestEffect)
                    + " s");
        }
    }

    private RunException missingTarget(int target) {
        return broken("it sends to unit " + target + ", which does not exist");
    }

    private RunException brokenLink(String target, long delay, long leastDelay) {
        return broken(
                leastDelay == Time.NEVER
                        ? "it sends to " + target + " without a declared link"
                        : "it sends to " + target + " with a delay of " + Time.format(delay)
                                + " s, inside the link's declared lookahead of " + Time.format(leastDelay) + " s");
    }

    private RunException broken(String rule) {
        return new RunException(
                name + " breaks a rule of the kernel at " + Time.format(dispatcher.now) + " s: " + rule);
    }
}
