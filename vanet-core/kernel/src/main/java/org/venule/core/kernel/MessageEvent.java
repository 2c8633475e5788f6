package org.venule.core.kernel;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;

/** A message on its way to a unit. */
final class MessageEvent extends UnitEvent {
    private final Message message;

    /** The next in its {@link EventQueue}, if that has no place of its own in the heap. */
    @Nullable
    MessageEvent follower;

    MessageEvent(KernelUnit target, int targetId, Message message) {
        super(target, targetId);
        this.message = message;
    }

    /** Whether no key can lie between the other's and this one's. */
    boolean comesRightAfter(MessageEvent other) {
        return time == other.time
                && sequence == other.sequence + 1
                && source == other.source
                && scheduledAt == other.scheduledAt
                && depth == other.depth;
    }

    @Override
    long duration() {
        return target.checkDuration(target.messageHandler().duration(message));
    }

    @Override
    public long earliestEffect() {
        return time;
    }

    @Override
    int fetch() {
        return (int) time + (message instanceof Record ? 1 : 0);
    }

    @Override
    void run() {
        target.messageHandler().receive(source, message);
    }
}
