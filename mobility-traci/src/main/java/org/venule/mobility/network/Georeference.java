package org.venule.mobility.network;

import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Converts between a map in metres and WGS 84. Any thread may use it. */
public interface Georeference {
    /** A place: east and north in metres, or longitude and latitude in degrees. */
    record Point(double x, double y) {}

    /**
     * The place on the map, in whole centimetres, which keeps the last bits of the JVM's sines out of results.
     *
     * @throws IllegalArgumentException if the map cannot show it
     */
    Point toMap(double longitude, double latitude);

    Point toGlobe(double x, double y);

    /** A transverse Mercator map whose origin lies at this place, with north up. */
    static Georeference withOrigin(double latitude, double longitude) {
        return of("+proj=tmerc +datum=WGS84 +k=1 +lat_0=" + latitude + " +lon_0=" + longitude, new Point(0, 0));
    }

    /**
     * @param definition PROJ's parameters, or "-" for SUMO's simple projection
     * @param offset what is added to projected coordinates to give the map's
     * @throws IllegalArgumentException if the definition is not supported
     */
    static Georeference of(String definition, Point offset) {
        return definition.equals("-") ? new Simple(offset) : new Proj(definition, offset);
    }

    private static Point shifted(double x, double y, Point offset) {
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException("the place is not on the map");
        }
        return new Point(Math.rint((x + offset.x()) * 100) / 100, Math.rint((y + offset.y()) * 100) / 100);
    }

    /** What netconvert's {@code --simple-projection} does. */
    record Simple(Point offset) implements Georeference {
        private static final double METERS_PER_DEGREE_EAST = 111_320;
        private static final double METERS_PER_DEGREE_NORTH = 111_136;

        @Override
        public Point toMap(double longitude, double latitude) {
            return shifted(longitude * metersPerDegreeEast(latitude), latitude * METERS_PER_DEGREE_NORTH, offset);
        }

        @Override
        public Point toGlobe(double x, double y) {
            double latitude = (y - offset.y()) / METERS_PER_DEGREE_NORTH;
            return new Point((x - offset.x()) / metersPerDegreeEast(latitude), latitude);
        }

        private static double metersPerDegreeEast(double latitude) {
            return METERS_PER_DEGREE_EAST * StrictMath.cos(Math.toRadians(latitude));
        }
    }

    /** A projection that PROJ's parameters define. */
    final class Proj implements Georeference {
        /** Only heights depend on these, which CARLA's maps have and proj4j refuses. */
        private static final Pattern VERTICAL = Pattern.compile("\\+(?:geoidgrids|geoid_crs|vunits|vto_meter)=\\S*+");

        private final CoordinateTransform forward;
        private final CoordinateTransform inverse;
        private final Point offset;

        private Proj(String definition, Point offset) {
            try {
                CRSFactory systems = new CRSFactory();
                CoordinateReferenceSystem map = systems.createFromParameters(
                        "map", VERTICAL.matcher(definition).replaceAll("").strip());
                CoordinateReferenceSystem globe = systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
                forward = new CoordinateTransformFactory().createTransform(globe, map);
                inverse = new CoordinateTransformFactory().createTransform(map, globe);
            } catch (Proj4jException e) {
                throw new IllegalArgumentException(e);
            }
            this.offset = offset;
        }

        @Override
        public synchronized Point toMap(double longitude, double latitude) {
            if (Math.abs(longitude) > 180 || Math.abs(latitude) > 90) {
                throw new IllegalArgumentException("the place is not on the globe");
            }
            try {
                ProjCoordinate place = forward.transform(new ProjCoordinate(longitude, latitude), new ProjCoordinate());
                return shifted(place.x, place.y, offset);
            } catch (Proj4jException e) {
                throw new IllegalArgumentException("the place is not on the map", e);
            }
        }

        @Override
        public synchronized Point toGlobe(double x, double y) {
            ProjCoordinate place =
                    inverse.transform(new ProjCoordinate(x - offset.x(), y - offset.y()), new ProjCoordinate());
            return new Point(place.x, place.y);
        }
    }
}
