package org.venule.core.den;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.app.Node.Position;
import org.venule.core.event.Message;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;

/**
 * A decentralised environmental notification message of ETSI EN 302 637-3 V1.3.1, in SUMO's frame and in picoseconds.
 * Its encoding has all these fields and no other optional ones; confidences and altitudes are "unavailable".
 *
 * @param stationId the address of the node that has made this DENM, which for a negation is not the originator
 * @param firstDetectionTime that of the warning's first DENM. It serves to measure delays, and is not on air
 * @param referenceTime when this DENM was made; a negation repeats that of the DENM which it ends
 * @param termination null unless it ends the warning
 * @param validity from the detection on, in whole seconds
 * @param situation null in a termination, as is {@code location}
 */
public record Denm(
        int stationId,
        int stationType,
        ActionId actionId,
        long firstDetectionTime,
        long detectionTime,
        long referenceTime,
        @Nullable Termination termination,
        Position eventPosition,
        Relevance relevance,
        long validity,
        @Nullable Situation situation,
        @Nullable Location location)
        implements Message {
    /** The validity that the encoding leaves out. */
    public static final long DEFAULT_VALIDITY = 600 * Time.SECOND;

    /** In unaligned PER: the header, the flags of the containers, and the management container with its relevance. */
    private static final int LEAST_BITS = 48 + 3 + 274;

    private static final int VALIDITY_BITS = 17;
    private static final int SITUATION_BITS = 23;
    private static final int LOCATION_BITS = 53;
    private static final int PATH_POINT_BITS = 69;

    /** Who has ended a warning, in the order of the standard's numbers. */
    public enum Termination {
        /** Its originator. */
        CANCELLATION,
        /** Another node. */
        NEGATION
    }

    /**
     * The situation container.
     *
     * @param informationQuality 1 to 7, or 0 if it is not known
     */
    public record Situation(int informationQuality, CauseCode eventType) {}

    /**
     * The location container.
     *
     * @param headingRadians anticlockwise from the east
     * @param trace the way to the event, the latest point first; up to 40
     */
    public record Location(double speedMetersPerSecond, double headingRadians, List<PathPoint> trace) {
        /** Keeps a copy of the trace. */
        public Location {
            trace = List.copyOf(trace);
        }
    }

    /** Where the originator has been, and when. */
    public record PathPoint(Position position, long time) {}

    /** The length of its encoding. */
    public int bytes() {
        int bits = LEAST_BITS
                + (termination == null ? 0 : 1)
                + (validity == DEFAULT_VALIDITY ? 0 : VALIDITY_BITS)
                + (situation == null ? 0 : SITUATION_BITS)
                + (location == null ? 0 : LOCATION_BITS + PATH_POINT_BITS * location.trace.size());
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** When the warning ends unless it is updated. */
    public long expiry() {
        return detectionTime + validity;
    }

    /** Whether the warning concerns a node now. It concerns every node that is nowhere. */
    public boolean isRelevantTo(Node node) {
        return !node.hasPosition() || isRelevantAt(node.position(), node.vehicle());
    }

    boolean isRelevantAt(Position place, Optional<Vehicle> vehicle) {
        return location == null
                ? relevance.includes(eventPosition, 0, place, Optional.empty())
                : relevance.includes(eventPosition, location.headingRadians, place, vehicle);
    }
}
