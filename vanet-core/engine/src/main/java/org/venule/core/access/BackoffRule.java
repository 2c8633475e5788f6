package org.venule.core.access;

/**
 * Chooses the contention window and the backoff of IEEE 802.11p. Each time that a queue backs off, the rule is asked
 * for both, in this order. The default methods are the standard's rule (IEEE 802.11-2012, 9.19.2.5).
 */
public interface BackoffRule extends AccessRule {
    /** The widest window that the standard's parameters can express. */
    int WIDEST_WINDOW = 32_767;

    /** Binary exponential backoff. */
    BackoffRule STANDARD = new BackoffRule() {};

    /** The queue's window from now on, from 0 to {@link #WIDEST_WINDOW}. */
    default int window(Contention contention) {
        return switch (contention.cause()) {
            case SENT, GIVEN_UP -> contention.minWindow();
            case RETRY, INTERNAL_COLLISION -> Math.min(contention.maxWindow(), 2 * contention.window() + 1);
            case BUSY, GUARD -> contention.window();
        };
    }

    /** The idle slots that the queue counts down, from 0 to the window that has just been chosen. */
    default int slots(Contention contention, int window) {
        return contention.draw(window);
    }
}
