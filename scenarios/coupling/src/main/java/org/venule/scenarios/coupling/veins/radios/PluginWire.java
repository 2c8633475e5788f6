package org.venule.scenarios.coupling.veins.radios;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.venule.core.failure.RunException;

/**
 * The bytes between Venule and the plug-in's {@code Client.cc}: a stream of commands, and one of answers. The client
 * writes only while Venule reads and the other way round, so answers are collected until a command asks for them.
 */
final class PluginWire {
    static final int VERSION = 1;

    /** In the order of the client's enum of the same name, as are the next three. */
    enum Command {
        START,
        ENTER,
        BUILDINGS,
        SCENE,
        SEND,
        TUNE,
        LISTEN,
        LEAVE,
        GRANT,
        END,
        ACKNOWLEDGE_WITH,
        ASK_IF_SENDING
    }

    enum Answer {
        RECEPTION,
        SIGNAL,
        RELEASE,
        SWITCHING,
        SCALAR,
        DONE,
        REFUSAL,
        SENDING
    }

    enum MacSignal {
        BUSY,
        IDLE,
        SENT_PACKET,
        SENT_ACK,
        COLLISION,
        RETRIES_EXCEEDED
    }

    enum Audience {
        NOBODY,
        STATISTICS,
        MODEL
    }

    private static final int FIRST_BYTES = 1 << 16;
    private static final int LONGEST_FIXED_ANSWER = 64;
    private static final Command[] COMMANDS = Command.values();
    private static final Audience[] AUDIENCES = Audience.values();

    private final ByteChannel channel;
    private ByteBuffer input = allocate(FIRST_BYTES).limit(0);
    private ByteBuffer output = allocate(FIRST_BYTES);
    private long waitedNanos;

    PluginWire(ByteChannel channel) {
        this.channel = channel;
    }

    /** How long it has waited for commands. */
    double waitedSeconds() {
        return waitedNanos / 1e9;
    }

    Command command() {
        return COMMANDS[next(1).get()];
    }

    Audience audience() {
        return AUDIENCES[next(1).get()];
    }

    boolean flag() {
        return next(1).get() != 0;
    }

    int integer() {
        return next(Integer.BYTES).getInt();
    }

    /** A time or a handle. */
    long wide() {
        return next(Long.BYTES).getLong();
    }

    double real() {
        return next(Double.BYTES).getDouble();
    }

    String text() {
        byte[] bytes = new byte[integer()];
        next(bytes.length).get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (int left = integer(); left > 0; left--) {
            parameters.put(text(), text());
        }
        return parameters;
    }

    /** Begins an answer, and returns the buffer for its numbers. */
    ByteBuffer answer(Answer kind) {
        return room(0).put((byte) kind.ordinal());
    }

    /** Adds a text to an answer, and returns the buffer for the numbers after it. */
    ByteBuffer putText(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return room(bytes.length).putInt(bytes.length).put(bytes);
    }

    void flush() {
        output.flip();
        try {
            while (output.hasRemaining()) {
                channel.write(output);
            }
        } catch (IOException e) {
            throw lost();
        } finally {
            output.clear();
        }
    }

    private ByteBuffer room(int bytes) {
        if (output.remaining() < bytes + LONGEST_FIXED_ANSWER) {
            output = allocate(2 * (output.capacity() + bytes)).put(output.flip());
        }
        return output;
    }

    private ByteBuffer next(int bytes) {
        if (input.remaining() < bytes) {
            input = bytes > input.capacity() ? allocate(bytes).put(input) : input.compact();
            long since = System.nanoTime();
            try {
                while (input.position() < bytes) {
                    if (channel.read(input) < 0) {
                        throw lost();
                    }
                }
            } catch (IOException e) {
                throw lost();
            } finally {
                input.flip();
                waitedNanos += System.nanoTime() - since;
            }
        }
        return input;
    }

    private static RunException lost() {
        return new RunException("OMNeT++ has stopped before the end of its run");
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }
}
