package org.venule.phy.sidelink;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.coding.LogisticCurve;
import org.venule.phy.medium.NicType;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.Allocations;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.OccupancyLimits;
import org.venule.phy.sidelink.scheduling.SchedulingSettings;

/**
 * The settings of a sidelink NIC.
 *
 * @param recordsDeliveries whether the packets that it sends count in the delivery by distance
 * @param dataCurve for the transport blocks that this NIC sends; null for the built-in curves
 * @param tooLarge makes the error for a packet of so many bits that the pool cannot carry it
 * @param tooFrequent warns that packets come more often than the reservation period; any thread may run it
 */
public record SidelinkSettings(
        SchedulingSettings scheduling,
        Allocations allocations,
        OccupancyLimits limits,
        double txPowerMw,
        boolean recordsDeliveries,
        @Nullable ErrorCurve dataCurve,
        Receiving receiving,
        IntFunction<InputException> tooLarge,
        Runnable tooFrequent)
        implements NicType {

    /**
     * The settings of the receiver. Powers are in milliwatts.
     *
     * @param minPowerMw a weaker copy only interferes
     * @param noiseMw in 10 MHz
     * @param floorMw the interference floor, below which a copy is dropped
     * @param busyThresholdMw a subchannel with more power counts as busy
     * @param combines whether the SINRs of a packet's transmissions add up
     */
    public record Receiving(
            double minPowerMw,
            double noiseMw,
            double floorMw,
            double busyThresholdMw,
            ErrorCurve controlCurve,
            boolean combines) {}

    @Override
    public Nic create(NicContext context, NodeRadios radios) {
        return new SidelinkNic(context, radios, this);
    }

    public ResourcePool pool() {
        return scheduling.pool();
    }

    /** The noise in one resource block. */
    public double blockNoiseMw() {
        return receiving.noiseMw() * pool().blockHertz() / 10e6;
    }

    public ErrorCurve dataCurveOf(Allocation allocation) {
        double hertz = allocation.data().count() * pool().blockHertz();
        return dataCurve != null
                ? dataCurve
                : LogisticCurve.ofData(allocation.capacityBits(), hertz, pool().slotDuration());
    }
}
