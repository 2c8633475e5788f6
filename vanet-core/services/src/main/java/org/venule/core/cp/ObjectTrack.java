package org.venule.core.cp;

import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node.Position;
import org.venule.core.units.Time;

/** An object that a node's own sensors follow, and the inclusion rules of TS 103 324, 6.1.2.3, for it. */
final class ObjectTrack {
    // The changes at which each part of the standard's utility is full, and the time at which its last part begins.
    private static final double FULL_METERS = 8;
    private static final double FULL_METERS_PER_SECOND = 1;
    private static final double FULL_RADIANS = Math.toRadians(8);
    private static final double FULL_SECONDS = 1;
    private static final double LEAST_SECONDS = 0.1;

    /** The latest. */
    PerceivedObject state;

    private @Nullable PerceivedObject included;

    ObjectTrack(PerceivedObject first) {
        state = first;
    }

    void noteIncluded() {
        included = state;
    }

    boolean isNew() {
        return included == null;
    }

    /** Whether it is of type A, and has waited so long that all of that type are due. */
    boolean callsForTypeA(CpSettings settings) {
        return state.objectClass().isTypeA()
                && included != null
                && state.measurementTime() - included.measurementTime() >= settings.maxInterval() / 2;
    }

    /** Whether it is of type B and is due {@code later} from now, if it goes on in a straight line. */
    boolean isDueAsTypeB(CpSettings settings, long later) {
        PerceivedObject last = included;
        if (last == null || state.objectClass().isTypeA()) {
            return false;
        }
        Position place = movedOn(state.position(), state.speedMetersPerSecond(), state.headingRadians(), later);
        return state.measurementTime() + later - last.measurementTime() >= settings.maxInterval()
                || place.distanceTo(last.position()) > settings.positionDeltaMeters()
                || speedChangeSince(last) > settings.speedDeltaMetersPerSecond()
                || turnSince(last) >= settings.headingDeltaRadians();
    }

    /** The greater, the earlier its segment. New objects come before all others. */
    double utility() {
        PerceivedObject last = included;
        if (last == null) {
            return Double.POSITIVE_INFINITY;
        }
        double seconds = Time.toSeconds(state.measurementTime() - last.measurementTime());
        return Math.min(1, state.position().distanceTo(last.position()) / FULL_METERS)
                + Math.min(1, speedChangeSince(last) / FULL_METERS_PER_SECOND)
                + Math.min(1, turnSince(last) / FULL_RADIANS)
                + Math.min(1, Math.max(0, seconds - LEAST_SECONDS) / (FULL_SECONDS - LEAST_SECONDS));
    }

    static Position movedOn(Position from, double metersPerSecond, double headingRadians, long time) {
        double meters = metersPerSecond * Time.toSeconds(time);
        return meters == 0
                ? from
                : new Position(
                        from.x() + meters * FastMath.cos(headingRadians),
                        from.y() + meters * FastMath.sin(headingRadians));
    }

    private double speedChangeSince(PerceivedObject last) {
        return Math.abs(state.speedMetersPerSecond() - last.speedMetersPerSecond());
    }

    private double turnSince(PerceivedObject last) {
        double turn = state.headingRadians() - last.headingRadians();
        return Math.abs(turn - 2 * Math.PI * Math.rint(turn / (2 * Math.PI)));
    }
}
