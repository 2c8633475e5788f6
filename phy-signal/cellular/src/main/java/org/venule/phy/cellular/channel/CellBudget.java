package org.venule.phy.cellular.channel;

import org.venule.core.units.Decibels;
import org.venule.phy.cellular.frame.Carrier;

/**
 * What becomes of the power between a cell and a terminal, in either direction.
 *
 * @param shadowingDb a further loss, which may be negative
 * @param antennaGainDb the cell's; a terminal's is 0
 */
public record CellBudget(
        Cell cell,
        double groundMeters,
        boolean isInSight,
        double pathLossDb,
        double shadowingDb,
        double antennaGainDb) {
    /** All of it together, as a negative number. */
    public double gainDb() {
        return antennaGainDb - pathLossDb - shadowingDb;
    }

    /** The power of one subcarrier of the cell at the terminal, by which that chooses its cell. */
    public double rsrpDbm() {
        return Decibels.ofFactor(cell.blockPowerMw() / Carrier.SUBCARRIERS) + gainDb();
    }
}
