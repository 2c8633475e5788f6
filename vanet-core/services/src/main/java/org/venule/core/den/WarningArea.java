package org.venule.core.den;

import java.util.Optional;
import org.venule.core.app.Node;
import org.venule.core.app.Node.Position;
import org.venule.core.app.Parameters;
import org.venule.core.den.Relevance.Direction;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoNetworking;
import org.venule.core.geonet.GeoRequest;
import org.venule.core.parameters.Checked;

/**
 * Where a vehicle's warnings of one kind go: to a circle around it, or to a rectangle along its heading.
 *
 * @param widthMeters 0 for a circle
 */
record WarningArea(double reachMeters, double widthMeters, Direction direction, boolean storesAndCarries) {
    /** @param reachKey the key that says how far the warning goes */
    static WarningArea of(Node node, String reachKey, double usualReachMeters) {
        Parameters keys = node.parameters();
        WarningArea area = new WarningArea(
                Checked.positive(keys, reachKey, "m", usualReachMeters),
                keys.isSet("areaWidth") ? Checked.positive(keys, "areaWidth", "m", 0) : 0,
                Checked.choice(keys, "relevantTraffic", Direction.ALL),
                keys.flag("storeAndCarry", true));
        Optional<String> objection = area.reachMeters + area.widthMeters > GeoArea.MOST_METERS
                ? Optional.of("a header of GeoNetworking holds no distance over " + GeoArea.MOST_METERS + " m")
                : GeoNetworking.of(node, node.nics().get(0)).objectionTo(area.around(new Position(0, 0), 0));
        if (objection.isPresent()) {
            throw keys.refusal(reachKey, objection.get(), "Give less, or set appl.areaWidth for a narrow rectangle.");
        }
        return area;
    }

    /** A warning of an event at the vehicle's own place. */
    DenRequest request(CauseCode cause, Position place, double headingRadians, int userPriority) {
        GeoArea area = around(place, headingRadians);
        return DenRequest.of(cause, place, area)
                .relevantTo(new Relevance(Relevance.Distance.reaching(reachMeters), direction), headingRadians)
                .sentAs(GeoRequest.toArea(area).withStoreAndCarry(storesAndCarries), userPriority);
    }

    /** On the side that is not concerned, a rectangle ends half its width from the vehicle. */
    private GeoArea around(Position place, double headingRadians) {
        if (widthMeters == 0) {
            return GeoArea.circle(place, reachMeters);
        }
        double ahead = direction == Direction.UPSTREAM ? widthMeters / 2 : reachMeters;
        double behind = direction == Direction.DOWNSTREAM ? widthMeters / 2 : reachMeters;
        double shift = (ahead - behind) / 2;
        Position centre = new Position(
                place.x() + shift * StrictMath.cos(headingRadians), place.y() + shift * StrictMath.sin(headingRadians));
        return GeoArea.rectangle(centre, ahead + behind, widthMeters, headingRadians);
    }
}
