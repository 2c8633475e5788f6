package org.venule.phy.radio;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.core.mac.Foresight;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.phy.medium.DistanceTally;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.phy.medium.SignalGroup;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Snapshot;

/** The sending half of a radio: turns transmissions into multicasts, and starts their attenuation early if it can. */
final class Transmitter {
    private record Started(SignalGroup group, ParallelStrategy.Job job) {}

    private final Unit unit;
    private final Medium medium;
    private final ParallelStrategy strategy;
    private final long senderKey;
    private final DistanceTally inRange = new DistanceTally();
    private @Nullable Snapshot snapshot;
    private int station;
    private long framesSent;
    private @Nullable Started guess;
    private @Nullable SignalGroup onAir;

    Transmitter(Unit unit, Medium medium, ParallelStrategy strategy, long seed) {
        this.unit = unit;
        this.medium = medium;
        this.strategy = strategy;
        senderKey = RandomStream.key(seed, unit.id(), "frames");
    }

    void place(Snapshot next, int index) {
        snapshot = next;
        station = index;
    }

    Foresight foresight() {
        return strategy.foresight();
    }

    int population() {
        return snapshot == null ? 1 : snapshot.stations().size();
    }

    void expect(long start, Channel channel, double powerMw) {
        if (snapshot != null && rightGuess(start, channel, powerMw) == null) {
            SignalGroup group = nextGroup(start, channel, powerMw);
            guess = new Started(group, strategy.submitEarly(group));
        }
    }

    void send(Transmission transmission) {
        Started started = rightGuess(transmission.start(), transmission.channel(), transmission.powerMw());
        if (started == null) {
            SignalGroup group = nextGroup(transmission.start(), transmission.channel(), transmission.powerMw());
            started = new Started(group, strategy.submit(group));
        }
        guess = null;
        framesSent++;
        started.job().demand();
        onAir = started.group();
        unit.fingerprint(transmission.start());
        unit.fingerprint(Double.doubleToLongBits(transmission.powerMw())
                ^ transmission.packet().bits());
        unit.multicast(new AirFrame(transmission, started.group(), started.job()));
    }

    /** Counts the copies of the frame on air, if there is one, as in range. */
    void endFrame() {
        if (onAir != null) {
            inRange.addAll(onAir.inRange());
            onAir = null;
        }
    }

    DistanceTally inRange() {
        return inRange;
    }

    /** The guess if it is for this frame. A wrong one is abandoned. */
    private @Nullable Started rightGuess(long start, Channel channel, double powerMw) {
        if (guess != null) {
            Emission guessed = guess.group().emission();
            if (guessed.time() != start
                    || guessed.snapshot() != snapshot
                    || guessed.channel() != channel
                    || guessed.powerMw() != powerMw) {
                guess.job().abandon();
                guess = null;
            }
        }
        return guess;
    }

    private SignalGroup nextGroup(long start, Channel channel, double powerMw) {
        Snapshot current = Objects.requireNonNull(snapshot, "a radio sends before it has a place");
        return medium.groupOf(
                new Emission(current, station, start, channel, powerMw, RandomStream.subKey(senderKey, framesSent)));
    }
}
