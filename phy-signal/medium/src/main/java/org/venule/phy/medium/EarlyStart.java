package org.venule.phy.medium;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;

/**
 * Starts the attenuation of a radio's next frame before the frame is sent. A frame's first copy arrives nanoseconds
 * after it is sent, which would leave other threads no time. A guess is used only if the real emission equals it, and
 * the timer here sends nothing, so a wrong guess costs work and changes no result.
 */
public final class EarlyStart {
    /** Where the attenuation of a guessed frame is computed. */
    public enum Mode {
        OFF,
        /** By other threads, so each better guess is welcome. */
        BACKGROUND,
        /** In the event that makes the guess, which runs beside other nodes' events under a parallel kernel. */
        IN_EVENT
    }

    /** When, where and how strongly a frame will probably go on air. */
    public record Prediction(long start, Band band, double powerMw) {}

    /** A MAC's view of its next frame. It must change nothing in the MAC. */
    @FunctionalInterface
    public interface Predictor {
        /**
         * The next frame, or null if none is in sight.
         *
         * @param announced a packet that is likely to be queued at {@code announcedFor}, if there is one
         */
        @Nullable
        Prediction predict(@Nullable Packet announced, long announcedFor);

        /** The announced packet is near, so until then each change of the prediction is worth a {@link #revise}. */
        default void expectPacketAt(long time) {}

        /** Whether other nodes seldom upset a prediction. An event cannot take back its work, so it asks. */
        default boolean isReliable() {
            return true;
        }
    }

    private static final long LONGEST_LEAD = 1100 * Time.MICROSECOND;

    /** Lets other threads work on the next two slots while the present one is received. */
    private static final long RESERVED_LEAD = 2500 * Time.MICROSECOND;

    private final Mode mode;
    private final Unit unit;
    private final Transmitter transmitter;
    private final ParallelStrategy strategy;
    private final Timer alert;
    private Predictor predictor = (packet, time) -> null;
    private @Nullable Packet announced;
    private long announcedFor;
    private boolean announcedIsNear;
    private @Nullable Signal guess;
    private double sensedMw = Double.POSITIVE_INFINITY;

    EarlyStart(Mode mode, Unit unit, Transmitter transmitter, ParallelStrategy strategy) {
        this.mode = mode;
        this.unit = unit;
        this.transmitter = transmitter;
        this.strategy = strategy;
        alert = unit.timer(Time.NEVER, this::comeNear);
    }

    public void predictWith(Predictor mac) {
        predictor = mac;
    }

    /** Tells that the MAC times its next frame anew whenever it hears one of that power. */
    public void senseCarrier(double leastPowerMw) {
        sensedMw = leastPowerMw;
    }

    /** Notes that a packet like this one is likely at {@code time}, and asks the predictor shortly before. */
    public void announce(Packet likely, long time) {
        long now = unit.now();
        if (mode == Mode.OFF || (announcedFor > now && announcedFor < time)) {
            return;
        }
        long frameGap = (time - now) / Math.max(1, transmitter.stations());
        long lead = Long.highestOneBit(Math.max(1, Math.min(LONGEST_LEAD, frameGap * strategy.framesAhead())));
        // On a common grid, the alerts of several nodes fall into one round of a parallel kernel.
        long alertTime = time - time % lead - lead;
        announced = likely;
        announcedFor = time;
        announcedIsNear = false;
        if (alertTime > now) {
            alert.scheduleAt(alertTime, mode == Mode.IN_EVENT ? lead : 0);
        }
    }

    /**
     * Notes that the next frame has its place at {@code start} already, and asks the predictor a good while before.
     * Frames that share a slot are sent at the same time, so a parallel kernel runs them side by side without this.
     */
    public void reserve(long start) {
        if (mode == Mode.BACKGROUND) {
            alert.scheduleAt(Math.max(unit.now(), start - RESERVED_LEAD));
        }
    }

    /** To be called when the channel or a queue has changed. */
    public void revise() {
        if (mode == Mode.BACKGROUND) {
            guess();
        }
    }

    /** The emission of the packet that is announced, as far as it can be told now; null without one. */
    @Nullable
    Emission announcedEmission() {
        Prediction next = announcedFor > unit.now() ? predictor.predict(announced, announcedFor) : null;
        return next == null || transmitter.stations() == 0
                ? null
                : transmitter.nextEmission(next.start(), next.band(), next.powerMw());
    }

    /** The signal that was started for this emission, or null. */
    @Nullable
    Signal take(Emission emission) {
        abandonUnless(emission);
        Signal started = guess;
        guess = null;
        return started;
    }

    private void comeNear() {
        announcedIsNear = true;
        if (mode == Mode.BACKGROUND) {
            predictor.expectPacketAt(announcedFor);
        }
        if (mode == Mode.BACKGROUND || predictor.isReliable()) {
            guess();
        }
    }

    private void guess() {
        Prediction next =
                predictor.predict(announcedIsNear && announcedFor > unit.now() ? announced : null, announcedFor);
        if (next != null && transmitter.stations() > 0) {
            Emission emission = transmitter.nextEmission(next.start(), next.band(), next.powerMw());
            abandonUnless(emission);
            if (guess == null) {
                guess = transmitter.signalOf(emission, this::submit);
            }
        }
    }

    private ParallelStrategy.Job submit(SignalGroup group) {
        group.noteGuess(unit.now(), sensedMw);
        return strategy.submitEarly(group);
    }

    private void abandonUnless(Emission emission) {
        if (guess != null && !guess.group().emission().isSameAs(emission)) {
            guess.job().abandon();
            guess = null;
        }
    }
}
