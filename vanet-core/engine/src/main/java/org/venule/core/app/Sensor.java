package org.venule.core.app;

import java.util.List;

/**
 * What a sensor can see, for {@link Node#mount}. It sees a vehicle or a person if a corner or the middle of its body,
 * or of one of its sections, lies in its field and behind no wall and no other vehicle.
 *
 * @param fieldOfViewRadians the whole opening, up to 2π
 * @param isOccluded false for one that sees through everything, and so tells the truth about its field
 */
public record Sensor(double rangeMeters, double fieldOfViewRadians, Place place, Errors errors, boolean isOccluded) {
    /** 360° and 150 m, without errors. */
    public static final Sensor STANDARD = of(150, 2 * Math.PI);

    /**
     * Where it sits: from the middle of the front bumper, or from the place of a roadside unit, which faces east.
     *
     * @param heightMeters it sees over a vehicle if the line to the foot of the object passes above the roof
     * @param directionRadians of the field's middle, anticlockwise from straight ahead
     */
    public record Place(double aheadMeters, double leftMeters, double heightMeters, double directionRadians) {
        /** Refuses what is no place. */
        public Place {
            if (!(Double.isFinite(aheadMeters + leftMeters + heightMeters + directionRadians) && heightMeters >= 0)) {
                throw new IllegalArgumentException("a sensor's place must be finite, and not below the ground");
            }
        }
    }

    /**
     * Its errors, which are drawn anew for each object at each step.
     *
     * @param positionMeters the standard deviation of each coordinate; the next is that of the speed
     * @param missProbability of overlooking an object that is in sight
     */
    public record Errors(double positionMeters, double speedMetersPerSecond, double missProbability) {
        /** Refuses what is no deviation or probability. */
        public Errors {
            if (!(Math.min(positionMeters, speedMetersPerSecond) >= 0)
                    || !Double.isFinite(positionMeters + speedMetersPerSecond)
                    || !(missProbability >= 0 && missProbability <= 1)) {
                throw new IllegalArgumentException("a sensor's noise is 0 or more, and its miss probability 0 to 1");
            }
        }
    }

    /** A sensor on a node. Venule implements this interface, and later releases may add methods. */
    public interface Mounted {
        /** What it saw at the last mobility step, in ascending order of {@link Detection#object}. */
        List<Detection> detections();

        /** Where it was then. */
        Node.Position position();

        /** Where the middle of its field pointed then, anticlockwise from the east. */
        double directionRadians();
    }

    /** Refuses a field without an area. */
    public Sensor {
        if (!(rangeMeters > 0 && Double.isFinite(rangeMeters))
                || !(fieldOfViewRadians > 0 && fieldOfViewRadians <= 2 * Math.PI)) {
            throw new IllegalArgumentException(
                    "a sensor needs a finite range above 0, and a field of view above 0 and up to 360 degrees");
        }
    }

    /** One on the front bumper that looks ahead, without errors. Every other vehicle hides what is behind it. */
    public static Sensor of(double rangeMeters, double fieldOfViewRadians) {
        return new Sensor(rangeMeters, fieldOfViewRadians, new Place(0, 0, 0, 0), new Errors(0, 0, 0), true);
    }

    /** This sensor in another place. */
    public Sensor at(Place other) {
        return new Sensor(rangeMeters, fieldOfViewRadians, other, errors, isOccluded);
    }

    /** This sensor with noise or misses. */
    public Sensor with(Errors others) {
        return new Sensor(rangeMeters, fieldOfViewRadians, place, others, isOccluded);
    }

    /** This sensor as one from which nothing hides. */
    public Sensor unoccluded() {
        return new Sensor(rangeMeters, fieldOfViewRadians, place, errors, false);
    }
}
