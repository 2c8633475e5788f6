package org.venule.strategies.transport;

import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.RunException;

/** The frames to and from one other process. A frame is the length of its body, its kind, and the body. */
final class PeerConnection {
    static final byte DATA = 0;
    static final byte GATHER = 1;
    /** The last frame of a process. Its body is empty, or tells of a failure. */
    static final byte LAST = 2;

    private static final int HEADER_BYTES = Integer.BYTES + 1;
    private static final int MOST_BODY_BYTES = 64 << 20;

    final int peer;
    private final Transport transport;
    /** Holds what waits to be written, from {@link #written} up to its position. */
    private ByteBuffer output = ByteBuffer.allocate(Transport.CHUNK_BYTES);

    private int written;
    /** Holds whole frames from {@link #taken} up to {@link #whole}, and then a part of one up to its position. */
    private ByteBuffer input = ByteBuffer.allocate(2 * Transport.CHUNK_BYTES);

    private int taken;
    private int whole;
    private boolean dead;
    private @Nullable String lastMessage;

    PeerConnection(Transport transport, int peer) {
        this.transport = transport;
        this.peer = peer;
    }

    /** Adds a frame to the output. {@code body} is called again if the buffer was too small for it. */
    void add(byte kind, Consumer<ByteBuffer> body) {
        int start = output.position();
        try {
            body.accept(output.putInt(0).put(kind));
        } catch (BufferOverflowException full) {
            if (output.position(start).remaining() > MOST_BODY_BYTES) {
                throw tooLarge();
            }
            output = withRoom(output, written, 2 * output.remaining() + Transport.CHUNK_BYTES);
            written = 0;
            add(kind, body);
            return;
        } catch (RuntimeException | Error failure) {
            output.position(start);
            throw failure;
        }
        int length = output.position() - start - HEADER_BYTES;
        if (length > MOST_BODY_BYTES) {
            output.position(start);
            throw tooLarge();
        }
        output.putInt(start, length);
    }

    private static RunException tooLarge() {
        return new RunException("a message between processes may take up to " + (MOST_BODY_BYTES >> 20) + " MB");
    }

    /** A buffer that begins with the bytes of {@code buffer} from {@code from} up to its position. */
    private static ByteBuffer withRoom(ByteBuffer buffer, int from, int room) {
        buffer.flip().position(from);
        int needed = buffer.remaining() + room;
        return needed <= buffer.capacity()
                ? buffer.compact()
                : ByteBuffer.allocate(needed + buffer.remaining()).put(buffer);
    }

    int unwrittenBytes() {
        return output.position() - written;
    }

    /** Writes as much as the transport takes. */
    void flush() {
        if (unwrittenBytes() == 0) {
            return;
        }
        ByteBuffer rest = output.slice(written, unwrittenBytes());
        int before;
        do {
            before = rest.position();
            transport.write(peer, rest);
        } while (rest.hasRemaining() && rest.position() > before);
        written += rest.position();
        if (!rest.hasRemaining()) {
            output.clear();
            written = 0;
        }
    }

    boolean isDrained() {
        return dead || (unwrittenBytes() == 0 && transport.isDrained(peer));
    }

    /** Reads once, and tells whether anything came. */
    boolean fill() {
        if (hasLeft()) {
            return false;
        }
        if (input.remaining() < Transport.CHUNK_BYTES) {
            input = withRoom(input, taken, Transport.CHUNK_BYTES);
            whole -= taken;
            taken = 0;
        }
        int length = transport.read(peer, input);
        dead = length == Transport.ENDED;
        findWholeFrames();
        return length > 0;
    }

    private void findWholeFrames() {
        while (input.position() - whole >= HEADER_BYTES) {
            int length = input.getInt(whole);
            byte kind = input.get(whole + Integer.BYTES);
            if (length < 0 || length > MOST_BODY_BYTES || kind < DATA || kind > LAST) {
                dead = true;
                throw new RunException("what comes from process " + peer + " is damaged");
            }
            if (input.position() - whole - HEADER_BYTES < length) {
                return;
            }
            if (kind == LAST) {
                lastMessage = StandardCharsets.UTF_8
                        .decode(input.slice(whole + HEADER_BYTES, length))
                        .toString();
                return;
            }
            whole += HEADER_BYTES + length;
        }
    }

    boolean nextIs(byte kind) {
        return taken < whole && input.get(taken + Integer.BYTES) == kind;
    }

    /** The body of the next frame, which is valid until the next {@link #fill}. */
    ByteBuffer take() {
        ByteBuffer body = input.slice(taken + HEADER_BYTES, input.getInt(taken));
        taken += HEADER_BYTES + body.remaining();
        return body;
    }

    void discardInput() {
        taken = whole;
    }

    boolean hasLeft() {
        return dead || lastMessage != null;
    }

    /** What the peer said when it left, or null if it is still there or has died. */
    @Nullable
    String lastMessage() {
        return lastMessage;
    }
}
