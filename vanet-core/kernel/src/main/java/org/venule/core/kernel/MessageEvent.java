package org.venule.core.kernel;

import org.venule.core.event.Message;

/** A message on its way to a unit. */
final class MessageEvent extends UnitEvent {
    private final Message message;

    MessageEvent(KernelUnit target, int targetId, Message message) {
        super(target, targetId);
        this.message = message;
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
