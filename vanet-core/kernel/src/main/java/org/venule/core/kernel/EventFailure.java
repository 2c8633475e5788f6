package org.venule.core.kernel;

import java.util.Arrays;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;

/** What an event has thrown, with the event's key. */
final class EventFailure {
    private final long[] key;
    private final Throwable cause;

    /** @param copy tells apart the copies in a pass over a multicast, which have one key */
    EventFailure(Event event, int copy, Throwable cause) {
        key = new long[] {event.time, event.depth, event.scheduledAt, event.source, event.sequence, event.copy, copy};
        this.cause = cause;
    }

    boolean precedes(EventFailure other) {
        return Arrays.compare(key, other.key) < 0;
    }

    void rethrow() {
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
        if (cause instanceof Error error) {
            throw error;
        }
        throw new RunException("an event fails at " + Time.format(key[0]) + " s: " + cause, cause);
    }
}
