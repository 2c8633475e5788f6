package org.venule.scenarios.coupling.veins.radios;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.venule.core.failure.RunException;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;
import org.venule.scenarios.coupling.veins.radios.PluginWire.Answer;
import org.venule.scenarios.coupling.veins.radios.PluginWire.MacSignal;

/** Collects what the radios have for OMNeT++, until it asks. */
final class PluginAnswers {
    private record Release(long time, long handle) {}

    private final PluginWire wire;
    private final Queue<Release> releases = new ArrayDeque<>();
    private long peerTime;
    private boolean isUrgent;
    private long crossings;

    PluginAnswers(PluginWire wire) {
        this.wire = wire;
    }

    /** OMNeT++ has got this far. */
    void peerIsAt(long time) {
        peerTime = time;
    }

    /** Whether there is something that a model may answer. */
    boolean isUrgent() {
        return isUrgent;
    }

    long crossings() {
        return crossings;
    }

    void reception(int radio, Reception reception, long handle) {
        urge(reception.time());
        wire.answer(Answer.RECEPTION)
                .putInt(radio)
                .putLong(reception.time())
                .putLong(handle)
                .putDouble(reception.powerMw())
                .putDouble(reception.sinr());
    }

    /** Returns the buffer for a handle, which {@link MacSignal#RETRIES_EXCEEDED} needs. */
    ByteBuffer signal(int radio, long time, MacSignal signal, boolean mayBeAnswered) {
        if (mayBeAnswered) {
            urge(time);
        }
        return wire.answer(Answer.SIGNAL).putInt(radio).putLong(time).put((byte) signal.ordinal());
    }

    void switching(int radio, long time) {
        wire.answer(Answer.SWITCHING).putInt(radio).putLong(time);
    }

    /** Says that the radio which was asked about is sending. */
    void sending() {
        wire.answer(Answer.SENDING);
    }

    void scalar(int radio, String module, String name, double value) {
        wire.answer(Answer.SCALAR).putInt(radio);
        wire.putText(module);
        wire.putText(name).putDouble(value);
    }

    /** OMNeT++ may delete a message once the run has passed {@code time}. */
    void releaseAfter(long time, long handle) {
        releases.add(new Release(time, handle));
    }

    /** Hands everything over. */
    void done(long now, long quietUntil) {
        while (!releases.isEmpty() && releases.element().time() < now) {
            wire.answer(Answer.RELEASE).putLong(releases.remove().handle());
        }
        wire.answer(Answer.DONE).putLong(now).putLong(quietUntil);
        isUrgent = false;
        crossings++;
        wire.flush();
    }

    void refuse(String reason) {
        wire.answer(Answer.REFUSAL);
        wire.putText(reason);
        wire.flush();
    }

    private void urge(long time) {
        if (time < peerTime) {
            throw new RunException("a radio has news of " + Time.format(time) + " s, but OMNeT++ is at "
                    + Time.format(peerTime) + " s already");
        }
        isUrgent = true;
    }
}
