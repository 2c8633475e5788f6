package org.venule.core.platoon;

import static org.venule.core.platoon.PlatoonState.CLOSING;
import static org.venule.core.platoon.PlatoonState.FALLBACK;
import static org.venule.core.platoon.PlatoonState.FOLLOWING;
import static org.venule.core.platoon.PlatoonState.LEADING;
import static org.venule.core.platoon.PlatoonState.LEAVING;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Vehicle;
import org.venule.core.platoon.CruiseControl.Controller;
import org.venule.core.platoon.CruiseControl.Motion;

/**
 * One vehicle's side of the platoon's protocol. Nobody keeps a list of members: a vehicle asks the one on its radar to
 * admit it, and learns the rest from that one's beacons. So a platoon splits wherever a member leaves or a stranger
 * cuts in, and its rear part joins again as any vehicle would.
 */
final class Membership {
    private static final String NOBODY = "";

    private final String own;
    private final PlatoonSettings settings;

    /** The latest beacon of each vehicle, while it is of use. */
    private final Map<String, PlatoonBeacon> heard = new LinkedHashMap<>();

    private PlatoonState state = LEADING;
    private boolean wantsToJoin;

    /** The last beacon of the vehicle that this one follows or asks, however old. */
    private @Nullable PlatoonBeacon front;

    private String follower = NOBODY;

    /** The latest time of which all motions that the controller needs are known. */
    private long informedAt;

    private long lastUninformed;

    Membership(String own, PlatoonSettings settings) {
        this.own = own;
        this.settings = settings;
    }

    PlatoonState state() {
        return state;
    }

    boolean wantsToJoin() {
        return wantsToJoin;
    }

    void join() {
        wantsToJoin = true;
        if (!state.isInPlatoon()) {
            state = LEADING;
        }
    }

    void leave() {
        wantsToJoin = false;
        if (state.isInPlatoon()) {
            state = LEAVING;
            front = null;
            follower = NOBODY;
        }
    }

    /** The gap has become what closing or leaving aims at. */
    void gapReached() {
        state = state == LEAVING ? PlatoonState.LEFT : FOLLOWING;
    }

    void hear(PlatoonBeacon beacon) {
        String sender = beacon.sender().id();
        PlatoonBeacon known = heard.get(sender);
        if (known != null && known.motion().time() > beacon.motion().time()) {
            return;
        }
        heard.put(sender, beacon);
        if (front != null && front.sender().id().equals(sender)) {
            front = beacon;
        }
        boolean namesThis = beacon.front().equals(own) && state.isInPlatoon();
        if (namesThis && (beacon.state().isFollower() || follower.isEmpty() && fits(ahead(), beacon.behind()))) {
            follower = sender;
        } else if (!namesThis && sender.equals(follower)) {
            follower = NOBODY;
        }
    }

    /** @param onRadar the vehicle directly ahead */
    void update(long now, Optional<String> onRadar) {
        heard.values().removeIf(beacon -> isStale(beacon.motion().time(), now));
        if (!heard.containsKey(follower)) {
            follower = NOBODY;
        }
        if (state.isFollower() && !(onRadar.equals(Optional.of(front().sender().id())) && mayFollow(front()))) {
            state = LEADING;
        }
        if (state == LEADING) {
            front = onRadar.map(heard::get)
                    .filter(beacon -> wantsToJoin && mayFollow(beacon))
                    .orElse(null);
            if (front != null && front.follower().equals(own)) {
                state = settings.controller().isCooperative() ? CLOSING : FOLLOWING;
                informedAt = front.motion().time();
            }
        }
        if (state.isFollower() && settings.controller().isCooperative()) {
            watchBeacons(now);
        }
    }

    private void watchBeacons(long now) {
        PlatoonBeacon leader = settings.controller() == Controller.CACC ? heard.get(front().leader()) : front();
        if (leader != null) {
            informedAt = Math.max(
                    informedAt,
                    Math.min(leader.motion().time(), front().motion().time()));
        }
        if (isStale(informedAt, now)) {
            state = FALLBACK;
            lastUninformed = now;
        } else if (state == FALLBACK
                && now - lastUninformed >= settings.beacons().recoveryTime()) {
            state = CLOSING;
        }
    }

    private boolean isStale(long time, long now) {
        return now - time > settings.beacons().timeout();
    }

    /** Requests that cross can make a platoon too long. The first vehicle beyond its size then leads the rest. */
    private boolean mayFollow(PlatoonBeacon beacon) {
        return beacon.state().isInPlatoon() && fits(beacon.ahead(), 0);
    }

    /** Whether two vehicles make one platoon, with those ahead of the first and those behind the second. */
    private boolean fits(int ahead, int behind) {
        return ahead + 2 + behind <= settings.maxSize();
    }

    /** Only a follower has one. */
    PlatoonBeacon front() {
        return Objects.requireNonNull(front);
    }

    /** The front stands in for a new leader that has not been heard yet. */
    PlatoonBeacon leader() {
        return heard.getOrDefault(front().leader(), front());
    }

    int ahead() {
        return state.isFollower() ? front().ahead() + 1 : 0;
    }

    /** For a vehicle on its own that wants to join: the nearest last member ahead on its road, if that has room. */
    Optional<PlatoonBeacon> tailToJoin(Vehicle vehicle) {
        if (state != LEADING || !wantsToJoin || !follower.isEmpty()) {
            return Optional.empty();
        }
        return heard.values().stream()
                .filter(beacon -> beacon.follower().isEmpty() && mayFollow(beacon))
                .filter(beacon -> beacon.sender().roadId().equals(vehicle.roadId()))
                .filter(beacon -> metersAhead(vehicle, beacon.sender()) > 0)
                .min(Comparator.comparingDouble(beacon -> metersAhead(vehicle, beacon.sender())));
    }

    /** From a vehicle's front to the other's rear, along the heading of the first. */
    static double metersAhead(Vehicle vehicle, Vehicle other) {
        return (other.x() - vehicle.x()) * StrictMath.cos(vehicle.headingRadians())
                + (other.y() - vehicle.y()) * StrictMath.sin(vehicle.headingRadians())
                - other.type().lengthMeters();
    }

    PlatoonBeacon beacon(Vehicle vehicle, Motion motion, double cruiseSpeed) {
        PlatoonBeacon behind = heard.get(follower);
        return new PlatoonBeacon(
                vehicle,
                motion,
                state,
                front == null ? NOBODY : front.sender().id(),
                follower,
                state == FOLLOWING ? front().leader() : own,
                ahead(),
                behind == null ? 0 : behind.behind() + 1,
                state.isFollower() ? front().cruiseSpeed() : cruiseSpeed);
    }
}
