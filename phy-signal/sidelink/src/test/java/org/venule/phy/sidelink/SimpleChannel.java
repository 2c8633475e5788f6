package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.List;
import org.venule.core.nic.NicContext;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.propagation.Band;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.SensingWindow;

/** The copies at a {@link SimpleReceiver}. It hands each slot to the sensing window as soon as anything happens. */
final class SimpleChannel implements ChannelSensor {
    private record Copy(AirFrame frame, long start, double powerMw) {}

    private final NicContext context;
    private final SidelinkSettings settings;
    private final ResourcePool pool;
    private final SensingWindow window;
    private final List<Copy> ofPool = new ArrayList<>();
    private final List<Copy> foreign = new ArrayList<>();
    private boolean isSending;
    private double reportedBusyRatio;

    SimpleChannel(NicContext context, SidelinkSettings settings) {
        this.context = context;
        this.settings = settings;
        pool = settings.pool();
        long firstSlot = pool.slotAt(context.unit().now());
        window = new SensingWindow(settings.scheduling(), settings.receiving().busyThresholdMw(), firstSlot);
    }

    @Override
    public SensingWindow sensed() {
        advanceTo(context.unit().now());
        return window;
    }

    @Override
    public void sendsIn(long slot) {
        advanceTo(context.unit().now());
        isSending = true;
    }

    boolean isSending() {
        return isSending;
    }

    double reportedBusyRatio() {
        advanceTo(context.unit().now());
        return reportedBusyRatio;
    }

    /** Tells whether the copy is of the radio's own pool. */
    boolean add(AirFrame frame, long start, double powerMw) {
        advanceTo(frame.start());
        boolean isOfPool =
                frame instanceof SidelinkFrame own && own.allocation.pool().equals(pool);
        (isOfPool ? ofPool : foreign).add(new Copy(frame, start, powerMw));
        return isOfPool;
    }

    void recordControl(SidelinkFrame frame, double rsrpMw) {
        window.recordControl(frame.slot, frame.controlBits, rsrpMw);
    }

    /** The power of all frames but one in some blocks of the present slot, on top of {@code baseMw}. */
    double powerMw(int from, int to, AirFrame skipped, double baseMw) {
        double sum = baseMw + foreignMw(from, to);
        for (Copy copy : ofPool) {
            if (copy.frame != skipped) {
                sum += copy.powerMw * ((SidelinkFrame) copy.frame).allocation.shareIn(from, to);
            }
        }
        return sum;
    }

    private double foreignMw(int from, int to) {
        Band band = new Band((pool.hertzAt(from) + pool.hertzAt(to)) / 2, (to - from) * pool.blockHertz());
        long start = pool.startOf(window.nextSlot());
        double sum = 0;
        for (Copy copy : foreign) {
            double share = copy.frame instanceof SidelinkFrame other
                    ? other.allocation.shareBetween(band.sampleHertz(0), band.sampleHertz(2))
                    : copy.frame.band().shareWithin(band);
            long end = Math.min(start + pool.airTime(), copy.start + copy.frame.duration());
            sum += copy.powerMw * share * Math.max(0, end - Math.max(start, copy.start)) / pool.airTime();
        }
        return sum;
    }

    private void advanceTo(long now) {
        while (now >= pool.startOf(window.nextSlot() + 1) - (pool.slotDuration() - pool.airTime()) / 2) {
            closeSlot();
        }
    }

    private void closeSlot() {
        if (isSending) {
            window.recordSent();
        } else {
            double[] powersMw = new double[pool.subchannels()];
            for (int subchannel = 0; subchannel < powersMw.length; subchannel++) {
                int from = pool.firstBlockOf(subchannel);
                int size = pool.subchannelSize();
                powersMw[subchannel] = powerMw(from, from + size, null, settings.blockNoiseMw() * size);
            }
            window.recordMonitored(powersMw, 1);
        }
        isSending = false;
        ofPool.clear();
        long nextStart = pool.startOf(window.nextSlot());
        foreign.removeIf(copy -> copy.start + copy.frame.duration() <= nextStart);
        if (window.nextSlot() % pool.slotsIn(100) == 0) {
            reportedBusyRatio = window.busyRatio();
            context.user().busyRatio(nextStart, reportedBusyRatio);
        }
    }
}
