package org.venule.phy.cellular.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.phy.cellular.frame.Carrier;

/** All sites and cells on their map. A link's budget is a pure function of the terminal's place. */
public final class CellLayout {
    private final Carrier carrier;
    private final Settings settings;
    private final Sight sight;
    private final List<Site> sites;
    private final List<Cell> cells;
    private final int[] firstCells;
    private final ShadowField shadows = new ShadowField();
    private final long shadowKey;

    /**
     * @param buildingHeightMeters that of all buildings, because the map gives only their outlines
     * @param rangeMeters a site and a terminal that are further apart neither serve nor disturb each other
     */
    public record Settings(
            Deployment deployment, boolean hasShadowing, double buildingHeightMeters, double rangeMeters) {}

    public CellLayout(Carrier carrier, Settings settings, List<Site> sites, Sight sight, long seed) {
        this.carrier = carrier;
        this.settings = settings;
        this.sight = sight;
        this.sites = List.copyOf(sites);
        shadowKey = RandomStream.key(seed, 0, "cellular shadowing");
        firstCells = new int[sites.size() + 1];
        List<Cell> all = new ArrayList<>();
        for (int index = 0; index < sites.size(); index++) {
            Site site = sites.get(index);
            for (int sector = 0; sector < site.cells(); sector++) {
                all.add(new Cell(all.size(), index, site, sector, site.powerMw() / carrier.blocks()));
            }
            firstCells[index + 1] = all.size();
        }
        cells = List.copyOf(all);
    }

    public Carrier carrier() {
        return carrier;
    }

    public Settings settings() {
        return settings;
    }

    public List<Site> sites() {
        return sites;
    }

    public List<Cell> cells() {
        return cells;
    }

    public List<Cell> cellsOf(int site) {
        return cells.subList(firstCells[site], firstCells[site + 1]);
    }

    /** Those of all cells in range of an antenna, in the order of the cells. */
    public List<CellBudget> budgetsAt(double x, double y, double heightMeters) {
        List<CellBudget> budgets = new ArrayList<>();
        forEachBudget(x, y, heightMeters, budgets::add);
        return budgets;
    }

    public TerminalLinks linksAt(double x, double y, double heightMeters) {
        float[] gains = new float[cells.size()];
        forEachBudget(
                x,
                y,
                heightMeters,
                budget -> gains[budget.cell().index()] = (float) Decibels.toFactor(budget.gainDb()));
        return new TerminalLinks(x, y, heightMeters, gains);
    }

    /** The first of those from which most power arrives. */
    public Cell strongestAt(TerminalLinks links) {
        Cell best = cells.get(0);
        for (Cell cell : cells) {
            best = links.blockPowerMw(cell) > links.blockPowerMw(best) ? cell : best;
        }
        return best;
    }

    /** A site's sectors share the line of sight, the path loss and the shadowing. */
    private void forEachBudget(double x, double y, double height, Consumer<CellBudget> action) {
        for (int index = 0; index < sites.size(); index++) {
            Site site = sites.get(index);
            double ground = site.groundMetersTo(x, y);
            if (ground > settings.rangeMeters()) {
                continue;
            }
            boolean isInSight = isInSight(site, x, y, height);
            Deployment.Path path = Deployment.Path.of(ground, site.heightMeters(), height, carrier.hertz());
            double lossDb = settings.deployment().pathLossDb(path, isInSight);
            double shadowingDb = settings.hasShadowing() ? shadowingDb(index, path, isInSight, x, y) : 0;
            double bearing = Math.toDegrees(FastMath.atan2(x - site.x(), y - site.y()));
            double depression = Math.toDegrees(FastMath.atan2(site.heightMeters() - height, ground));
            for (int cell = firstCells[index]; cell < firstCells[index + 1]; cell++) {
                double gainDb = site.antennaGainDb(cell - firstCells[index], bearing, depression);
                action.accept(new CellBudget(cells.get(cell), ground, isInSight, lossDb, shadowingDb, gainDb));
            }
        }
    }

    private double shadowingDb(int site, Deployment.Path path, boolean isInSight, double x, double y) {
        Deployment.Shadowing spread = settings.deployment().shadowing(path, isInSight);
        long key = RandomStream.subKey(shadowKey, 2L * site + (isInSight ? 1 : 0));
        return spread.sigmaDb() * shadows.at(key, x, y, spread.correlationMeters());
    }

    /** Only that part of the line counts which runs below the roofs, so a mast may stand on a building. */
    private boolean isInSight(Site site, double x, double y, double height) {
        double roofs = settings.buildingHeightMeters();
        double mast = site.heightMeters();
        if (height >= roofs && mast >= roofs) {
            return sight != Sight.HIDDEN;
        }
        double from = height > roofs ? (roofs - height) / (mast - height) : 0;
        double to = mast > roofs ? (roofs - height) / (mast - height) : 1;
        double east = site.x() - x;
        double north = site.y() - y;
        return !sight.isBlocked(x + from * east, y + from * north, x + to * east, y + to * north);
    }
}
