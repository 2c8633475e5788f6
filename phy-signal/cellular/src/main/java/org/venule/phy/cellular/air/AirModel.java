package org.venule.phy.cellular.air;

import org.venule.core.random.RandomStream;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.PowerControl;
import org.venule.phy.cellular.frame.CommonChannels;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.frame.SlotTiming;

/** What the air and all cells agree on for a whole run. */
public record AirModel(
        CellLayout layout,
        SlotTiming timing,
        CommonChannels downlinkCommon,
        CommonChannels uplinkCommon,
        BackgroundLoad background,
        long hopKey) {
    public static AirModel of(CellLayout layout, SlotTiming.Processing processing, PowerControl power, long seed) {
        return new AirModel(
                layout,
                new SlotTiming(layout.carrier(), processing),
                new CommonChannels(layout.carrier(), LinkDirection.DOWN),
                new CommonChannels(layout.carrier(), LinkDirection.UP),
                new BackgroundLoad(layout, power, seed),
                RandomStream.key(seed, 0, "cellular hopping"));
    }

    public CommonChannels common(LinkDirection direction) {
        return direction == LinkDirection.DOWN ? downlinkCommon : uplinkCommon;
    }
}
