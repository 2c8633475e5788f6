package org.venule.core.event;

/** Takes the messages that arrive at a unit. */
@FunctionalInterface
public interface MessageHandler {
    void receive(int sender, Message message);

    /**
     * How long the event that handles {@code message} lasts; see {@link Timer#scheduleAt(long, long)}. Asked just
     * before {@link #receive}, while no other event of the unit runs. It may read the unit's state but not change it.
     */
    default long duration(Message message) {
        return 0;
    }
}
