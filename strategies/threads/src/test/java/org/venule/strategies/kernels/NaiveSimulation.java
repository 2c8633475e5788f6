package org.venule.strategies.kernels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.CopyTimer;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Multicast;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Simulation;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.units.Time;

/**
 * The order that {@link Unit} documents, with none of the kernels' parts: each pass of each copy is an entry of
 * one list, which is searched for the least key. It keeps what each unit gives to the fingerprint.
 */
final class NaiveSimulation implements Simulation {
    private record Entry(
            long time, int depth, long scheduledAt, int source, long sequence, int copy, int target, Runnable action) {
        static Entry of(long time, SentMulticast multicast, int copy, int target, Runnable action) {
            return new Entry(
                    time, 0, multicast.sentAt(), multicast.sender(), multicast.sequence(), copy, target, action);
        }
    }

    private static final int PASS = -1;

    private static final int GLOBAL_DEPTH = -1;
    private static final Comparator<Entry> ORDER = Comparator.comparingLong(Entry::time)
            .thenComparingInt(Entry::depth)
            .thenComparingLong(Entry::scheduledAt)
            .thenComparingInt(Entry::source)
            .thenComparingLong(Entry::sequence)
            .thenComparingInt(Entry::copy);

    private final List<Entry> entries = new ArrayList<>();
    private final List<NaiveUnit> units = new ArrayList<>();
    private Entry running;
    private long now;
    private int depth;
    private long globalSequence;
    private long events;
    private RuntimeException failure;

    void advanceTo(long time) {
        while (!entries.isEmpty() && Collections.min(entries, ORDER).time() < time) {
            Entry next = Collections.min(entries, ORDER);
            if (next.depth() == GLOBAL_DEPTH && failure != null) {
                break;
            }
            entries.remove(next);
            running = next;
            now = next.time();
            depth = Math.max(0, next.depth());
            if (next.depth() == GLOBAL_DEPTH) {
                next.action().run();
            } else if (!units.get(next.target()).removed) {
                events++;
                try {
                    next.action().run();
                } catch (RuntimeException thrown) {
                    units.get(next.target()).removed = true;
                    failure = failure == null ? thrown : failure;
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    long events() {
        return events;
    }

    /** Hashes the recorded values by replaying them into idle units of a real kernel. */
    long fingerprint() {
        Kernel hasher = new SequentialKernel();
        units.forEach(unit -> unit.values.forEach(hasher.addUnit(unit.name)::fingerprint));
        return hasher.fingerprint();
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public Unit addUnit(String name) {
        units.add(new NaiveUnit(units.size(), name));
        return units.get(units.size() - 1);
    }

    @Override
    public void removeUnit(Unit unit) {
        units.get(unit.id()).removed = true;
    }

    @Override
    public void link(Unit from, Unit to, long delay) {}

    @Override
    public void linkToAll(Unit from, long delay) {}

    @Override
    public void scheduleGlobal(long time, Runnable action) {
        entries.add(new Entry(time, GLOBAL_DEPTH, 0, 0, globalSequence++, 0, 0, action));
    }

    private final class NaiveUnit implements Unit {
        private final int id;
        private final String name;
        private final List<Long> values = new ArrayList<>();
        private MessageHandler messages;
        private CopyHandler copies;
        private long sequence;
        private boolean removed;

        NaiveUnit(int id, String name) {
            this.id = id;
            this.name = name;
        }

        private Entry add(long time, long number, int target, Runnable action) {
            Entry entry = new Entry(time, time == now ? depth + 1 : 0, now, id, number, 0, target, action);
            entries.add(entry);
            return entry;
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
            return now;
        }

        @Override
        public Timer timer(long lookahead, Runnable action) {
            return new Timer() {
                private Entry pending;

                @Override
                public void scheduleAt(long time) {
                    cancel();
                    pending = add(time, sequence++, id, () -> {
                        pending = null;
                        action.run();
                    });
                }

                @Override
                public void scheduleAt(long time, long duration) {
                    scheduleAt(time);
                }

                @Override
                public void cancel() {
                    entries.remove(pending);
                    pending = null;
                }

                @Override
                public boolean isScheduled() {
                    return pending != null;
                }

                @Override
                public long time() {
                    return pending == null ? Time.NEVER : pending.time();
                }
            };
        }

        @Override
        public void onMessage(MessageHandler handler) {
            messages = handler;
        }

        @Override
        public void onCopies(Supplier<CopyHandler> handlers) {
            copies = handlers.get();
        }

        @Override
        public CopyTimer copyTimer(Runnable action) {
            return new CopyTimer() {
                private Entry pending;

                @Override
                public void scheduleAt(long time, SentMulticast multicast, int copy) {
                    cancel();
                    pending = Entry.of(time, multicast, copy, id, action);
                    entries.add(pending);
                }

                @Override
                public void cancel() {
                    entries.remove(pending);
                }
            };
        }

        @Override
        public boolean hasReached(long time, SentMulticast multicast, int copy) {
            return ORDER.compare(Entry.of(time, multicast, copy, id, null), running) <= 0;
        }

        @Override
        public boolean isAt(SentMulticast multicast, int copy) {
            return ORDER.compare(Entry.of(now, multicast, copy, id, null), running) == 0;
        }

        @Override
        public void send(int target, long delay, Message message) {
            add(
                    now + delay,
                    sequence++,
                    target,
                    () -> units.get(target).messages.receive(id, message));
        }

        @Override
        public void multicast(Multicast multicast) {
            SentMulticast sent = new SentMulticast(multicast, now, id, sequence++);
            for (int copy = 0; copy < multicast.receivers().length; copy++) {
                units.get(multicast.receivers()[copy]).expect(sent, copy);
            }
        }

        private void expect(SentMulticast sent, int copy) {
            Multicast content = sent.content();
            Runnable end = () -> copies.copyEnds(sent, copy);
            Runnable secondPass = () -> {
                events--; // a second pass counts as no event
                if (copies.secondPass(sent, new int[] {copy}, 1) > 0) {
                    entries.add(Entry.of(content.arrivals()[copy] + content.duration(), sent, copy, id, end));
                }
            };
            entries.add(Entry.of(content.start(), sent, PASS, id, () -> {
                if (copies.firstPass(sent, new int[] {copy}, 1) > 0) {
                    entries.add(Entry.of(content.start() + content.duration(), sent, PASS, id, secondPass));
                }
            }));
        }

        /** Durations change no order, so this order has none. */
        @Override
        public long extendEvent(long moreDuration) {
            return 0;
        }

        @Override
        public void fingerprint(long value) {
            values.add(value);
        }
    }
}
