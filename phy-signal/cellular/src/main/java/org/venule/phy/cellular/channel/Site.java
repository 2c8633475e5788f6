package org.venule.phy.cellular.channel;

/**
 * A base station's mast. Its sectors are spread evenly around it, each with the pattern of 3GPP TR 38.901, table
 * 7.3-1.
 *
 * @param x in SUMO's frame, in metres, as is {@code y}
 * @param sectors 0 for one cell that is the same in all directions on the ground
 * @param azimuthDegrees where the first sector points, clockwise from the north
 * @param tiltDegrees below the horizon
 * @param gainDb in the direction in which a sector points
 * @param powerMw of each cell, on the whole carrier
 * @param downlinkLoad the mean share of each cell's blocks that other users take, as is {@code uplinkLoad}
 */
public record Site(
        String name,
        double x,
        double y,
        double heightMeters,
        int sectors,
        double azimuthDegrees,
        double tiltDegrees,
        double gainDb,
        double powerMw,
        double downlinkLoad,
        double uplinkLoad) {
    private static final double BEAM_DEGREES = 65;
    private static final double MOST_ATTENUATION_DB = 30;

    public int cells() {
        return Math.max(1, sectors);
    }

    /** Clockwise from the north. */
    public double azimuthDegreesOf(int sector) {
        return (azimuthDegrees + 360.0 * sector / cells()) % 360;
    }

    public double groundMetersTo(double otherX, double otherY) {
        return Math.sqrt((otherX - x) * (otherX - x) + (otherY - y) * (otherY - y));
    }

    /** Toward a bearing, clockwise from the north, and an angle below the horizon. */
    double antennaGainDb(int sector, double bearingDegrees, double depressionDegrees) {
        double turns = (bearingDegrees - azimuthDegrees) / 360 - (double) sector / cells();
        double aside = sectors == 0 ? 0 : 360 * (turns - Math.rint(turns)) / BEAM_DEGREES;
        double below = (depressionDegrees - tiltDegrees) / BEAM_DEGREES;
        return gainDb - Math.min(12 * (aside * aside + below * below), MOST_ATTENUATION_DB);
    }
}
