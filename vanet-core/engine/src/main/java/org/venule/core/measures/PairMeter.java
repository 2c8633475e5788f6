package org.venule.core.measures;

import static org.venule.core.measures.Census.NONE;
import static org.venule.core.measures.LastHeard.DELIVERED;
import static org.venule.core.measures.LastHeard.NEVER;
import static org.venule.core.measures.LastHeard.NEWEST;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;

/**
 * Measures the latency, the gaps, the age and the awareness of the pairs in which one NIC receives.
 *
 * <p>At first every pair in range counts as if nothing had been heard since its younger node entered. That node counts
 * those pairs together, step by step. A pair that has heard something has a cell in {@link LastHeard}, and replaces
 * that age by its own. So the others need no memory. It follows the node's receptions, and may lag by some steps.
 */
final class PairMeter {
    private final NicMeasures measures;
    private final LastHeard lastHeard;
    private final int address;
    private final long birth;
    private final long warmUpEndNanos;
    private final long windowNanos;
    private final double halfStepSeconds;

    /** The step that has been reached, and this node's index in it. */
    private @Nullable CensusLink step;

    private int index;

    PairMeter(NicMeasures measures, LastHeard lastHeard, int address, long birth, long warmUpEnd) {
        this.measures = measures;
        this.lastHeard = lastHeard;
        this.address = address;
        this.birth = birth;
        warmUpEndNanos = nanosOf(warmUpEnd);
        windowNanos = nanosOf(measures.run.settings.awarenessWindow());
        halfStepSeconds = Time.toSeconds(measures.run.stepLength) / 2;
    }

    private static long nanosOf(long time) {
        return time / Time.NANOSECOND;
    }

    /** The node's first step, before anything has reached it. The others follow from that. */
    void beginAt(CensusLink first) {
        step = first;
        index = first.census.indexOf(address);
    }

    /** Those of the calling thread. */
    Tallies tallies() {
        return measures.tallies();
    }

    void advanceTo(long time) {
        CensusLink next = step == null ? null : step.nextBy(time);
        while (next != null) {
            endStep(next.census.time, next.census);
            step = next;
            next = next.nextBy(time);
        }
    }

    /** Ends all of the node's pairs. */
    void finish(long now) {
        if (step != null) {
            endStep(now, null);
            step = null;
        }
    }

    /**
     * The applications have got a packet.
     *
     * @param cell of its origin, for all kinds
     * @param packet its origin, its kind, and the bin in which it counts
     */
    void delivered(Tallies tallies, int cell, long packet, long time, long handedOver) {
        advanceTo(time);
        int origin = LastHeard.senderOf(packet);
        int bin = LastHeard.binOf(packet) == NicMeasures.LATER
                ? measures.count(tallies, census(), origin, address, handedOver)
                : LastHeard.binOf(packet);
        count(tallies, cell, time, handedOver, bin);
        if (LastHeard.kindOf(packet) != NicMeasures.ALL) {
            count(tallies, lastHeard.cellOf(origin, LastHeard.kindOf(packet)), time, handedOver, bin);
        }
    }

    private void count(Tallies tallies, int cell, long time, long handedOver, int packetBin) {
        long pair = lastHeard.pairIn(cell);
        long last = lastHeard.get(cell, DELIVERED);
        long nanos = nanosOf(time);
        if (packetBin != NONE) {
            tallies.of(LastHeard.kindOf(pair), packetBin)
                    .receptions
                    .add(nanos - nanosOf(handedOver), last == NEVER ? NEVER : nanos - nanosOf(last));
        }
        if (last == NEVER) {
            begin(tallies, cell, time, handedOver);
            return;
        }
        long before = lastHeard.get(cell, NEWEST);
        long newest = Math.max(before, handedOver);
        lastHeard.put(cell, DELIVERED, time);
        lastHeard.put(cell, NEWEST, newest);
        if (LastHeard.binOf(pair) != NONE) {
            BinTally tally = tallies.of(LastHeard.kindOf(pair), LastHeard.binOf(pair));
            long now = countedNanos(time);
            tally.news.add(now - nanosOf(before), now - nanosOf(newest));
            tally.awareNanos += awareBetween(last, now) - awareBetween(time, now);
        }
    }

