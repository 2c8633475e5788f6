package org.venule.scenarios.codecs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node.Position;
import org.venule.core.demo.Beacon;
import org.venule.core.units.Time;

/**
 * Ties a run's map and time to the globe and to the time of ITS stations. Any thread may use it.
 *
 * @param epoch the date of simulated time 0. Before 2004 there is no ITS time, and simulated time stands in for it
 */
public record ItsDatum(MapProjection projection, Instant epoch) {
    /** ITS time counts from 2004 and does not stop for leap seconds, of which there have been five since. */
    private static final Instant ITS_EPOCH = Instant.parse("2003-12-31T23:59:55Z");

    /** The timestamp of a simulated time. */
    long millis(long time) {
        return Math.max(0, epoch.toEpochMilli() - ITS_EPOCH.toEpochMilli()) + Math.floorDiv(time, Time.MILLISECOND);
    }

    /** The inverse, from a timestamp's lowest 32 bits. So it lies within 25 days of now. */
    long time(long millis, long now) {
        return (now / Time.MILLISECOND + (int) (millis - millis(now))) * Time.MILLISECOND;
    }

    Wgs84Point toGlobe(Position place, double headingRadians) {
        GnssFix fix = projection.fix(new Beacon(place.x(), place.y(), 0, headingRadians, null));
        return new Wgs84Point(Math.round(fix.latitude() * 1e7), Math.round(fix.longitude() * 1e7), fix.courseDegrees());
    }

    /** Null for a point that is unavailable or not on the map. */
    @Nullable
    MapPoint toMap(Wgs84Point point) {
        Beacon state = point.isAvailable()
                ? projection.state(new GnssFix(point.latitude / 1e7, point.longitude / 1e7, 0, point.courseDegrees))
                : null;
        return state == null ? null : new MapPoint(new Position(state.x(), state.y()), state.headingRadians());
    }

    /**
     * A place on the globe, in tenths of a microdegree.
     *
     * @param courseDegrees clockwise from true north
     */
    record Wgs84Point(long latitude, long longitude, double courseDegrees) {
        static final int MOST_LATITUDE = 900_000_000;
        static final int MOST_LONGITUDE = 1_800_000_000;

        boolean isAvailable() {
            return Math.abs(latitude) <= MOST_LATITUDE && Math.abs(longitude) <= MOST_LONGITUDE;
        }

        Wgs84Point facing(double degrees) {
            return new Wgs84Point(latitude, longitude, degrees);
        }
    }

    /** @param headingRadians anticlockwise from the map's east */
    record MapPoint(Position position, double headingRadians) {}
}
