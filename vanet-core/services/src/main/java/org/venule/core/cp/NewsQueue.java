package org.venule.core.cp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.venule.core.etsi.Cam;
import org.venule.core.event.Message;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/**
 * What CAMs and CPMs have told a node since its {@link ObjectTable} was last read: an item for each sender and each
 * object. A message is in the processor's cache while it is delivered, and the table is not. So this takes from the
 * message all that merging needs, and the table comes into the cache once for many receptions.
 */
final class NewsQueue {
    // In place of an object's number, for the sender itself.
    static final int SENDER_OF_CAM = -2;
    static final int SENDER_OF_CPM = -3;

    /** Takes one item. {@code state} is null for a sender. */
    interface Reader {
        void read(int object, long time, Packet packet, int sender, @Nullable PerceivedObject state);
    }

    /** For each item its time, and then its sender in the high half and its object in the low one. */
    private long[] numbers = {};

    private Packet[] packets = {};
    private @Nullable PerceivedObject[] states = {};
    private int size;
    private long cpms;

    /** Ignores all other messages. */
    void add(Reception reception) {
        Packet packet = reception.packet();
        Message message = packet.message();
        int sender =
                packet.header() instanceof GeoHeader header ? header.source().address() : reception.sender();
        if (message instanceof Cam cam) {
            add(SENDER_OF_CAM, cam.generatedAt(), packet, sender, null);
        } else if (message instanceof Cpm cpm) {
            cpms++;
            add(SENDER_OF_CPM, cpm.referenceTime(), packet, sender, null);
            for (int at = 0; at < cpm.objects().size(); at++) {
                PerceivedObject object = cpm.objects().get(at);
                add(object.trueObject(), object.measurementTime(), packet, sender, object);
            }
        }
    }

    private void add(int object, long time, Packet packet, int sender, @Nullable PerceivedObject state) {
        if (size == packets.length) {
            packets = Arrays.copyOf(packets, 2 * size + 8);
            states = Arrays.copyOf(states, packets.length);
            numbers = Arrays.copyOf(numbers, 2 * packets.length);
        }
        numbers[2 * size] = time;
        numbers[2 * size + 1] = (long) sender << Integer.SIZE | Integer.toUnsignedLong(object);
        packets[size] = packet;
        states[size++] = state;
    }

    /** Hands over all items in the order of their arrival, and forgets them. */
    void drainTo(Reader reader) {
        for (int at = 0; at < size; at++) {
            long both = numbers[2 * at + 1];
            reader.read((int) both, numbers[2 * at], packets[at], (int) (both >> Integer.SIZE), states[at]);
        }
        size = 0;
    }

    long receivedCpms() {
        return cpms;
    }
}
