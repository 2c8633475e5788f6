package org.venule.models.buildings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.venule.core.units.Decibels;

/**
 * The buildings that are worth counting when links are culled, as screens for each octant. All count for the same loss,
 * two cuts of the median building; those with thinner walls are left out. Immutable.
 */
final class Skyline {
    /** Keeps the loss of any count of screens finite, so that it never reaches an unknown headroom. */
    private static final double MOST_DB_PER_SCREEN = 100;
    /** Covers the rounding of each building's loss. */
    private static final double SLACK_DB = 1e-6;

    private static final double SURROUNDINGS_METERS = 10_000;

    private final double dbPerScreen;
    private final double[] losses = new double[Sector.MOST_SCREENS + Sector.LEVELS];
    private final double centreX;
    private final double centreY;
    private final double reachMeters;
    private final List<Screens> octants;

    Skyline(List<Building> buildings) {
        double[] cuts = buildings.stream()
                .mapToDouble(building -> building.type().dbPerCut())
                .sorted()
                .toArray();
        double dbPerCut = cuts.length == 0 ? 0 : Math.min(cuts[(cuts.length - 1) / 2], MOST_DB_PER_SCREEN / 2);
        dbPerScreen = 2 * dbPerCut - SLACK_DB;
        Arrays.setAll(losses, screens -> Decibels.toFactor(screens * dbPerScreen));
        List<Building> solid = buildings.stream()
                .filter(building -> building.type().dbPerCut() >= dbPerCut)
                .toList();
        centreX = solid.stream().mapToDouble(Building::centreX).average().orElse(0);
        centreY = solid.stream().mapToDouble(Building::centreY).average().orElse(0);
        reachMeters = SURROUNDINGS_METERS
                + solid.stream()
                        .mapToDouble(building -> offCentre(building.centreX(), building.centreY()) + building.radius())
                        .reduce(0, Math::max);
        octants = IntStream.range(0, Octant.COUNT)
                .mapToObj(number -> new Screens(Octant.of(number), solid, centreX, centreY, reachMeters))
                .toList();
    }

    private double offCentre(double x, double y) {
        return Math.max(Math.abs(x - centreX), Math.abs(y - centreY));
    }

    /** Whether walls cost anything, and the sender is near enough for the precision of the screens. */
    boolean canCull(double senderX, double senderY) {
        return dbPerScreen > 0 && offCentre(senderX, senderY) <= reachMeters;
    }

    /** A ray through a screen loses more than this. */
    double dbPerScreen() {
        return dbPerScreen;
    }

    /** A ray through so many screens loses more than this factor. */
    double lossOf(int screens) {
        return losses[screens];
    }

    Screens screens(int octant) {
        return octants.get(octant);
    }
}
