package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.BLOCK_NOISE;
import static org.venule.phy.sidelink.SidelinkTable.CONTROL_LOST;
import static org.venule.phy.sidelink.SidelinkTable.DATA_SINR;
import static org.venule.phy.sidelink.SidelinkTable.HAS_FOREIGN_ENERGY;
import static org.venule.phy.sidelink.SidelinkTable.SENDING_SLOT;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.random.RandomStream;
import org.venule.phy.propagation.Emission;
import org.venule.phy.sidelink.errors.ErrorCurve;
import org.venule.phy.sidelink.pool.Allocation;

/**
 * Decodes a copy at its end against all the others of its slot: first its control information, and then its data. A
 * radio locks on to nothing, and decodes nothing in a slot in which it sends. For one thread.
 */
final class SlotDecider {
    private final SidelinkTable table;
    private final AllocationCatalogue catalogue;

    // Of the copy at hand: the interference in the blocks of its two parts, and its place in the radio's log.
    private double againstControlMw;
    private double againstDataMw;
    private int place;

    SlotDecider(SidelinkTable table) {
        this.table = table;
        catalogue = table.catalogue();
    }

    /**
     * Returns null if the copy is decoded. The cause of a loss is noise if the same draws would have lost it without
     * interference. Control information that is decoded goes into the log, and the SINR of its data into the row.
     *
     * @param attempt at the packet, if that is sent more than once
     */
    @Nullable
    Loss decide(int radio, SidelinkFrame frame, int copy, RepeatedPackets.@Nullable Attempt attempt) {
        if (table.get(radio, SENDING_SLOT) == frame.slot) {
            return Loss.SENDING;
        }
        long[] log = table.log(radio);
        sumInterference(radio, log, frame);
        RandomStream draws = frame.group().emission().draws(frame.receivers()[copy], Emission.DECIDER_DRAWS);
        double controlDraw = draws.nextDouble();
        double dataDraw = draws.nextDouble();
        Allocation allocation = frame.allocation;
        double powerMw = CopyLog.powerMwOf(log, place);
        double controlMw = powerMw * allocation.controlShare();
        double dataMw = powerMw * allocation.dataShare();
        double controlNoiseMw = table.getDouble(radio, BLOCK_NOISE) * allocation.control().count();
        double dataNoiseMw = table.getDouble(radio, BLOCK_NOISE) * allocation.data().count();
        double dataSnr = dataMw / dataNoiseMw + (attempt == null ? 0 : attempt.snr());

        ErrorCurve controlCurve = table.controlCurve(radio);
        if (controlDraw < controlCurve.errorRate(controlMw / (controlNoiseMw + againstControlMw))) {
            table.count(radio, CONTROL_LOST);
            boolean isNoise = controlDraw < controlCurve.errorRate(controlMw / controlNoiseMw)
                    || dataDraw < frame.dataCurve.errorRate(dataSnr);
            return isNoise ? Loss.NOISE : Loss.INTERFERENCE;
        }
        CopyLog.setControl(log, place, frame.controlBits);

        double dataSinr = dataMw / (dataNoiseMw + againstDataMw);
        if (attempt != null) {
            dataSinr += attempt.sinr();
            attempt.keep(dataSinr, dataSnr);
        }
        table.setDouble(radio, DATA_SINR, dataSinr);
        table.addToHash(radio, Double.doubleToRawLongBits(dataSinr));
        if (dataDraw >= frame.dataCurve.errorRate(dataSinr)) {
            return null;
        }
        return dataDraw < frame.dataCurve.errorRate(dataSnr) ? Loss.NOISE : Loss.INTERFERENCE;
    }

    /** The copy itself is skipped and not subtracted, which would leave rounding errors above the noise. */
    private void sumInterference(int radio, long[] log, SidelinkFrame frame) {
        Allocation.Blocks control = frame.allocation.control();
        Allocation.Blocks data = frame.allocation.data();
        double inControlMw = 0;
        double inDataMw = 0;
        if (table.hasFlag(radio, HAS_FOREIGN_ENERGY)) {
            ForeignEnergy foreign = table.receiver(radio).sensor().foreign();
            inControlMw = foreign.powerMw(frame.slot, control.from(), control.to());
            inDataMw = foreign.powerMw(frame.slot, data.from(), data.to());
        }
        int sender = frame.transmission().sender();
        for (int other = CopyLog.firstOfLastSlot(log); other < CopyLog.size(log); other++) {
            if (CopyLog.senderOf(log, other) == sender) {
                place = other;
            } else {
                Allocation allocation = catalogue.get(CopyLog.allocationOf(log, other));
                inControlMw += CopyLog.powerMwOf(log, other) * allocation.shareIn(control.from(), control.to());
                inDataMw += CopyLog.powerMwOf(log, other) * allocation.shareIn(data.from(), data.to());
            }
        }
        againstControlMw = inControlMw;
        againstDataMw = inDataMw;
    }
}
