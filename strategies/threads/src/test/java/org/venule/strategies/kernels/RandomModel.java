package org.venule.strategies.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Multicast;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Simulation;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * A seeded model that uses all of the event API within its rules. Times lie on a coarse grid, so most events tie. Each
 * unit hashes all that happens to it, and draws from its own stream, so any change of order changes the fingerprint.
 */
final class RandomModel {
    static final long TICK = Time.MICROSECOND;
    static final long END = 120 * TICK;

    private record Note(long value, long duration) implements Message {}

    private record Burst(int[] receivers, long[] arrivals, long duration, long lookahead, long value)
            implements Multicast {}

    private final Simulation simulation;
    private final long seed;
    private final RandomStream random;
    private final List<Actor> actors = new ArrayList<>();
    private final List<Actor> present = new ArrayList<>();
    private final long delayToAll;
    private final int zeroDelayPercent;
    /** Whether units come without links of their own, as vehicles do. */
    private final boolean wireless;

    private final long failFrom;

    /** @param failFrom from this time on, events throw now and then */
    RandomModel(Simulation simulation, long seed, long failFrom) {
        this.simulation = simulation;
        this.seed = seed;
        this.failFrom = failFrom;
        random = new RandomStream(seed);
        delayToAll = random.nextInt(3) == 0 ? Time.NEVER : random.nextInt(5) * TICK;
        wireless = delayToAll != Time.NEVER && random.nextInt(2) == 0;
        zeroDelayPercent = 20 * random.nextInt(4);
        for (int count = 2 + random.nextInt(24); count > 0; count--) {
            join();
        }
        for (int count = random.nextInt(8); count > 0; count--) {
            simulation.scheduleGlobal(random.nextLong(END / TICK) * TICK, this::intervene);
        }
    }

    private void join() {
        Actor actor = new Actor(simulation.addUnit("unit" + actors.size()));
        actors.add(actor);
        present.add(actor);
        if (delayToAll != Time.NEVER) {
            simulation.linkToAll(actor.unit, delayToAll);
        }
        if (!wireless) {
            link(actor, anyPresent());
            link(anyPresent(), actor);
        }
        actor.timers.get(0).scheduleAt(simulation.now() + random.nextInt(4) * TICK);
    }

    private void link(Actor from, Actor to) {
        long delay = random.nextInt(100) < zeroDelayPercent ? 0 : (1 + random.nextInt(6)) * TICK;
        simulation.link(from.unit, to.unit, delay);
        from.links.add(new long[] {to.unit.id(), delay});
    }

    private Actor anyPresent() {
        return present.get(random.nextInt(present.size()));
    }

    private void intervene() {
        switch (random.nextInt(5)) {
            case 0 -> join();
            case 1 -> {
                if (present.size() > 1) {
                    simulation.removeUnit(present.remove(random.nextInt(present.size())).unit);
                }
            }
            case 2 -> link(anyPresent(), anyPresent());
            default -> anyPresent().act(anyPresent().random.nextLong(), 0, 0);
        }
        if (random.nextInt(3) > 0) {
            simulation.scheduleGlobal(simulation.now() + random.nextInt(6) * TICK, this::intervene);
        }
    }

    private final class Actor implements MessageHandler, CopyHandler {
        private final Unit unit;
        private final RandomStream random;
        private final List<long[]> links = new ArrayList<>();
        private final List<Timer> timers = new ArrayList<>();
        private final long[] lookaheads = {0, TICK, 7 * TICK, Time.NEVER};
        private final long[] durations = new long[lookaheads.length];
        private final long[] promises = new long[lookaheads.length];
        private final AtomicBoolean running = new AtomicBoolean();
        private int budget = 60;

        Actor(Unit unit) {
            this.unit = unit;
            random = RandomStream.of(seed, unit.id(), "actor");
            for (int i = 0; i < lookaheads.length; i++) {
                int timer = i;
                timers.add(unit.timer(lookaheads[i], () -> act(timer, durations[timer], promises[timer])));
            }
            unit.onMessage(this);
            unit.onCopies(() -> this);
        }

        @Override
        public long duration(Message message) {
            return unit.now() / TICK % 5 == 0 ? 0 : ((Note) message).duration();
        }

        @Override
        public void receive(int sender, Message message) {
            act(((Note) message).value() + sender, duration(message), 0);
        }

