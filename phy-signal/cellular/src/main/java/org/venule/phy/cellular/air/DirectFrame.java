package org.venule.phy.cellular.air;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Station;

/**
 * A frame of a direct radio that reaches into the carrier. Cells and terminals meet it for its time at the sender.
 *
 * @param sender the links of its antenna to the cells
 * @param atTerminals its power by their addresses, which nobody changes
 */
record DirectFrame(Emission emission, long end, TerminalLinks sender, Int2DoubleMap atTerminals) {
    /** The share of its power that falls within a band, as the mean over a span of time. */
    double shareWithin(Band band, long from, long duration) {
        long overlap = Math.min(end, from + duration) - Math.max(emission.time(), from);
        return emission.band().shareWithin(band) * Math.max(0, overlap) / duration;
    }

    double powerMwAt(int terminal) {
        return atTerminals.get(terminal);
    }

    double powerMwAt(Cell cell) {
        Station station = emission.snapshot().stations().get(emission.sender());
        double east = cell.site().x() - station.x();
        double north = cell.site().y() - station.y();
        return emission.powerMw()
                * station.antenna().gain(station.headingRadians(), east, north)
                * sender.gain(cell.index());
    }
}
