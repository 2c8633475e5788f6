package org.venule.phy.cellular;

import org.venule.core.wire.WireSettings;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.frame.Carrier;
import org.venule.phy.cellular.mac.UuMacSettings;

/**
 * What all cells of a network share.
 *
 * @param core the way from one base station to another, and back to itself
 */
public record CellularSettings(
        Carrier carrier, CellLayout.Settings channel, UuMacSettings mac, CellChange cellChange, WireSettings core) {
    /**
     * When and how a terminal changes its cell: at the event A3 of 3GPP TS 38.331, 5.5.4.4, or when it loses its own.
     *
     * @param leastRsrpDbm a weaker cell serves nobody
     * @param hysteresisDb by how much another cell must be stronger
     * @param timeToTrigger for how long it must be so
     * @param interruption for how long the terminal then neither sends nor receives
     * @param forwards whether what waits in the old cell follows the terminal
     */
    public record CellChange(
            double leastRsrpDbm, double hysteresisDb, long timeToTrigger, long interruption, boolean forwards) {}
}
