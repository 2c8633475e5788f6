package org.venule.core.den;

import java.util.Optional;
import java.util.stream.Stream;
import org.venule.core.app.Node.Position;
import org.venule.core.mobility.Vehicle;

/** Whom a warning concerns. The constants are in the order of their numbers in ETSI TS 102 894-2. */
public record Relevance(Distance distance, Direction direction) {
    /** All traffic, however far. */
    public static final Relevance EVERYBODY = new Relevance(Distance.OVER_10_KM, Direction.ALL);

    /** The classes of relevanceDistance. */
    public enum Distance {
        UNDER_50_M(50),
        UNDER_100_M(100),
        UNDER_200_M(200),
        UNDER_500_M(500),
        UNDER_1000_M(1000),
        UNDER_5_KM(5000),
        UNDER_10_KM(10_000),
        OVER_10_KM(Double.POSITIVE_INFINITY);

        private final double meters;

        Distance(double meters) {
            this.meters = meters;
        }

        /** The least class that reaches that far. */
        public static Distance reaching(double meters) {
            return Stream.of(values())
                    .filter(each -> each.meters >= meters)
                    .findFirst()
                    .orElse(OVER_10_KM);
        }
    }

    /** The values of relevanceTrafficDirection. */
    public enum Direction {
        ALL,
        UPSTREAM,
        DOWNSTREAM,
        OPPOSITE
    }

    /**
     * Whether an event concerns a node. Traffic within 90° of the event's heading is upstream until it has passed the
     * event, and downstream from then on. All other traffic is opposite. A node that is no vehicle has no direction.
     */
    public boolean includes(Position event, double eventHeadingRadians, Position place, Optional<Vehicle> vehicle) {
        if (place.distanceTo(event) >= distance.meters) {
            return false;
        } else if (direction == Direction.ALL || vehicle.isEmpty()) {
            return true;
        } else if (StrictMath.cos(vehicle.get().headingRadians() - eventHeadingRadians) < 0) {
            return direction == Direction.OPPOSITE;
        }
        double ahead = (place.x() - event.x()) * StrictMath.cos(eventHeadingRadians)
                + (place.y() - event.y()) * StrictMath.sin(eventHeadingRadians);
        return direction == (ahead > 0 ? Direction.DOWNSTREAM : Direction.UPSTREAM);
    }
}
