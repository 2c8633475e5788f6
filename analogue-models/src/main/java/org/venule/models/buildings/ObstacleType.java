package org.venule.models.buildings;

/**
 * What the buildings of one polygon type cost a signal.
 *
 * @param dbPerCut the loss at each wall
 * @param dbPerMeter the loss for each metre inside
 */
public record ObstacleType(double dbPerCut, double dbPerMeter) {
    public ObstacleType {
        if (!(dbPerCut >= 0 && dbPerMeter >= 0 && Double.isFinite(dbPerCut + dbPerMeter))) {
            throw new IllegalArgumentException(
                    "db-per-cut and db-per-meter must be 0 or more, not " + dbPerCut + " and " + dbPerMeter);
        }
    }
}
