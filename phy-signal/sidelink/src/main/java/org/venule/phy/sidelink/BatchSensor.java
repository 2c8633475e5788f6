package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.HAS_FOREIGN_ENERGY;
import static org.venule.phy.sidelink.SidelinkTable.REPORT_SLOT;
import static org.venule.phy.sidelink.SidelinkTable.SENDING_SLOT;

import java.util.Arrays;
import org.venule.core.event.Unit;
import org.venule.core.nic.LoadListener;
import org.venule.core.nic.NicContext;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.SensingWindow;

/**
 * Moves one radio's {@link CopyLog} into its sensing window, many slots at a time, and reports the busy ratio. It needs
 * no events: it is called when somebody wants to read the window, when the log is full, and when a report is due.
 */
final class BatchSensor implements ChannelSensor {
    private static final int REPORT_MILLISECONDS = 100;

    private final SidelinkTable table;
    private final int radio;
    private final Unit unit;
    private final ResourcePool pool;
    private final SensingWindow window;
    private final LoadListener listener;
    private final ForeignEnergy foreign;
    private final double subchannelNoiseMw;
    private double reportedBusyRatio;

    BatchSensor(SidelinkTable table, int radio, NicContext context, SidelinkSettings settings) {
        this.table = table;
        this.radio = radio;
        unit = context.unit();
        pool = settings.pool();
        long firstSlot = pool.slotAt(unit.now());
        window = new SensingWindow(settings.scheduling(), settings.receiving().busyThresholdMw(), firstSlot);
        listener = context.user();
        foreign = new ForeignEnergy(pool);
        subchannelNoiseMw = settings.blockNoiseMw() * pool.subchannelSize();
        planReport();
    }

    @Override
    public SensingWindow sensed() {
        advanceTo(unit.now());
        return window;
    }

    /** Records all slots that are over. */
    void advanceTo(long now) {
        long present = pool.slotAt(now + (pool.slotDuration() - pool.airTime()) / 2);
        while (window.nextSlot() < present) {
            long sendingSlot = table.get(radio, SENDING_SLOT);
            long endSlot = Math.min(present, table.get(radio, REPORT_SLOT));
            if (window.nextSlot() == sendingSlot) {
                CopyLog.dropBefore(table.log(radio), sendingSlot + 1);
                window.recordSent();
            } else {
                recordBefore(window.nextSlot() < sendingSlot ? Math.min(endSlot, sendingSlot) : endSlot);
            }
            if (window.nextSlot() == table.get(radio, REPORT_SLOT)) {
                report();
            }
        }
    }

    @Override
    public void sendsIn(long slot) {
        if (table.get(radio, SENDING_SLOT) >= window.nextSlot()) {
            advanceTo(unit.now());
        }
        table.set(radio, SENDING_SLOT, slot);
    }

    /** The busy ratio of the last whole 100 ms. */
    double reportedBusyRatio() {
        advanceTo(unit.now());
        return reportedBusyRatio;
    }

    ForeignEnergy foreign() {
        return foreign;
    }

    /** Adds a copy of another technology or pool, whose frame goes on air now. */
    void addForeign(AirFrame frame, long start, double powerMw) {
        advanceTo(frame.start());
        foreign.add(frame, start, powerMw);
        table.setFlag(radio, HAS_FOREIGN_ENERGY, !foreign.isEmpty());
    }

    /** Records a run of slots in which the radio has listened. */
    private void recordBefore(long endSlot) {
        long firstSlot = window.nextSlot();
        int subchannels = pool.subchannels();
        int slots = (int) (endSlot - firstSlot);
        double[] powersMw = table.scratch(slots * subchannels);
        Arrays.fill(powersMw, 0, slots * subchannels, subchannelNoiseMw);
        for (long slot = firstSlot; slot < endSlot && table.hasFlag(radio, HAS_FOREIGN_ENERGY); slot++) {
            addForeignEnergy(slot, powersMw, (int) (slot - firstSlot) * subchannels);
        }
        long[] log = table.log(radio);
        int copies = CopyLog.countBefore(log, endSlot);
        for (int copy = 0; copy < copies; copy++) {
            long slot = CopyLog.slotOf(log, copy);
            Allocation allocation = table.catalogue().get(CopyLog.allocationOf(log, copy));
            double powerMw = CopyLog.powerMwOf(log, copy);
            allocation.addTo(powersMw, (int) (slot - firstSlot) * subchannels, powerMw);
            window.recordControl(slot, CopyLog.controlOf(log, copy), allocation.rsrpMw(powerMw));
        }
        CopyLog.dropBefore(log, endSlot);
        window.recordMonitored(powersMw, slots);
    }

    private void addForeignEnergy(long slot, double[] powersMw, int first) {
        for (int subchannel = 0; subchannel < pool.subchannels(); subchannel++) {
            powersMw[first + subchannel] +=
                    foreign.powerMw(slot, pool.firstBlockOf(subchannel), pool.firstBlockOf(subchannel + 1));
        }
        foreign.forgetBefore(slot + 1);
        table.setFlag(radio, HAS_FOREIGN_ENERGY, !foreign.isEmpty());
    }

    private void report() {
        planReport();
        reportedBusyRatio = window.busyRatio();
        listener.busyRatio(pool.startOf(window.nextSlot()), reportedBusyRatio);
    }

    private void planReport() {
        int period = pool.slotsIn(REPORT_MILLISECONDS);
        table.set(radio, REPORT_SLOT, (window.nextSlot() / period + 1) * period);
    }
}
