package org.venule.phy.medium;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.core.nic.NicContext;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.DistanceTally;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Snapshot;

/** The sending half of a radio of any technology: turns frames into emissions, and those into multicasts. */
public final class Transmitter {
    private final String name;
    private final Unit unit;
    private final FateStream fates;
    private final Medium medium;
    private final ParallelStrategy strategy;
    private final EarlyStart earlyStart;
    private final long senderKey;
    private final DistanceTally inRange = new DistanceTally();
    private @Nullable Snapshot snapshot;
    private int station;
    private long responseTime;
    private long framesSent;
    private @Nullable SignalGroup onAir;

    Transmitter(NicContext nic, Medium medium, ParallelStrategy strategy, EarlyStart.Mode mode, FateStream fates) {
        name = nic.name();
        this.fates = fates;
        unit = nic.unit();
        this.medium = medium;
        this.strategy = strategy;
        senderKey = RandomStream.key(nic.seed(), unit.id(), "frames");
        earlyStart = new EarlyStart(mode, unit, this, strategy);
    }

    public EarlyStart earlyStart() {
        return earlyStart;
    }

    /** The signal of the next frame, which goes on air at {@code start}. Wrap it in a frame, and {@link #send} that. */
    public Signal nextSignal(long start, Band band, double powerMw) {
        Emission emission = nextEmission(start, band, powerMw);

        Signal signal = earlyStart.take(emission);
        if (signal == null) {
            signal = signalOf(emission, strategy::submit);
        }
        framesSent++;
        signal.await();
        return signal;
    }

    /** Hands the frame to the kernel. The radio calls {@link #endFrame} when it is over. */
    public void send(AirFrame frame) {
        onAir = frame.group();
        sendUncounted(frame);
    }

    /** The same for a frame whose copies do not count as in range, such as a repetition. */
    public void sendUncounted(AirFrame frame) {
        unit.multicast(frame);
        medium.tellNetworks(unit, frame);
        fates.sent(name, frame);
    }

    /** Counts the copies of the frame on air, if there is one, as in range. */
    public void endFrame() {
        if (onAir != null) {
            inRange.addAll(onAir.inRange());
            onAir = null;
        }
    }

    /** The copies of the frames that have ended, by distance, at radios of the same technology. */
    public DistanceTally inRange() {
        return inRange;
    }

    void place(Snapshot next, int index, long leastResponseTime) {
        snapshot = next;
        station = index;
        responseTime = leastResponseTime;
    }

    /** How many stations the medium has; zero until this radio is one of them. */
    int stations() {
        return snapshot == null ? 0 : snapshot.stations().size();
    }

    Emission nextEmission(long start, Band band, double powerMw) {
        Snapshot current = Objects.requireNonNull(snapshot, "a radio sends before it has a place");
        return new Emission(current, station, start, band, powerMw, RandomStream.subKey(senderKey, framesSent));
    }

    Signal signalOf(Emission emission, Function<SignalGroup, ParallelStrategy.Job> submit) {
        SignalGroup group = medium.groupOf(emission);
        return new Signal(group, submit.apply(group), responseTime);
    }
}
