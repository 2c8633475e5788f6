package org.venule.core.kernel;

import org.jspecify.annotations.Nullable;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;

/** What an event has thrown. Of several failures, every kernel reports the one that a sequential run meets. */
public record EventFailure(Event event, Throwable cause) {
    /** The failure of the earlier event. */
    public static @Nullable EventFailure first(@Nullable EventFailure one, @Nullable EventFailure other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return other.precedes(one) ? other : one;
    }

    private boolean precedes(EventFailure other) {
        if (event instanceof MulticastCursor share
                && other.event instanceof MulticastCursor otherShare
                && !otherShare.precedes(share)) {
            // Copies of one multicast that arrive together have one key.
            return share.precedes(otherShare) || share.copy() < otherShare.copy();
        }
        return event.precedes(other.event);
    }

    /** Throws the cause on the calling thread. */
    public void rethrow() {
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
        if (cause instanceof Error error) {
            throw error;
        }
        throw new RunException("an event fails at " + Time.format(event.time) + " s: " + cause, cause);
    }
}
