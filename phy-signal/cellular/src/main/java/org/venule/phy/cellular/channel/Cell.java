package org.venule.phy.cellular.channel;

/**
 * One sector of a site.
 *
 * @param index among all cells, which are in the order of their sites
 * @param siteIndex among all sites
 * @param blockPowerMw what it sends on each resource block
 */
public record Cell(int index, int siteIndex, Site site, int sector, double blockPowerMw) {
    /** Such as {@code gnb[2]/1}. */
    public String name() {
        return site.name() + "/" + sector;
    }

    /** Between the antennas. */
    public double metersTo(TerminalLinks terminal) {
        double ground = site.groundMetersTo(terminal.x(), terminal.y());
        double rise = site.heightMeters() - terminal.heightMeters();
        return Math.sqrt(ground * ground + rise * rise);
    }
}
