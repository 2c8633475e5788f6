package org.venule.mobility.fcd;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;

/** What one pass through an FCD file tells. It also brings every fault of the file to light before the run. */
record FcdSurvey(long firstTime, long lastTime, Bounds bounds) {
    /** A degree is some 100 km, so in degrees vehicles move by far less than this share of what their speeds imply. */
    private static final double GEO_TRAVEL_SHARE = 1e-3;

    private static final double TELLING_TRAVEL_METERS = 10;

    static FcdSurvey of(String name, FcdReader reader) {
        long first = reader.nextTime();
        if (first == Time.NEVER) {
            throw new InputException(
                    name, "there is no <timestep> in this file", "Name a file written by sumo --fcd-output.");
        }
        long last = first;

        Extent extent = new Extent();
        while (reader.nextTime() != Time.NEVER) {
            long gap = reader.nextTime() - last;
            last += gap;

            extent.add(reader.readStep(), Time.toSeconds(gap));
        }
        if (extent.looksGeographic()) {
            throw new InputException(
                    name,
                    "the positions are geographic coordinates: they hardly change while the vehicles drive",
                    FcdReader.GEO_REMEDY);
        }
        return new FcdSurvey(first, last, extent.bounds());
    }

    /** The area that vehicles cover, and how far they move by their positions and by their speeds. */
    private static final class Extent {
        private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        private Map<String, Vehicle> before = Map.of();
        private double byPosition;
        private double bySpeed;

        void add(List<Vehicle> vehicles, double seconds) {
            Map<String, Vehicle> now = new HashMap<>();
            for (Vehicle vehicle : vehicles) {
                xs.accept(vehicle.x());
                ys.accept(vehicle.y());
                now.put(vehicle.id(), vehicle);
                Vehicle earlier = before.get(vehicle.id());
                if (earlier != null) {
                    byPosition += Math.abs(vehicle.x() - earlier.x()) + Math.abs(vehicle.y() - earlier.y());
                    bySpeed += vehicle.speedMetersPerSecond() * seconds;
                }
            }
            before = now;
        }

        Bounds bounds() {
            return xs.getCount() == 0
                    ? new Bounds(0, 0, 0, 0)
                    : new Bounds(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
        }

        boolean looksGeographic() {
            Bounds globe = new Bounds(-180, -90, 180, 90);
            return globe.contains(xs.getMin(), ys.getMin())
                    && globe.contains(xs.getMax(), ys.getMax())
                    && bySpeed > TELLING_TRAVEL_METERS
                    && byPosition < GEO_TRAVEL_SHARE * bySpeed;
        }
    }
}
