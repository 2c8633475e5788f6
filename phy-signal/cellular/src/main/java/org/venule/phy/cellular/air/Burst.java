package org.venule.phy.cellular.air;

import org.jspecify.annotations.Nullable;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.packets.TransportBlock;

/**
 * A transport block on air.
 *
 * @param terminal where its sender is; null if that is the cell
 */
public record Burst(
        Grant grant,
        TransportBlock block,
        double blockPowerMw,
        @Nullable TerminalLinks terminal) {}