    private void begin(Tallies tallies, int cell, long time, long handedOver) {
        Census at = census();
        int sender = at.indexOf(LastHeard.senderOf(lastHeard.pairIn(cell)));
        if (sender != NONE) {
            lastHeard.put(cell, DELIVERED, time);
            lastHeard.put(cell, NEWEST, handedOver);
            lastHeard.setBin(cell, binOf(at, index, sender));
            addEnds(tallies, cell, time, at.births[sender], -1);
        }
    }

    private void endStep(long time, @Nullable Census following) {
        Census ending = census();
        int nextIndex = following == null ? NONE : following.indexOf(address);
        Tallies tallies = measures.tallies();
        countAsUnheard(tallies, ending, time);
        for (int cell = 0; cell < lastHeard.end(); cell += LastHeard.FIELDS) {
            if (lastHeard.get(cell, DELIVERED) != NEVER) {
                movePair(tallies, cell, time, ending, following, nextIndex);
            }
        }
        index = nextIndex;
    }

    private Census census() {
        return Objects.requireNonNull(step).census;
    }

    private void countAsUnheard(Tallies tallies, Census ending, long time) {
        long startAge = countedNanos(ending.time) - nanosOf(birth);
        long endAge = countedNanos(time) - nanosOf(birth);
        if (endAge == startAge) {
            return;
        }
        tallies.counter.countOlder(ending, index, halfStepSeconds);
        for (int bin = tallies.counter.bins() - 1; bin >= 0; bin--) {
            long pairs = tallies.counter.countIn(bin);
            if (pairs > 0) {
                AgeTally ages = tallies.of(Tallies.UNHEARD, bin).ages;
                ages.addEnds(startAge, -pairs);
                ages.addEnds(endAge, pairs);
            }
        }
    }

    private void movePair(Tallies tallies, int cell, long time, Census ending, @Nullable Census to, int ownIndex) {
        long pair = lastHeard.pairIn(cell);
        int sender = to == null ? NONE : to.indexOf(LastHeard.senderOf(pair));
        int bin = to == null || sender == NONE ? NONE : binOf(to, ownIndex, sender);
        if (bin != LastHeard.binOf(pair)) {
            long senderBirth = ending.births[ending.indexOf(LastHeard.senderOf(pair))];
            addEnds(tallies, cell, time, senderBirth, 1);
            lastHeard.setBin(cell, bin);
            addEnds(tallies, cell, time, senderBirth, -1);
        }
        if (sender == NONE) {
            lastHeard.put(cell, DELIVERED, NEVER);
        }
    }

    /** Ends a pair's spell in its bin, or with -1 starts it. That as an unheard pair does the opposite. */
    private void addEnds(Tallies tallies, int cell, long time, long senderBirth, int ends) {
        long pair = lastHeard.pairIn(cell);
        if (LastHeard.binOf(pair) != NONE) {
            BinTally tally = tallies.of(LastHeard.kindOf(pair), LastHeard.binOf(pair));
            long now = countedNanos(time);
            tally.ages.addEnds(now - nanosOf(lastHeard.get(cell, NEWEST)), ends);
            tally.ages.addEnds(now - nanosOf(Math.max(birth, senderBirth)), -ends);
            tally.awareNanos += ends * awareBetween(lastHeard.get(cell, DELIVERED), now);
        }
    }

    private int binOf(Census at, int own, int sender) {
        return at.senderWeights[sender] == 0 ? NONE : at.binBetween(own, sender, halfStepSeconds);
    }

    /** All that happens in the warm-up is put at its end, and so takes no time. */
    private long countedNanos(long time) {
        return Math.max(nanosOf(time), warmUpEndNanos);
    }

    private long awareBetween(long delivery, long nowNanos) {
        return Math.min(nowNanos - nanosOf(delivery), windowNanos);
    }
}
