package org.venule.strategies.transport;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * The processes of an MPI job, through sends and receives that do not block. MPI keeps the messages between two
 * processes in order, and its launcher ends the job when a process dies. A process can start MPI only once.
 */
final class MpiTransport extends Transport {
    /** Below the size up to which Open MPI sends at once, without first asking the receiver. */
    private static final int MESSAGE_BYTES = 4000;

    private static final int SENDS_IN_FLIGHT = 64;
    private static final int TAG = 0;

    /** The memory of one send or receive, which MPI uses until the request is done. */
    private record Slot(Memory data, ByteBuffer bytes, Memory request) {
        static Slot allocate() {
            Memory data = new Memory(MESSAGE_BYTES);
            return new Slot(data, data.getByteBuffer(0, MESSAGE_BYTES), new Memory(Native.POINTER_SIZE));
        }
    }

    private static final class Peer {
        final Slot receive = Slot.allocate();
        final Queue<Slot> sends = new ArrayDeque<>();
    }

    private final NativeLibrary library;
    private final Pointer world;
    private final Pointer byteType;
    private final Memory status = new Memory(OpenMpi.STATUS_BYTES);
    private final Memory answer = new Memory(Integer.BYTES);
    /** Reads the answer without a further native call. */
    private final ByteBuffer answerBytes =
            answer.getByteBuffer(0, Integer.BYTES).order(ByteOrder.nativeOrder());

    private final ArrayDeque<Slot> free = new ArrayDeque<>();
    private final Peer[] states;

    static MpiTransport join() {
        NativeLibrary library = OpenMpi.load();
        Pointer world = library.getGlobalVariableAddress("ompi_mpi_comm_world");
        IntByReference rank = new IntByReference();
        IntByReference size = new IntByReference();
        OpenMpi.initThread(null, null, OpenMpi.THREAD_FUNNELED, new Memory(Integer.BYTES));
        OpenMpi.commRank(world, rank.getPointer());
        OpenMpi.commSize(world, size.getPointer());
        return new MpiTransport(library, world, rank.getValue(), size.getValue());
    }

    private MpiTransport(NativeLibrary library, Pointer world, int rank, int size) {
        super(rank, size);
        this.library = library;
        this.world = world;
        byteType = library.getGlobalVariableAddress("ompi_mpi_byte");
        states = Stream.generate(Peer::new).limit(size).toArray(Peer[]::new);
        Arrays.stream(peers).forEach(this::expect);
    }

    @Override
    void write(int peer, ByteBuffer bytes) {
        Queue<Slot> sends = states[peer].sends;
        if (sends.size() == SENDS_IN_FLIGHT && !reclaim(sends)) {
            return;
        }
        Slot slot = free.isEmpty() ? Slot.allocate() : free.pop();
        int length = Math.min(bytes.remaining(), MESSAGE_BYTES);
        slot.bytes().put(0, bytes, bytes.position(), length);
        bytes.position(bytes.position() + length);
        OpenMpi.isend(slot.data(), length, byteType, peer, TAG, world, slot.request());
        sends.add(slot);
    }

    @Override
    boolean isDrained(int peer) {
        Queue<Slot> sends = states[peer].sends;
        while (!sends.isEmpty()) {
            if (!reclaim(sends)) {
                return false;
            }
        }
        return true;
    }

    private boolean reclaim(Queue<Slot> sends) {
        if (!isDone(sends.element())) {
            return false;
        }
        free.push(sends.remove());
        return true;
    }

    @Override
    int read(int peer, ByteBuffer bytes) {
        Slot slot = states[peer].receive;
        if (!isDone(slot)) {
            return 0;
        }
        OpenMpi.getCount(status, byteType, answer);
        int length = answerBytes.getInt(0);
        bytes.put(slot.bytes().slice(0, length));
        expect(peer);
        return length;
    }

    private void expect(int peer) {
        Slot slot = states[peer].receive;
        OpenMpi.irecv(slot.data(), MESSAGE_BYTES, byteType, peer, TAG, world, slot.request());
    }

    private boolean isDone(Slot slot) {
        OpenMpi.test(slot.request(), answer, status);
        return answerBytes.getInt(0) != 0;
    }

    /** Finalising waits for all processes. One that leaves without it makes the launcher end the others. */
    @Override
    void close(boolean together) {
        if (together) {
            Arrays.stream(peers).forEach(peer -> {
                OpenMpi.cancel(states[peer].receive.request());
                OpenMpi.wait(states[peer].receive.request(), status);
            });
            library.getFunction("MPI_Finalize").invokeInt(new Object[0]);
        }
    }
}
