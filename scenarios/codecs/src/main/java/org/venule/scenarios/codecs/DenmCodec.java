package org.venule.scenarios.codecs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.den.ActionId;
import org.venule.core.den.CauseCode;
import org.venule.core.den.Denm;
import org.venule.core.den.Denm.Location;
import org.venule.core.den.Denm.PathPoint;
import org.venule.core.den.Denm.Situation;
import org.venule.core.den.Denm.Termination;
import org.venule.core.den.Relevance;
import org.venule.core.units.Time;
import org.venule.scenarios.codecs.ItsDatum.MapPoint;
import org.venule.scenarios.codecs.ItsDatum.Wgs84Point;

/** The DENM of ETSI EN 302 637-3 V1.3.1. That of TS 103 831 differs only by extensions, and so is read too. */
final class DenmCodec {
    static final int MESSAGE_ID = 1;

    private static final int MOST_VALIDITY_SECONDS = 86_400;
    private static final int MOST_TRACES = 7;
    private static final int MOST_PATH_POINTS = 40;
    private static final int MOST_EVENT_POINTS = 23;

    /** Of a step in latitude or longitude. One more means "unavailable". */
    private static final int MOST_DELTA = 131_071;

    private static final int DELTA_POSITION_BITS = 18 + 18 + 15;
    private static final int MOST_TIME_STEPS = 65_535;
    private static final long TIME_STEP = 10 * Time.MILLISECOND;

    private DenmCodec() {}

    static byte[] write(Denm denm, ItsDatum datum) {
        Termination termination = denm.termination();
        Situation situation = denm.situation();
        Location location = denm.location();
        boolean hasValidity = denm.validity() != Denm.DEFAULT_VALIDITY;
        Wgs84Point event = datum.toGlobe(denm.eventPosition(), location == null ? 0 : location.headingRadians());
        BitWriter out = DataElements.header(MESSAGE_ID, denm.stationId());
        out.flag(situation != null).flag(location != null).flag(false);
        out.flag(false).flag(termination != null).put(3, 2).flag(hasValidity).flag(false);
        out.put(denm.actionId().originator(), 32).put(denm.actionId().sequenceNumber(), 16);
        out.put(datum.millis(denm.detectionTime()), DataElements.TIMESTAMP_BITS);
        out.put(datum.millis(denm.referenceTime()), DataElements.TIMESTAMP_BITS);
        if (termination != null) {
            out.put(termination.ordinal(), 1);
        }
        DataElements.putPosition(out, event);
        out.put(denm.relevance().distance().ordinal(), 3);
        out.put(denm.relevance().direction().ordinal(), 2);
        if (hasValidity) {
            out.number(Time.toSeconds(denm.validity()), 0, MOST_VALIDITY_SECONDS);
        }
        out.put(denm.stationType(), 8);
        if (situation != null) {
            out.put(0, 3).number(situation.informationQuality(), 0, 7); // no linked cause, and no history
            out.flag(false)
                    .put(situation.eventType().cause(), 8)
                    .put(situation.eventType().subCause(), 8);
        }
        if (location != null) {
            out.flag(false).put(3, 2).flag(false); // with speed and heading, and no type of road
            DataElements.putSpeed(out, location.speedMetersPerSecond());
            DataElements.putAngle(out, event.courseDegrees());
            putTrace(out.number(1, 1, MOST_TRACES), location.trace(), event, denm.detectionTime(), datum);
        }
        return out.toBytes();
    }

    /** Each point is a step from the one before as a receiver will have it, so that roundings do not add up. */
    private static void putTrace(BitWriter out, List<PathPoint> trace, Wgs84Point event, long start, ItsDatum datum) {
        long latitude = event.latitude();
        long longitude = event.longitude();
        long time = start;
        out.number(trace.size(), 0, MOST_PATH_POINTS);
        for (PathPoint point : trace.subList(0, Math.min(trace.size(), MOST_PATH_POINTS))) {
            Wgs84Point at = datum.toGlobe(point.position(), 0);
            int north = within(at.latitude() - latitude, -MOST_DELTA, MOST_DELTA);
            int east = within(at.longitude() - longitude, -MOST_DELTA, MOST_DELTA);
            int steps = within((time - point.time() + TIME_STEP / 2) / TIME_STEP, 1, MOST_TIME_STEPS);
            out.flag(true).number(north, -MOST_DELTA, MOST_DELTA + 1).number(east, -MOST_DELTA, MOST_DELTA + 1);
            out.put(25_500, 15).extensible(steps, 1, MOST_TIME_STEPS); // no altitude
            latitude += north;
            longitude += east;
            time -= steps * TIME_STEP;
        }
    }

    private static int within(long value, int least, int most) {
        return (int) Math.max(least, Math.min(most, value));
    }

