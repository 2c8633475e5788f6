package org.venule.phy.sidelink.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.venule.core.access.Resource;
import org.venule.core.access.Sensing;

/**
 * A radio's sensing window as a rule sees it: what the standard's selection may use, and no more.
 *
 * @param window brings the window up to date
 */
record SensingView(SchedulingSettings settings, Supplier<SensingWindow> window) implements Sensing {
    @Override
    public long slotDuration() {
        return settings.pool().slotDuration();
    }

    @Override
    public int subchannels() {
        return settings.pool().subchannels();
    }

    @Override
    public long firstSlot() {
        SensingWindow sensed = window.get();
        return Math.max(sensed.firstSlot(), sensed.nextSlot() - settings.sensingSlots());
    }

    @Override
    public long lastSlot() {
        return settings.lastSensedSlot(window.get().nextSlot());
    }

    @Override
    public boolean wasMonitored(long slot) {
        return isInWindow(slot) && window.get().wasMonitored(slot);
    }

    @Override
    public double powerMw(long slot, int subchannel) {
        if (!wasMonitored(slot)) {
            throw new IllegalArgumentException("the slot " + slot + " was not monitored; ask wasMonitored first");
        } else if (subchannel < 0 || subchannel >= subchannels()) {
            throw new IllegalArgumentException("the pool has no subchannel " + subchannel);
        }
        return window.get().rssiMw(slot, subchannel);
    }

    @Override
    public List<Reservation> reservations() {
        List<Reservation> reservations = new ArrayList<>();
        window.get().forEachControl((control, rsrpMw) -> {
            if (isInWindow(control.slot())) {
                for (Resource resource : control.resources()) {
                    reservations.add(new Reservation(
                            resource, control.length(), control.periodSlots(), control.priority(), rsrpMw));
                }
            }
        });
        return List.copyOf(reservations);
    }

    private boolean isInWindow(long slot) {
        return slot >= firstSlot() && slot <= lastSlot();
    }
}
