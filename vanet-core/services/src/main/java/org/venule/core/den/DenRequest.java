package org.venule.core.den;

import java.util.Optional;
import org.venule.core.app.Node.Position;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoRequest;
import org.venule.core.units.Time;

/**
 * What an application asks of the {@link DenBasicService}. Times are in picoseconds.
 *
 * @param headingRadians that of the traffic at the event, anticlockwise from the east
 * @param destination its port is set by the service
 * @param repetitionInterval 0 for a DENM that is sent once
 */
public record DenRequest(
        CauseCode cause,
        Position eventPosition,
        double headingRadians,
        GeoRequest destination,
        Relevance relevance,
        long validity,
        long repetitionInterval,
        long repetitionDuration,
        int userPriority) {
    private static final long MOST_VALIDITY = 86_400 * Time.SECOND;
    private static final long LEAST_INTERVAL = 100 * Time.MILLISECOND;

    /** That of traffic class 1. */
    private static final int USUAL_PRIORITY = 5;

    /** Refuses what the standards forbid. */
    public DenRequest {
        Optional<String> objection =
                objectionToValidity(validity).or(() -> objectionToInterval(repetitionInterval, validity));
        if (objection.isPresent()) {
            throw new IllegalArgumentException(objection.get());
        }
        if (repetitionDuration < 0 || repetitionDuration > validity) {
            throw new IllegalArgumentException(
                    "EN 302 637-3 repeats a DENM for no longer than it is valid, and not for "
                            + Time.format(repetitionDuration) + " s");
        }
    }

    /** A warning for everybody in an area, which is sent once and valid for 600 s. */
    public static DenRequest of(CauseCode cause, Position eventPosition, GeoArea area) {
        return new DenRequest(
                cause,
                eventPosition,
                area.headingRadians(),
                GeoRequest.toArea(area),
                Relevance.EVERYBODY,
                Denm.DEFAULT_VALIDITY,
                0,
                0,
                USUAL_PRIORITY);
    }

    /** This request for some traffic only, given the heading of the traffic at the event. */
    public DenRequest relevantTo(Relevance whom, double heading) {
        return new DenRequest(
                cause,
                eventPosition,
                heading,
                destination,
                whom,
                validity,
                repetitionInterval,
                repetitionDuration,
                userPriority);
    }

    /** This request with another validity, in whole seconds. */
    public DenRequest validFor(long time) {
        return new DenRequest(
                cause,
                eventPosition,
                headingRadians,
                destination,
                relevance,
                time,
                repetitionInterval,
                repetitionDuration,
                userPriority);
    }

    /** This request for a DENM that is sent again at an interval, for less than a duration. */
    public DenRequest repeated(long interval, long duration) {
        return new DenRequest(
                cause,
                eventPosition,
                headingRadians,
                destination,
                relevance,
                validity,
                interval,
                duration,
                userPriority);
    }

    /** This request with other options of GeoNetworking, and another user priority than 5. */
    public DenRequest sentAs(GeoRequest transport, int priority) {
        return new DenRequest(
                cause,
                eventPosition,
                headingRadians,
                transport,
                relevance,
                validity,
                repetitionInterval,
                repetitionDuration,
                priority);
    }

    static Optional<String> objectionToValidity(long validity) {
        return validity >= Time.SECOND && validity <= MOST_VALIDITY && validity % Time.SECOND == 0
                ? Optional.empty()
                : Optional.of("a DENM is valid for 1 to 86400 whole seconds, not " + Time.format(validity) + " s");
    }

    static Optional<String> objectionToInterval(long interval, long validity) {
        return interval == 0 || interval >= LEAST_INTERVAL && interval <= validity
                ? Optional.empty()
                : Optional.of("ETSI's standards repeat a DENM at an interval from 0.1 s to its validity of "
                        + Time.format(validity) + " s, not " + Time.format(interval) + " s");
    }
}