    /**
     * Reads all but the a la carte container, which comes last. Null for an event that has no place on the map.
     *
     * @param clock null if the DENM has the times of the run
     */
    static @Nullable Denm read(BitReader in, MessageContext context, @Nullable StackClock clock) {
        int stationId = (int) in.take(32);
        BitReader hasContainer = in.part(3);
        boolean isExtended = in.flag();
        BitReader has = in.part(5);
        ActionId id = new ActionId((int) in.take(32), (int) in.take(16));
        long detected = context.datum().time(in.take(DataElements.TIMESTAMP_BITS), context.now());
        long reference = context.datum().time(in.take(DataElements.TIMESTAMP_BITS), context.now());
        Termination termination = has.flag() ? Termination.values()[in.number(0, 1)] : null;
        Wgs84Point event = DataElements.position(in);
        Relevance relevance = new Relevance(
                has.flag() ? Relevance.Distance.values()[in.number(0, 7)] : Relevance.EVERYBODY.distance(),
                has.flag() ? Relevance.Direction.values()[in.number(0, 3)] : Relevance.EVERYBODY.direction());
        long validity = has.flag() ? Time.SECOND * in.number(0, MOST_VALIDITY_SECONDS) : Denm.DEFAULT_VALIDITY;
        int stationType = in.skipIf(has.flag(), 14).number(0, 255); // after the transmission interval
        in.skipExtensions(isExtended);
        Situation situation = hasContainer.flag() ? situation(in) : null;
        // A negation repeats the reference time of another station's DENM.
        boolean isNegation = termination == Termination.NEGATION;
        long shift = clock == null ? 0 : clock.shiftFor(isNegation ? detected : reference, validity, context.now());
        detected += shift;
        Location location = hasContainer.flag() ? location(in, event, detected, context) : null;
        MapPoint at = context.datum().toMap(event);
        return at == null
                ? null
                : new Denm(
                        stationId,
                        stationType,
                        id,
                        detected,
                        detected,
                        isNegation ? reference : reference + shift,
                        termination,
                        at.position(),
                        relevance,
                        validity,
                        situation,
                        location);
    }

    private static Situation situation(BitReader in) {
        boolean isExtended = in.flag();
        BitReader has = in.part(2);
        Situation situation = new Situation(in.number(0, 7), cause(in));
        if (has.flag()) {
            cause(in);
        }
        for (int left = has.flag() ? in.number(1, MOST_EVENT_POINTS) : 0; left > 0; left--) {
            boolean hasTime = in.flag();
            timeStep(in.skip(DELTA_POSITION_BITS), hasTime);
            in.skip(3); // information quality
        }
        in.skipExtensions(isExtended);
        return situation;
    }

    private static CauseCode cause(BitReader in) {
        boolean isExtended = in.flag();
        CauseCode code = new CauseCode(in.number(0, 255), in.number(0, 255));
        in.skipExtensions(isExtended);
        return code;
    }

    /** It has the first trace. Without a heading of its own it has that trace's, or else the sender's. */
    private static @Nullable Location location(BitReader in, Wgs84Point event, long detected, MessageContext context) {
        boolean isExtended = in.flag();
        BitReader has = in.part(3);
        double speed = has.flag() ? DataElements.speed(in).orElse(0) : 0;
        OptionalDouble course = has.flag() ? DataElements.angle(in) : OptionalDouble.empty();
        int traces = in.number(1, MOST_TRACES);
        List<PathPoint> trace = trace(in, event, detected, context.datum());
        for (int other = 1; other < traces; other++) {
            skipTrace(in);
        }
        in.skipIf(has.flag(), 2).skipExtensions(isExtended); // the type of road
        MapPoint at = context.datum().toMap(event.facing(course.orElse(context.courseDegrees())));
        if (at == null) {
            return null;
        }
        Node.Position end = at.position();
        Node.Position from =
                course.isPresent() || trace.isEmpty() ? end : trace.get(0).position();
        double heading =
                from.equals(end) ? at.headingRadians() : StrictMath.atan2(end.y() - from.y(), end.x() - from.x());
        return new Location(speed, heading, trace);
    }

    /** It ends before a point that has no place. A point without a time has that of the one before. */
    private static List<PathPoint> trace(BitReader in, Wgs84Point event, long start, ItsDatum datum) {
        List<PathPoint> trace = new ArrayList<>();
        Wgs84Point point = event;
        long time = start;
        int count = in.number(0, MOST_PATH_POINTS);
        for (int index = 0; index < count; index++) {
            boolean hasTime = in.flag();
            int north = in.number(-MOST_DELTA, MOST_DELTA + 1);
            int east = in.number(-MOST_DELTA, MOST_DELTA + 1);
            time -= timeStep(in.skip(15), hasTime); // after the altitude
            point = new Wgs84Point(point.latitude() + north, point.longitude() + east, 0);
            MapPoint at = trace.size() < index || Math.max(north, east) > MOST_DELTA ? null : datum.toMap(point);
            if (at != null) {
                trace.add(new PathPoint(at.position(), time));
            }
        }
        return trace;
    }

    private static void skipTrace(BitReader in) {
        for (int left = in.number(0, MOST_PATH_POINTS); left > 0; left--) {
            boolean hasTime = in.flag();
            timeStep(in.skip(DELTA_POSITION_BITS), hasTime);
        }
    }

    /** An optional PathDeltaTime. One beyond its range counts as the greatest within. */
    private static long timeStep(BitReader in, boolean isPresent) {
        if (!isPresent) {
            return 0;
        } else if (in.flag()) {
            in.openType();
            return MOST_TIME_STEPS * TIME_STEP;
        }
        return in.number(1, MOST_TIME_STEPS) * TIME_STEP;
    }
}
