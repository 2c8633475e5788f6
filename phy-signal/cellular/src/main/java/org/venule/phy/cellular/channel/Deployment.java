package org.venule.phy.cellular.channel;

import org.apache.commons.math3.util.FastMath;

/**
 * The outdoor laws of path loss of 3GPP TR 38.901, table 7.4.1-1, with the spread of their shadowing and its
 * correlation distance from table 7.5-6. A link of under 10 m on the ground has the loss of 10 m, a terminal under
 * 1.5 m has that of 1.5 m, and the laws are continued beyond the distances for which they were made. The environment is
 * 1 m high, which the report's UMa has only for terminals under 13 m.
 */
public enum Deployment {
    URBAN_MACRO("UMa", 25, new Shadowing(4, 37), new Shadowing(6, 50)) {
        @Override
        double inSightDb(Path path) {
            return 28 + urbanSlopesDb(path, 22, 9);
        }

        @Override
        double behindBuildingDb(Path path) {
            return 13.54 + 39.08 * path.logMeters + 20 * path.logGigahertz - 0.6 * (path.terminalHeight - 1.5);
        }
    },
    URBAN_MICRO("UMi", 10, new Shadowing(4, 10), new Shadowing(7.82, 13)) {
        @Override
        double inSightDb(Path path) {
            return 32.4 + urbanSlopesDb(path, 21, 9.5);
        }

        @Override
        double behindBuildingDb(Path path) {
            return 22.4 + 35.3 * path.logMeters + 21.3 * path.logGigahertz - 0.3 * (path.terminalHeight - 1.5);
        }
    },
    RURAL_MACRO("RMa", 35, new Shadowing(4, 37), new Shadowing(8, 120)) {
        /** The table's defaults for the mean height of buildings and the width of streets. */
        private static final double ROOF_METERS = 5;

        private static final double STREET_METERS = 20;

        private final double roofTerm = FastMath.pow(ROOF_METERS, 1.72);

        @Override
        double inSightDb(Path path) {
            double breakpoint = ruralBreakpoint(path);
            return path.groundMeters <= breakpoint
                    ? nearDb(path.meters, path.hertz)
                    : nearDb(breakpoint, path.hertz) + 40 * log10(path.meters / breakpoint);
        }

        private double nearDb(double meters, double hertz) {
            return 20 * log10(40 * Math.PI * meters * hertz / 3e9)
                    + Math.min(0.03 * roofTerm, 10) * log10(meters)
                    - Math.min(0.044 * roofTerm, 14.77)
                    + 0.002 * log10(ROOF_METERS) * meters;
        }

        @Override
        double behindBuildingDb(Path path) {
            double roofShare = ROOF_METERS / path.siteHeight;
            double logSite = log10(path.siteHeight);
            double logTerminal = log10(11.75 * path.terminalHeight);
            return 161.04
                    - 7.1 * log10(STREET_METERS)
                    + 7.5 * log10(ROOF_METERS)
                    - (24.37 - 3.7 * roofShare * roofShare) * logSite
                    + (43.42 - 3.1 * logSite) * (path.logMeters - 3)
                    + 20 * path.logGigahertz
                    - (3.2 * logTerminal * logTerminal - 4.97);
        }
    };

    /** The table's own value. */
    private static final double SPEED_OF_LIGHT = 3e8;

    private static final double LEAST_GROUND_METERS = 10;
    private static final double LEAST_TERMINAL_HEIGHT = 1.5;
    private static final double ENVIRONMENT_HEIGHT = 1;
    private static final double RURAL_SIGMA_BEYOND_BREAKPOINT_DB = 6;
    private static final double PER_LOG_OF_TEN = 1 / StrictMath.log(10);

    /** As the report abbreviates it. */
    public final String abbreviation;

    public final double usualSiteHeightMeters;

    private final Shadowing inSight;
    private final Shadowing behindBuilding;

    record Shadowing(double sigmaDb, double correlationMeters) {}

    /** A link with what the laws need of it. Lengths are in metres. */
    record Path(
            double groundMeters,
            double meters,
            double logMeters,
            double siteHeight,
            double terminalHeight,
            double hertz,
            double logGigahertz) {
        static Path of(double groundMeters, double siteHeight, double terminalHeight, double hertz) {
            double ground = Math.max(LEAST_GROUND_METERS, groundMeters);
            double height = Math.max(LEAST_TERMINAL_HEIGHT, terminalHeight);
            double meters = Math.sqrt(ground * ground + (siteHeight - height) * (siteHeight - height));
            return new Path(ground, meters, log10(meters), siteHeight, height, hertz, log10(hertz / 1e9));
        }
    }

    Deployment(String abbreviation, double usualSiteHeightMeters, Shadowing inSight, Shadowing behindBuilding) {
        this.abbreviation = abbreviation;
        this.usualSiteHeightMeters = usualSiteHeightMeters;
        this.inSight = inSight;
        this.behindBuilding = behindBuilding;
    }

    abstract double inSightDb(Path path);

    abstract double behindBuildingDb(Path path);

    double pathLossDb(Path path, boolean isInSight) {
        return isInSight ? inSightDb(path) : Math.max(inSightDb(path), behindBuildingDb(path));
    }

    Shadowing shadowing(Path path, boolean isInSight) {
        if (this == RURAL_MACRO && isInSight && path.groundMeters > ruralBreakpoint(path)) {
            return new Shadowing(RURAL_SIGMA_BEYOND_BREAKPOINT_DB, inSight.correlationMeters);
        }
        return isInSight ? inSight : behindBuilding;
    }

    private static double ruralBreakpoint(Path path) {
        return 2 * Math.PI * path.siteHeight * path.terminalHeight * path.hertz / SPEED_OF_LIGHT;
    }

    /** What both urban laws add to their constant in sight. Beyond the breakpoint they fall by 40 dB a decade. */
    private static double urbanSlopesDb(Path path, double nearSlope, double breakpointWeight) {
        double breakpoint = 4
                * (path.siteHeight - ENVIRONMENT_HEIGHT)
                * (path.terminalHeight - ENVIRONMENT_HEIGHT)
                * path.hertz
                / SPEED_OF_LIGHT;
        double rise = path.siteHeight - path.terminalHeight;
        double distanceDb = path.groundMeters <= breakpoint
                ? nearSlope * path.logMeters
                : 40 * path.logMeters - breakpointWeight * log10(breakpoint * breakpoint + rise * rise);
        return distanceDb + 20 * path.logGigahertz;
    }

    private static double log10(double value) {
        return FastMath.log(value) * PER_LOG_OF_TEN;
    }
}
