package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.BROADCASTS;
import static org.venule.phy.sidelink.SidelinkTable.COPIES;
import static org.venule.phy.sidelink.SidelinkTable.DATA_SINR;
import static org.venule.phy.sidelink.SidelinkTable.FLOOR;
import static org.venule.phy.sidelink.SidelinkTable.MIN_POWER;
import static org.venule.phy.sidelink.SidelinkTable.POOL;
import static org.venule.phy.sidelink.SidelinkTable.REPORT_SLOT;
import static org.venule.phy.sidelink.SidelinkTable.UNICASTS;
import static org.venule.phy.sidelink.SidelinkTable.WATCHED;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Deliveries;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.Prefetcher;

/**
 * Receives for all radios of one sidelink in one partition. All copies of a frame start and end together, so the
 * kernel's two passes stand where their events would. The first writes each copy into its radio's {@link CopyLog}, and
 * the second has the {@link SlotDecider} decode it. Only a packet that is handed up gets an event.
 *
 * <p>A pass touches a radio's objects only to empty its log, and for watchers, repeated packets and other pools. For
 * one thread.
 */
final class SidelinkBank implements CopyHandler {
    private static final int CENTRE = 1;

    private final SidelinkTable table;
    private final SlotDecider decider;
    private final PacketCounter counter;
    private final Prefetcher<NicUser> users = new Prefetcher<>(NicUser::prefetch);

    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    @SuppressWarnings("unused")
    private long prefetched;

    SidelinkBank(SidelinkTable table, Deliveries deliveries) {
        this.table = table;
        decider = new SlotDecider(table);
        counter = new PacketCounter(table, deliveries);
    }

    @Override
    public int firstPass(SentMulticast multicast, int[] copies, int count) {
        AirFrame frame = (AirFrame) multicast.content();
        int[] units = frame.receivers();
        int allocation = AllocationCatalogue.UNKNOWN;
        int pool = AllocationCatalogue.UNKNOWN;
        if (frame instanceof SidelinkFrame sidelink) {
            allocation = table.catalogue().numberOf(sidelink.allocation);
            pool = allocation == AllocationCatalogue.UNKNOWN ? pool : table.catalogue().numberOf(sidelink.allocation.pool());
        }
        prefetch(units, copies, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int copy = copies[i];
            int radio = table.radioOf(units[copy]);
            if (frame.isBelow(copy, table.getDouble(radio, FLOOR))) {
                continue;
            }
            table.count(radio, COPIES);
            double powerMw = frame.powerMw(copy, CENTRE);
            if (table.get(radio, POOL) == pool) {
                log(radio, (SidelinkFrame) frame, allocation, powerMw);
                copies[kept] = copy;
                kept += powerMw >= table.getDouble(radio, MIN_POWER) ? 1 : 0;
            } else {
                table.receiver(radio).sensor().addForeign(frame, frame.arrivals()[copy], powerMw);
            }
        }
        return kept;
    }

    /** One loop can wait for the memory of many radios at once. */
    private void prefetch(int[] units, int[] copies, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int radio = table.radioOf(units[copies[i]]);
            sum += table.get(radio, FLOOR) + table.get(radio, DATA_SINR) + CopyLog.prefetch(table.log(radio));
        }
        prefetched = sum;
    }

    private void log(int radio, SidelinkFrame frame, int allocation, double powerMw) {
        if (CopyLog.isFull(table.log(radio)) || frame.slot >= table.get(radio, REPORT_SLOT)) {
            table.receiver(radio).sensor().advanceTo(frame.start());
            table.growLog(radio);
        }
        CopyLog.add(table.log(radio), frame.slot, frame.transmission().sender(), allocation, powerMw);
    }

    @Override
    public int secondPass(SentMulticast multicast, int[] copies, int count) {
        SidelinkFrame frame = (SidelinkFrame) multicast.content();
        int[] units = frame.receivers();
        Packet packet = frame.transmission().packet();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int copy = copies[i];
            int radio = table.radioOf(units[copy]);
            if (receive(radio, frame, copy) && (packet.isBroadcast() || packet.destination() == units[copy])) {
                table.count(radio, packet.isBroadcast() ? BROADCASTS : UNICASTS);
                users.add(table.user(radio));
                copies[kept++] = copy;
            }
        }
        users.fetch();
        return kept;
    }

    /** Tells whether this copy is the first of its packet that the radio decodes. */
    private boolean receive(int radio, SidelinkFrame frame, int copy) {
        double powerMw = frame.powerMw(copy, CENTRE);
        double distanceMeters = frame.group().distanceMeters(copy);
        RepeatedPackets.Attempt attempt =
                frame.isRepeated ? table.receiver(radio).repeated().attemptAt(frame, distanceMeters, counter) : null;
        Loss loss = decider.decide(radio, frame, copy, attempt);
        table.addToHash(radio, frame.end() ^ Double.doubleToRawLongBits(powerMw));
        table.addToHash(
                radio, (long) frame.transmission().sender() << Byte.SIZE | (loss == null ? 0 : 1 + loss.ordinal()));
        if (attempt == null) {
            counter.count(radio, frame.isCounted, distanceMeters, loss);
        } else if (attempt.isDecoded()) {
            return false;
        } else {
            attempt.note(loss);
        }
        if (table.hasFlag(radio, WATCHED)) {
            publish(radio, frame, copy, loss);
        }
        return loss == null;
    }

    private void publish(int radio, SidelinkFrame frame, int copy, @Nullable Loss loss) {
        double sinr = loss == null ? table.getDouble(radio, DATA_SINR) : Double.NaN;
        double distanceMeters = frame.group().distanceMeters(copy);
        Fate fate = new Fate(frame.transmission(), frame.end(), distanceMeters, frame.powerMw(copy, CENTRE), loss, sinr);
        table.receiver(radio).fates().publish(fate);
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {
        SidelinkFrame frame = (SidelinkFrame) multicast.content();
        int radio = table.radioOf(frame.receivers()[copy]);
        double sinr = table.getDouble(radio, DATA_SINR);
        table.user(radio).deliver(new Reception(frame.transmission(), frame.end(), frame.powerMw(copy, CENTRE), sinr));
    }
}
