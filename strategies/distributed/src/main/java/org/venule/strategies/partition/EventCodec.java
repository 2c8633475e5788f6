package org.venule.strategies.partition;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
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
        try {
            values.write(bytes, Object.class, event.content(), 0);
        } catch (ReflectiveOperationException failure) {
            throw uncopyable(failure);
        }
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
                    Objects.requireNonNull(values.read(bytes, Object.class, 0)));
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
        } catch (ReflectiveOperationException failure) {
            throw uncopyable(failure);
        }
    }

    private static RunException uncopyable(ReflectiveOperationException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        return new RunException("a message cannot be copied to another process: " + cause, cause);
    }
}