        @Override
        public int firstPass(SentMulticast multicast, int[] copies, int count) {
            Burst burst = (Burst) multicast.content();
            int copy = copies[0];
            if (random.nextInt(2) == 0) {
                // The pass has promised as much, and the timer promises less.
                long promise = burst.arrivals()[copy] + burst.duration() + burst.lookahead();
                unit.copyTimer(() -> onCopy(multicast, copy, burst.arrivals()[copy], promise))
                        .scheduleAt(burst.arrivals()[copy], multicast, copy);
            }
            return pass(multicast, copies, count);
        }

        @Override
        public int secondPass(SentMulticast multicast, int[] copies, int count) {
            return pass(multicast, copies, count);
        }

        private int pass(SentMulticast multicast, int[] copies, int count) {
            Burst burst = (Burst) multicast.content();
            assertThat(count).isOne();
            assertThat(running).as("a pass beside an event of its receiver").isFalse();
            unit.fingerprint(burst.value() + unit.now());
            unit.fingerprint(unit.hasReached(burst.arrivals()[copies[0]], multicast, copies[0]) ? 1 : 0);
            return Math.min(1, random.nextInt(6));
        }

        @Override
        public void copyEnds(SentMulticast multicast, int copy) {
            Multicast burst = multicast.content();
            onCopy(multicast, copy, burst.arrivals()[copy] + burst.duration(), unit.now() + burst.lookahead());
        }

        private void onCopy(SentMulticast multicast, int copy, long time, long promise) {
            assertThat(multicast.content().receivers()[copy]).isEqualTo(unit.id());
            assertThat(unit.now()).isEqualTo(time);
            assertThat(unit.isAt(multicast, copy) && unit.hasReached(time, multicast, copy))
                    .isTrue();
            act(((Burst) multicast.content()).value() + time, 0, promise);
        }

        private void act(long cause, long duration, long promise) {
            assertThat(running.getAndSet(true))
                    .as("two events of a unit at once")
                    .isFalse();
            unit.fingerprint(cause);
            unit.fingerprint(unit.now());
            if (unit.now() >= failFrom && random.nextInt(4) == 0) {
                throw new IllegalStateException(unit.name() + " fails at " + unit.now() + " on " + cause);
            }
            long end = unit.now() + duration;
            for (int outputs = 1 + random.nextInt(2); outputs > 0 && budget > 0; outputs--, budget--) {
                if (duration > 0 && random.nextInt(3) == 0) {
                    long more = someTicks(8);
                    unit.extendEvent(more);
                    end += more;
                }
                switch (random.nextInt(8)) {
                    case 0 -> timers.get(random.nextInt(timers.size())).cancel();
                    case 1, 2, 3 -> setTimer(end, promise);
                    case 4 -> multicast(Math.max(end, promise));
                    default -> send(Math.max(end, promise));
                }
            }
            timers.forEach(timer -> unit.fingerprint(timer.time()));
            running.set(false);
        }

        private long someTicks(int bound) {
            return random.nextInt(2) * random.nextInt(bound) * TICK;
        }

        private void setTimer(long earliest, long promise) {
            int timer = random.nextInt(timers.size());
            long time = earliest + someTicks(20);
            durations[timer] = someTicks(8);
            promises[timer] = Math.max(promise, time + lookaheads[timer]);
            timers.get(timer).scheduleAt(time, durations[timer]);
        }

        private void send(long earliest) {
            if (earliest < Time.NEVER) {
                long[] link = links.isEmpty() || (delayToAll != Time.NEVER && random.nextInt(2) == 0)
                        ? new long[] {random.nextInt(actors.size()), delayToAll}
                        : links.get(random.nextInt(links.size()));
                long delay = Math.max(link[1], earliest - unit.now()) + someTicks(4);
                unit.send((int) link[0], delay, new Note(random.nextLong(), someTicks(6)));
            }
        }

        private void multicast(long earliest) {
            if (earliest >= Time.NEVER || delayToAll == Time.NEVER) {
                return;
            }
            int first = random.nextInt(actors.size());
            int[] receivers = IntStream.range(0, actors.size())
                    .map(offset -> (first + offset) % actors.size())
                    .filter(id -> random.nextInt(3) == 0)
                    .toArray();
            long[] arrivals = new long[receivers.length];
            long arrival = Math.max(earliest, unit.now() + Math.max(TICK, delayToAll));
            for (int copy = 0; copy < arrivals.length; copy++) {
                arrivals[copy] = arrival;
                arrival += someTicks(3);
            }
            unit.multicast(new Burst(receivers, arrivals, TICK + someTicks(9), someTicks(9), random.nextLong()));
        }
    }
}
