package org.venule.strategies.synchronisation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.Message;
import org.venule.core.event.Multicast;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Simulation;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;
import org.venule.strategies.partition.Placement;

/**
 * A seeded model with fixed links, whose events mostly tie. Pairs of units are linked without delay, so a placement
 * must keep them together. Any change in the order of a unit's events changes the fingerprint.
 */
final class Gossip {
    static final long TICK = Time.MICROSECOND;
    static final long END = 60 * TICK;
    static final List<Class<? extends Record>> TYPES = List.of(Rumour.class, Shout.class);

    record Rumour(long value) implements Message {}

    record Shout(int[] receivers, long[] arrivals, long duration, long lookahead, long value) implements Multicast {}

    private Gossip() {}

    static Placement pairsInTurn(int processes) {
        return unit -> unit / 2 % processes;
    }

    static void build(Simulation simulation, long seed) {
        RandomStream random = new RandomStream(seed);
        int count = 2 * (1 + random.nextInt(8));
        boolean shouts = random.nextInt(2) == 0;
        List<Unit> units = IntStream.range(0, count)
                .mapToObj(id -> simulation.addUnit("unit" + id))
                .toList();
        for (Unit unit : units) {
            Unit friend = units.get(random.nextInt(count));
            long delay = (1 + random.nextInt(5)) * TICK;
            simulation.link(unit, friend, delay);
            simulation.link(unit, units.get(unit.id() ^ 1), 0);
            if (shouts) {
                simulation.linkToAll(unit, 3 * TICK);
            }
            new Talker(unit, RandomStream.of(seed, unit.id(), "talk"), friend.id(), delay, shouts ? count : 0).hear(0);
        }
    }

    private static final class Talker implements CopyHandler {
        private final Unit unit;
        private final RandomStream random;
        private final int friend;
        private final long delay;
        private final int audience;
        private final Timer timer;
        private int budget = 80;

        Talker(Unit unit, RandomStream random, int friend, long delay, int audience) {
            this.unit = unit;
            this.random = random;
            this.friend = friend;
            this.delay = delay;
            this.audience = audience;
            timer = unit.timer(0, () -> hear(1));
            unit.onMessage((sender, rumour) -> hear(((Rumour) rumour).value() + sender));
            unit.onCopies(() -> this);
        }

        void hear(long value) {
            unit.fingerprint(value + unit.now());
            if (budget-- <= 0) {
                return;
            }
            timer.scheduleAt(unit.now() + random.nextInt(6) * TICK);
            switch (random.nextInt(6)) {
                case 0 -> unit.send(unit.id() ^ 1, 0, new Rumour(random.nextLong()));
                case 1 -> shout();
                default -> unit.send(friend, delay + random.nextInt(2) * TICK, new Rumour(random.nextLong()));
            }
        }

        private void shout() {
            int[] receivers = IntStream.range(0, audience)
                    .filter(id -> random.nextInt(3) == 0)
                    .toArray();
            long[] arrivals = new long[receivers.length];
            Arrays.setAll(arrivals, copy -> unit.now() + (3 + copy / 2) * TICK);
            unit.multicast(new Shout(receivers, arrivals, 2 * TICK, 0, random.nextLong()));
        }

        @Override
        public int firstPass(SentMulticast shout, int[] copies, int count) {
            Arrays.stream(copies, 0, count).forEach(copy -> unit.fingerprint(((Shout) shout.content()).value() + copy));
            return count;
        }

        @Override
        public int secondPass(SentMulticast shout, int[] copies, int count) {
            return count;
        }

        @Override
        public void copyEnds(SentMulticast shout, int copy) {
            hear(((Shout) shout.content()).value());
        }
    }
}
