package org.venule.scenarios.coupling.python;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;

/**
 * The frames between Venule and the package's {@code _connection.py}. A frame is the length of its body, its kind and
 * its body, all little-endian. Each request gets one answer. One thread uses it at a time.
 *
 * <p>Waking a thread takes longer than a short step. So it polls for a moment, as long as requests have come quickly.
 */
final class PythonWire implements AutoCloseable {
    static final int VERSION = 1;

    /** In the order of their numbers on the wire, as are the answers. The last two are not sent. */
    enum Request {
        OPEN,
        RESET,
        STEP,
        FINISH,
        RESULTS,
        NONE_YET,
        CLOSED
    }

    enum Reply {
        DONE,
        STATE,
        FILES,
        RUN_FAILURE,
        BAD_INPUT,
        BAD_ACTION
    }

    private static final int HEADER_BYTES = 2 * Integer.BYTES;
    private static final int FIRST_BYTES = 1 << 16;
    private static final long POLL_NANOS = 200_000;
    private static final long WAIT_MILLIS = 100;
    private static final Request[] REQUESTS = Request.values();

    private final SocketChannel channel;
    private final Selector selector;
    private final SelectionKey key;
    private ByteBuffer input = allocate(FIRST_BYTES);
    private ByteBuffer output = allocate(FIRST_BYTES);
    private boolean polls;
    private boolean isClosed;

    PythonWire(SocketChannel channel) throws IOException {
        this.channel = channel;
        selector = Selector.open();
        key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    }

    /** Waits a tenth of a second at most for a request to begin. Its body is then in {@link #body}. */
    Request receive() {
        long since = System.nanoTime();
        input.clear();
        try {
            while (read() == 0 && polls && System.nanoTime() - since < POLL_NANOS) {
                Thread.yield();
            }
            if (input.position() == 0) {
                select();
                read();
                polls = System.nanoTime() - since < POLL_NANOS;
            }
            if (input.position() == 0) {
                return Request.NONE_YET;
            }
            fill(HEADER_BYTES);
            fill(HEADER_BYTES + input.getInt(0));
        } catch (IOException e) {
            isClosed = true;
            return Request.CLOSED;
        }
        input.flip().position(HEADER_BYTES);
        return REQUESTS[input.getInt(Integer.BYTES)];
    }

    ByteBuffer body() {
        return input;
    }

    /** The next bytes of the body, after their number. */
    byte[] bytes() {
        byte[] bytes = new byte[input.getInt()];
        input.get(bytes);
        return bytes;
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    /** Begins an answer, in place of any that has not been sent. */
    PythonWire begin(Reply kind) {
        output.clear().putInt(0).putInt(kind.ordinal());
        return this;
    }

    /** The answer's buffer, with room for that many more bytes. */
    ByteBuffer room(int bytes) {
        if (output.remaining() < bytes) {
            output = allocate(Math.addExact(output.position(), Math.max(bytes, output.position())))
                    .put(output.flip());
        }
        return output;
    }

    PythonWire putText(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        room(Long.BYTES + bytes.length).putLong(bytes.length).put(bytes);
        return align();
    }

    /** Pads the answer to a multiple of eight bytes, so that NumPy can use its arrays where they lie. */
    PythonWire align() {
        while (output.position() % Long.BYTES != 0) {
            room(1).put((byte) 0);
        }
        return this;
    }

    /** Sends the answer. If nobody takes it, the next {@link #receive} says so. */
    void send() {
        output.putInt(0, output.position() - HEADER_BYTES).flip();
        try {
            channel.write(output);
            while (output.hasRemaining()) {
                key.interestOps(SelectionKey.OP_WRITE);
                select();
                key.interestOps(SelectionKey.OP_READ);
                channel.write(output);
            }
        } catch (IOException e) {
            isClosed = true;
        }
    }

    @Override
    public void close() throws IOException {
        selector.close();
    }

    private int read() throws IOException {
        int count = isClosed ? -1 : channel.read(input);
        if (count < 0) {
            throw new IOException("the other end has closed");
        }
        return count;
    }

    private void fill(int bytes) throws IOException {
        if (bytes > input.capacity()) {
            input = allocate(bytes).put(input.flip());
        }
        while (input.position() < bytes) {
            if (read() == 0) {
                select();
            }
        }
    }

    private void select() throws IOException {
        selector.select(ready -> {}, WAIT_MILLIS);
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
