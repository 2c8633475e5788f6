package org.venule.scenarios.tools.link;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.radio.Transmission;
import org.venule.phy.propagation.Band;
import org.venule.phy.sidelink.SidelinkSettings;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.Allocations;

/** The facts of an LTE-V2X or NR-V2X radio. */
record SidelinkFacts(String name, SidelinkSettings settings) implements RadioFacts {
    @Override
    public double txPowerMw() {
        return settings.txPowerMw();
    }

    @Override
    public double minPowerMw() {
        return settings.receiving().minPowerMw();
    }

    @Override
    public double floorMw() {
        return settings.receiving().floorMw();
    }

    @Override
    public Band bandFor(int bits) {
        return lowestFor(bits).band();
    }

    @Override
    public Chance chanceAlone(RadioFacts sender, @Nullable Transmission frame, int bits, double powerMw) {
        SidelinkFacts from = (SidelinkFacts) sender;
        Allocation allocation = frame == null ? from.lowestFor(bits) : from.allocationOf(frame);
        double dataSnr = snr(allocation, allocation.data(), powerMw);
        double controlErrors =
                settings.receiving().controlCurve().errorRate(snr(allocation, allocation.control(), powerMw));
        return new Chance(
                dataSnr,
                (1 - controlErrors) * (1 - from.settings.dataCurveOf(allocation).errorRate(dataSnr)));
    }

    /** It includes the in-band emission. */
    @Override
    public double shareIn(Transmission own, Transmission other, Band otherBand) {
        return allocationOf(own).shareBetween(otherBand.sampleHertz(0), otherBand.sampleHertz(2));
    }

    @Override
    public String placeOf(Transmission frame) {
        SidelinkSlot slot = Objects.requireNonNull(frame.sidelink());
        int first = slot.firstSubchannel();
        return "on " + name + "'s "
                + (slot.subchannels() == 1
                        ? "subchannel " + first
                        : "subchannels " + first + " to " + (first + slot.subchannels() - 1));
    }

    private double snr(Allocation allocation, Allocation.Blocks blocks, double powerMw) {
        return powerMw * allocation.shareIn(blocks.from(), blocks.to()) / (settings.blockNoiseMw() * blocks.count());
    }

    private Allocation allocationOf(Transmission frame) {
        SidelinkSlot slot = Objects.requireNonNull(frame.sidelink());
        return settings.allocations().at(slot.mcs()).of(slot.firstSubchannel(), slot.subchannels());
    }

    private Allocation lowestFor(int bits) {
        Allocations all = settings.allocations();
        return all.of(
                0, all.lengthFor(bits).orElseThrow(() -> settings.tooLarge().apply(bits)));
    }
}
