package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.HAS_FOREIGN_ENERGY;
import static org.venule.phy.sidelink.SidelinkTable.REPORT_SLOT;
import static org.venule.phy.sidelink.SidelinkTable.SENDING_SLOT;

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
    private final ResourcePool pool;
    private final SensingWindow window;
    private final LoadListener listener;
    private final ForeignEnergy foreign;
    private final double subchannelNoiseMw;
    private final double[] subchannelMw;
    private double reportedBusyRatio;

    BatchSensor(SidelinkTable table, int radio, NicContext context, SidelinkSettings settings) {
        this.table = table;
        this.radio = radio;
        pool = settings.pool();
        long firstSlot = pool.slotAt(context.unit().now());
        window = new SensingWindow(settings.scheduling(), settings.receiving().busyThresholdMw(), firstSlot);
        listener = context.user();
        foreign = new ForeignEnergy(pool);
        subchannelNoiseMw = settings.blockNoiseMw() * pool.subchannelSize();
        subchannelMw = new double[pool.subchannels()];
        planReport();
    }

    @Override
    public SensingWindow window() {
        return window;
    }

    @Override
    public void advanceTo(long now) {
        long present = pool.slotAt(now + (pool.slotDuration() - pool.airTime()) / 2);
        long[] log = table.log(radio);
        int recorded = 0;
        while (window.nextSlot() < present) {
            recorded = recordSlot(log, recorded);
            if (window.nextSlot() == table.get(radio, REPORT_SLOT)) {
                report();
            }
        }
        if (recorded > 0) {
            CopyLog.dropFirst(log, recorded);
        }
    }

    @Override
    public void startSending() {
        table.set(radio, SENDING_SLOT, window.nextSlot());
    }

    /** The busy ratio of the last whole 100 ms. */
    double reportedBusyRatio() {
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

    /** Records the next slot, whose copies begin at {@code first} in the log, and returns where they end. */
    private int recordSlot(long[] log, int first) {
        long slot = window.nextSlot();
        for (int subchannel = 0; subchannel < subchannelMw.length; subchannel++) {
            subchannelMw[subchannel] = subchannelNoiseMw;
        }
        if (table.hasFlag(radio, HAS_FOREIGN_ENERGY)) {
            measureForeign(slot);
        }
        int copy = first;
        for (; copy < CopyLog.size(log) && CopyLog.slotOf(log, copy) == slot; copy++) {
            Allocation allocation = table.catalogue().get(CopyLog.allocationOf(log, copy));
            double powerMw = CopyLog.powerMwOf(log, copy);
            allocation.addTo(subchannelMw, powerMw);
            if (CopyLog.controlOf(log, copy) != CopyLog.NOT_DECODED) {
                window.recordControl(slot, CopyLog.controlOf(log, copy), allocation.rsrpMw(powerMw));
            }
        }
        if (slot == table.get(radio, SENDING_SLOT)) {
            window.recordSent();
        } else {
            window.recordMonitored(subchannelMw);
        }
        return copy;
    }

    private void measureForeign(long slot) {
        for (int subchannel = 0; subchannel < subchannelMw.length; subchannel++) {
            subchannelMw[subchannel] +=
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
