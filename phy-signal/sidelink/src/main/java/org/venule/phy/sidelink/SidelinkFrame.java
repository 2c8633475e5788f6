package org.venule.phy.sidelink;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Signal;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.scheduling.ControlInformation;
import org.venule.phy.sidelink.scheduling.TransmissionPlan;

/**
 * One transmission of a packet: control information and a transport block, in one slot.
 *
 * <p>Radios are synchronised and the cyclic prefix absorbs the way, so all copies arrive at one instant. That instant
 * differs by picoseconds from sender to sender, which orders the frames of a slot by their senders.
 */
final class SidelinkFrame extends AirFrame {
    private static final long LATEST_ARRIVAL = Time.MICROSECOND;

    /** The same object in all transmissions of the packet. */
    final TransmissionPlan plan;

    /** Those of its {@link ControlInformation}. */
    final long controlBits;

    final Allocation allocation;
    final ErrorCurve dataCurve;
    final long slot;
    final boolean isRepeated;
    /** Whether the packet counts in the delivery by distance. */
    final boolean isCounted;

    /** By unit, where a repeated packet counts: at the distance of its first transmission, or nowhere if NaN. */
    final IntToDoubleFunction countedMeters;

    private final long arrival;
    private final long[] arrivals;

    SidelinkFrame(
            Signal signal,
            Transmission transmission,
            TransmissionPlan plan,
            ControlInformation control,
            Allocation allocation,
            ErrorCurve dataCurve,
            boolean isCounted,
            IntToDoubleFunction countedMeters) {
        super(signal, transmission, transmission.duration());
        this.plan = plan;
        controlBits = control.bits();
        this.allocation = allocation;
        this.dataCurve = dataCurve;
        this.isCounted = isCounted;
        this.countedMeters = countedMeters;
        slot = control.slot();
        isRepeated = plan.resources().size() > 1;
        arrival = transmission.start() + transmission.sender() % LATEST_ARRIVAL;
        arrivals = new long[receivers().length];
        Arrays.fill(arrivals, arrival);
    }

    @Override
    public long start() {
        return arrival;
    }

    /** When all copies end. */
    long end() {
        return arrival + duration();
    }

    @Override
    public long[] arrivals() {
        return arrivals;
    }
}
