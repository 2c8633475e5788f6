package org.venule.core.platoon;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.app.SumoVehicle;
import org.venule.core.event.Timer;
import org.venule.core.mobility.Vehicle;
import org.venule.core.parameters.Checked;
import org.venule.core.platoon.CruiseControl.Motion;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/**
 * Drives a vehicle in platoons, by ACC and CACC: it sends beacons, joins at the tail, leaves, and falls back on its
 * radar while beacons fail. Extend it to decide for yourself when to {@link #join} and to {@link #leave}, and call the
 * methods that you override.
 */
public class PlatoonService implements Application {
    /** How often a leader's speed is chosen, and the series are recorded. */
    private static final long PERIOD = 100 * Time.MILLISECOND;

    private @Nullable Running running;

    @Override
    public final boolean readsTraffic() {
        return true;
    }

    @Override
    public final boolean steersTraffic() {
        return true;
    }

    @Override
    public void start(Node node) {
        running = new Running(node);
        running.step(node.vehicle().orElseThrow());
    }

    @Override
    public void onMove(Vehicle vehicle) {
        CruiseControl.requireShort(running().node.now() - running().lastStep, "*.manager.updateInterval");
        running().step(vehicle);
    }

    @Override
    public void onReception(Reception reception) {
        if (reception.message() instanceof PlatoonBeacon beacon) {
            running().receive(beacon);
        }
    }

    @Override
    public void finish() {
        if (running != null) {
            running.finish();
        }
    }

    /** From now on, the vehicle joins the platoon ahead of it whenever it can. */
    public final void join() {
        running().membership.join();
    }

    /** The vehicle opens its gap, changes lanes if it can, and goes to SUMO's driver. */
    public final void leave() {
        running().leave();
    }

    /** Replaces the key {@code cruiseSpeed}, within 0.1 s. */
    public final void setCruiseSpeed(double metersPerSecond) {
        running().driving.setCruiseSpeed(metersPerSecond);
    }

    /** The vehicle's part in its platoon. */
    public final PlatoonState state() {
        return running().membership.state();
    }

    /** How many members drive ahead of the vehicle. */
    public final int position() {
        return running().membership.ahead();
    }

    private Running running() {
        return Objects.requireNonNull(running, "PlatoonService.start has not been called");
    }

    private static final class Running {
        final Node node;
        final Membership membership;
        final PlatoonDriving driving;
        long lastStep = -PERIOD;
        private final PlatoonSettings settings;
        private final CruiseControl control;
        private final List<String> nics;
        private final Timer beaconTimer;
        private PlatoonState lastState = PlatoonState.LEADING;
        private long generated;
        private long received;
        private long joins;
        private long fallbacks;
        private long fallbackTime;

        Running(Node node) {
            this.node = node;
            settings = PlatoonSettings.of(node.parameters());
            nics = Checked.nics(node, "platoonNics");
            control = CruiseControl.of(node);
            membership = new Membership(node.sumoVehicle().id(), settings);
            driving = new PlatoonDriving(node, settings, control, membership);
            beaconTimer = node.timer(this::sendBeacon);
            // The phase keeps vehicles that enter together from sending together.
            beaconTimer.scheduleAt(
                    node.now() + node.random().nextLong(settings.beacons().interval()));
        }

        /** Its questions recur in every step, so those of all vehicles share one round trip to SUMO. */
        void step(Vehicle vehicle) {
            long now = node.now();
            Motion motion = control.motion();
            Optional<SumoVehicle.Leader> radar = control.radar();
            if (isDue(settings.joinAt())) {
                membership.join();
            }
            if (isDue(settings.leaveAt())) {
                leave();
            }
            membership.update(now, radar.map(SumoVehicle.Leader::id));
            boolean startsPeriod = now / PERIOD != Math.floorDiv(lastStep, PERIOD);
            if (startsPeriod) {
                driving.plan(vehicle);
            }
            count(membership.state());
            driving.drive(motion, radar);
            if (startsPeriod) {
                Statistics statistics = node.statistics();
                statistics.series("speed_mps").record(vehicle.speedMetersPerSecond());
                statistics.series("acceleration_mps2").record(motion.acceleration());
                statistics.series("platoonState").record(membership.state().ordinal());
                radar.ifPresent(ahead -> statistics.series("gap_m").record(ahead.gapMeters()));
            }
            lastStep = now;
        }

        private boolean isDue(long time) {
            return lastStep < time && time <= node.now();
        }

        private void count(PlatoonState state) {
            fallbackTime += lastState == PlatoonState.FALLBACK ? node.now() - lastStep : 0;
            if (state != lastState) {
                joins += state.isFollower() && !lastState.isFollower() ? 1 : 0;
                fallbacks += state == PlatoonState.FALLBACK ? 1 : 0;
                node.log("%s, with %d ahead", state, membership.ahead());
                lastState = state;
            }
        }

        void leave() {
            if (membership.state().isInPlatoon()) {
                driving.leaveLane(node.vehicle().orElseThrow());
            }
            membership.leave();
        }

        /** A server may send a vehicle its own beacon. */
        void receive(PlatoonBeacon beacon) {
            if (beacon.sender().id().equals(node.vehicle().orElseThrow().id())) {
                return;
            }
            received++;
            membership.hear(beacon);
            driving.feed();
        }

        private void sendBeacon() {
            PlatoonSettings.Beacons beacons = settings.beacons();
            if (node.now() < beacons.silentFrom() || node.now() >= beacons.silentUntil()) {
                PlatoonBeacon beacon =
                        membership.beacon(node.vehicle().orElseThrow(), control.motion(), driving.cruiseSpeed());
                Packet packet = Packet.of(beacon, beacons.bits()).withUserPriority(beacons.userPriority());
                nics.forEach(nic -> node.send(packet.via(nic)));
                generated++;
            }
            beaconTimer.scheduleAt(node.now() + beacons.interval());
        }

        /** A vehicle that drives on without its node would act on its last beacons for ever. */
        void finish() {
            driving.handBack();
            Statistics statistics = node.statistics();
            statistics.scalar("generatedPlatoonBeacons", generated);
            statistics.scalar("receivedPlatoonBeacons", received);
            statistics.scalar("platoonJoins", joins);
            statistics.scalar("fallbacks", fallbacks);
            statistics.scalar("fallbackSeconds", Time.toSeconds(fallbackTime));
        }
    }
}
