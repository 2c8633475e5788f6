package org.venule.phy.sidelink;

import static org.venule.phy.medium.ReceiverTable.WATCHED;
import static org.venule.phy.sidelink.AllocationCatalogue.NONE;
import static org.venule.phy.sidelink.SidelinkTable.BROADCASTS;
import static org.venule.phy.sidelink.SidelinkTable.CONTROL_LOST;
import static org.venule.phy.sidelink.SidelinkTable.COPIES;
import static org.venule.phy.sidelink.SidelinkTable.FLOOR;
import static org.venule.phy.sidelink.SidelinkTable.MIN_POWER;
import static org.venule.phy.sidelink.SidelinkTable.POOL;
import static org.venule.phy.sidelink.SidelinkTable.REPORT_SLOT;
import static org.venule.phy.sidelink.SidelinkTable.SINR;
import static org.venule.phy.sidelink.SidelinkTable.UNICASTS;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Deliveries;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateStream;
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
    private final AllocationCatalogue catalogue;
    private final SlotDecider decider;
    private final PacketCounter counter;
    private final Prefetcher<NicUser> users = new Prefetcher<>(NicUser::prefetch);
    private final Prefetcher<FateStream> watchers = new Prefetcher<>(FateStream::prefetch);

    // For each copy of the second pass at hand. Only those of a repeated packet have an attempt.
    private int[] radios = {};
    private int[] verdicts = {};
    private final List<RepeatedPackets.Attempt> attempts = new ArrayList<>();

    SidelinkBank(SidelinkTable table, Deliveries deliveries) {
        this.table = table;
        catalogue = table.catalogue();
        decider = new SlotDecider(table);
        counter = new PacketCounter(table, deliveries);
    }

    @Override
    public int firstPass(SentMulticast multicast, int[] copies, int count) {
        AirFrame frame = (AirFrame) multicast.content();
        int[] units = frame.receivers();
        int allocation = frame instanceof SidelinkFrame sidelink ? catalogue.numberOf(sidelink.allocation) : NONE;
        int pool = catalogue.poolOf(allocation);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int copy = copies[i];
            int radio = table.indexOf(units[copy]);
            if (frame.isBelow(copy, table.getDouble(radio, FLOOR))) {
                continue;
            }
            table.add(radio, COPIES, 1);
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
        findRadios(frame.receivers(), copies, count);
        decider.measure(frame, radios, count);
        if (frame.isRepeated) {
            findAttempts(frame, copies, count);
        }
        decider.judge(frame, copies, radios, count, verdicts);
        int decoded = 0;
        for (int i = 0; i < count; i++) {
            int copy = copies[i];
            copies[decoded] = copy;
            decoded += record(frame, i, copy) ? Verdict.decoded(verdicts[i]) : 0;
        }
        return keepAddressed(frame, copies, decoded);
    }

    private void findRadios(int[] units, int[] copies, int count) {
        radios = IntArrays.grow(radios, count);
        verdicts = IntArrays.grow(verdicts, count);
        for (int i = 0; i < count; i++) {
            radios[i] = table.indexOf(units[copies[i]]);
            if (table.hasFlag(radios[i], WATCHED)) {
                watchers.add(table.fates(radios[i]));
            }
        }
        watchers.fetch();
    }

    private void findAttempts(SidelinkFrame frame, int[] copies, int count) {
        attempts.clear();
        for (int i = 0; i < count; i++) {
            attempts.add(table.receiver(radios[i]).repeated().attemptAt(frame, copies[i], counter));
            decider.combine(i, attempts.get(i));
        }
    }

    /** Counts and publishes a verdict. Tells whether the radio was still missing the packet. */
    private boolean record(SidelinkFrame frame, int index, int copy) {
        int radio = radios[index];
        int verdict = verdicts[index];
        double powerMw = frame.powerMw(copy, CENTRE);
        double distanceMeters = frame.group().distanceMeters(copy);
        double sinr = decider.dataSinr(index);
        table.setDouble(radio, SINR, sinr);
        table.add(radio, CONTROL_LOST, Verdict.controlLosses(verdict));
        long sinrBits = Long.rotateLeft(Double.doubleToLongBits(sinr), Integer.SIZE);
        // A frame's start names its sender too.
        table.addToHash(
                radio, (sinrBits ^ Double.doubleToRawLongBits(powerMw)) + frame.start() * Verdict.COUNT + verdict);
        if (!frame.isRepeated) {
            counter.count(radio, verdict, frame.isCounted, distanceMeters);
        } else if (!attempts.get(index).note(verdict, sinr, decider.dataSnr(index))) {
            return false;
        }
        if (table.hasFlag(radio, WATCHED)) {
            Loss loss = Verdict.lossOf(verdict);
            double shown = loss == null ? sinr : Double.NaN;
            Fate fate = new Fate(frame.transmission(), frame.end(), distanceMeters, powerMw, loss, shown);
            table.fates(radio).publish(fate);
        }
        return true;
    }

    /** Keeps the decoded copies that their radios hand up. */
    private int keepAddressed(SidelinkFrame frame, int[] copies, int count) {
        Packet packet = frame.transmission().packet();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int unit = frame.receivers()[copies[i]];
            if (packet.isBroadcast() || packet.destination() == unit) {
                table.add(table.indexOf(unit), packet.isBroadcast() ? BROADCASTS : UNICASTS, 1);
                users.add(table.user(table.indexOf(unit)));
                copies[kept++] = copies[i];
            }
        }
        users.fetch();
        return kept;
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {
        SidelinkFrame frame = (SidelinkFrame) multicast.content();
        int radio = table.indexOf(frame.receivers()[copy]);
        double sinr = table.getDouble(radio, SINR);
        table.user(radio).deliver(new Reception(frame.transmission(), frame.end(), frame.powerMw(copy, CENTRE), sinr));
    }
}
