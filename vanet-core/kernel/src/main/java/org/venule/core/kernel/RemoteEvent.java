package org.venule.core.kernel;

import java.util.Objects;
import org.venule.core.event.Message;
import org.venule.core.event.Multicast;
import org.venule.core.event.SentMulticast;

/**
 * A message or a multicast on its way to another process. It carries its whole key, so it takes the same place among
 * the events there as it would in a sequential run.
 *
 * @param target the id of the receiver, or {@link #MANY} for a multicast
 * @param content the {@link Message} or the {@link Multicast}
 */
public record RemoteEvent(
        long time, int depth, long scheduledAt, int source, long sequence, int target, Object content) {
    public static final int MANY = -1;

    static RemoteEvent of(Event event, int target, Object content) {
        return new RemoteEvent(
                event.time, event.depth, event.scheduledAt, event.source, event.sequence, target, content);
    }

    Event toEvent(UnitTable units) {
        if (target == MANY) {
            return new MulticastCursor(new SentMulticast((Multicast) content, scheduledAt, source, sequence));
        }
        Event event = new MessageEvent(Objects.requireNonNull(units.get(target)), target, (Message) content);
        event.time = time;
        event.depth = depth;
        event.scheduledAt = scheduledAt;
        event.source = source;
        event.sequence = sequence;
        return event;
    }
}
