package org.venule.scenarios.codecs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venule.core.demo.Beacon;
import org.venule.mobility.network.Georeference;
import org.venule.mobility.network.NetworkLocation;

/** Turns SUMO's map coordinates into latitude and longitude. Any thread may use it. */
public final class MapProjection {
    /** The place of the map's origin where neither the network nor the user gives one. */
    private static final double DEFAULT_LATITUDE = 48;

    private static final double DEFAULT_LONGITUDE = 11;

    /** The square of WGS 84's eccentricity. */
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    /** About 100 m, over which the map's whole centimetres give a heading to a hundredth of a degree. */
    private static final double AHEAD_DEGREES = 1e-3;

    private final Georeference map;

    private MapProjection(Georeference map) {
        this.map = map;
    }

    /** A transverse Mercator map whose origin lies at this place, with north up. */
    public static MapProjection withOrigin(double latitude, double longitude) {
        return new MapProjection(Georeference.withOrigin(latitude, longitude));
    }

    /** The projection of the SUMO network among a scenario's files, or the default origin if it has none. */
    public static MapProjection ofScenario(List<Path> files) {
        String remedy = "Give the latitude and longitude of the map's origin with --origin.";
        return files.stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).matches(".*\\.xml(\\.gz)?"))
                .filter(Files::isRegularFile)
                .flatMap(file -> NetworkLocation.find(file).flatMap(location -> location.projection(remedy)).stream())
                .findFirst()
                .map(MapProjection::new)
                .orElseGet(() -> withOrigin(DEFAULT_LATITUDE, DEFAULT_LONGITUDE));
    }

    /** The inverse of {@link #fix}, to a centimetre. Null if the place is not on the map. */
    public @Nullable Beacon state(GnssFix fix) {
        double course = Math.toRadians(fix.courseDegrees());
        double east = AHEAD_DEGREES * StrictMath.sin(course) / parallelPerMeridian(fix.latitude());
        try {
            Georeference.Point here = map.toMap(fix.longitude(), fix.latitude());
            Georeference.Point ahead =
                    map.toMap(fix.longitude() + east, fix.latitude() + AHEAD_DEGREES * StrictMath.cos(course));
            double heading = StrictMath.atan2(ahead.y() - here.y(), ahead.x() - here.x());
            return new Beacon(here.x(), here.y(), fix.speedMetersPerSecond(), heading, null);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** The fix of something that has this state on the map. The map's north need not be the true one. */
    public GnssFix fix(Beacon state) {
        Georeference.Point here = map.toGlobe(state.x(), state.y());
        Georeference.Point ahead = map.toGlobe(
                state.x() + StrictMath.cos(state.headingRadians()), state.y() + StrictMath.sin(state.headingRadians()));
        double course = StrictMath.atan2((ahead.x() - here.x()) * parallelPerMeridian(here.y()), ahead.y() - here.y());
        return new GnssFix(here.y(), here.x(), state.speedMetersPerSecond(), (Math.toDegrees(course) + 360) % 360);
    }

    /** The length of a degree of longitude, in degrees of latitude. */
    private static double parallelPerMeridian(double latitude) {
        double cosine = StrictMath.cos(Math.toRadians(latitude));
        return cosine * (1 + ECCENTRICITY_SQUARED * cosine * cosine / (1 - ECCENTRICITY_SQUARED));
    }
}
