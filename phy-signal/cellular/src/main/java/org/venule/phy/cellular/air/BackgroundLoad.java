package org.venule.phy.cellular.air;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.random.RandomStream;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.PowerControl;
import org.venule.phy.cellular.channel.Site;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.LinkDirection;

/**
 * The other users of the network. What they take of a slot is a pure function of the cell and the slot, so they need no
 * events. In the uplink, one of a few handsets that stand at random in the cell sends it.
 */
public final class BackgroundLoad {
    private static final int HANDSETS = 8;
    private static final int MOST_TRIES = 20;
    private static final double HANDSET_HEIGHT_METERS = 1.5;
    private static final double HANDSET_MW = 200;
    private static final double LONE_CELL_METERS = 500;

    private final long key;
    private final boolean isOn;
    private final Handset[][] handsets;

    record Handset(TerminalLinks links, double wantedBlockPowerMw) {
        double blockPowerMw(int blocks) {
            return Math.min(wantedBlockPowerMw, HANDSET_MW / blocks);
        }
    }

    public BackgroundLoad(CellLayout layout, PowerControl power, long seed) {
        key = RandomStream.key(seed, 0, "cellular load");
        isOn = layout.sites().stream().anyMatch(site -> site.downlinkLoad() + site.uplinkLoad() > 0);
        handsets = new Handset[layout.cells().size()][];
        for (Cell cell : layout.cells()) {
            RandomStream random = RandomStream.of(seed, cell.index(), "handsets");
            handsets[cell.index()] = new Handset[cell.site().uplinkLoad() > 0 ? HANDSETS : 0];
            Arrays.setAll(handsets[cell.index()], each -> {
                TerminalLinks links = placeIn(cell, layout, random);
                return new Handset(links, power.blockPowerMw(layout.carrier(), links.gain(cell.index())));
            });
        }
    }

    /** Within half the way to the nearest other site, and if possible where the cell is the strongest. */
    private static TerminalLinks placeIn(Cell cell, CellLayout layout, RandomStream random) {
        Site site = cell.site();
        double radius = layout.sites().stream()
                .mapToDouble(other -> other.groundMetersTo(site.x(), site.y()) / 2)
                .filter(meters -> meters > 0)
                .min()
                .orElse(LONE_CELL_METERS);
        for (int tries = 1; ; tries++) {
            double meters = Math.min(radius, layout.settings().rangeMeters()) * Math.sqrt(random.nextDouble());
            double degrees = site.azimuthDegreesOf(cell.sector()) + random.uniform(-180, 180) / site.cells();
            TerminalLinks links = layout.linksAt(
                    site.x() + meters * FastMath.sin(Math.toRadians(degrees)),
                    site.y() + meters * FastMath.cos(Math.toRadians(degrees)),
                    HANDSET_HEIGHT_METERS);
            if (tries == MOST_TRIES || cell.equals(layout.strongestAt(links))) {
                return links;
            }
        }
    }

    boolean isOn() {
        return isOn;
    }

    /** How many of a slot's blocks they want. The share is uniform, as widely as its mean allows. */
    public int blocks(Cell cell, LinkDirection direction, long slot, int outOf) {
        double load = direction == LinkDirection.DOWN
                ? cell.site().downlinkLoad()
                : cell.site().uplinkLoad();
        if (load == 0) {
            return 0;
        }
        RandomStream random = draws(cell, slot, direction.ordinal());
        double share = random.uniform(Math.max(0, 2 * load - 1), Math.min(1, 2 * load));
        return (int) Math.min(outOf, share * outOf + random.nextDouble());
    }

    List<Handset> handsetsOf(Cell cell) {
        return List.of(handsets[cell.index()]);
    }

    Handset handset(Cell cell, long slot) {
        return handsets[cell.index()][draws(cell, slot, 2).nextInt(HANDSETS)];
    }

    private RandomStream draws(Cell cell, long slot, int purpose) {
        return new RandomStream(RandomStream.subKey(RandomStream.subKey(key, 3L * cell.index() + purpose), slot));
    }
}
