package org.venule.strategies.partition;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import org.venule.core.event.Message;
import org.venule.core.event.Multicast;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.RemoteEvent;

/** The bytes of an event between processes: its whole key, its target and its record. */
final class EventCodec {
    private static final String DAMAGED = "an event from another process is damaged";

    private final ValueCodec values;

    EventCodec(List<Class<? extends Record>> types) {
        values = new ValueCodec(types);
    }

    long signature() {
        return values.signature();
    }

    void write(ByteBuffer bytes, RemoteEvent event) {
        bytes.putLong(event.time())
                .putInt(event.depth())
                .putLong(event.scheduledAt())
                .putInt(event.source())
                .putLong(event.sequence())
                .putInt(event.target());
        values.write(bytes, event.content());
    }

    /** Reads an event that fills {@code bytes}. */
    RemoteEvent read(ByteBuffer bytes) {
        try {
            RemoteEvent event = new RemoteEvent(
                    bytes.getLong(),
                    bytes.getInt(),
                    bytes.getLong(),
                    bytes.getInt(),
                    bytes.getLong(),
                    bytes.getInt(),
                    values.read(bytes));
            Class<?> expected = event.target() == RemoteEvent.MANY ? Multicast.class : Message.class;
            if (bytes.hasRemaining() || !expected.isInstance(event.content())) {
                throw new RunException(DAMAGED);
            }
            return event;
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | NullPointerException damage) {
            throw new RunException(DAMAGED, damage);
        }
    }
}
