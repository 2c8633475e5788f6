package org.venule.phy.cellular.channel;

/** A terminal's antenna at one place, with its gain to every cell. */
public final class TerminalLinks {
    private final double x;
    private final double y;
    private final double heightMeters;
    private final float[] gains;

    TerminalLinks(double x, double y, double heightMeters, float[] gains) {
        this.x = x;
        this.y = y;
        this.heightMeters = heightMeters;
        this.gains = gains;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double heightMeters() {
        return heightMeters;
    }

    /** As a factor; 0 for a cell that is out of range. */
    public double gain(int cell) {
        return gains[cell];
    }

    /** The power of one of a cell's resource blocks here. */
    public double blockPowerMw(Cell cell) {
        return cell.blockPowerMw() * gains[cell.index()];
    }
}
