package org.venule.core.den;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.mobility.Vehicle;
import org.venule.core.parameters.Checked;
import org.venule.core.units.Time;

/**
 * The electronic emergency brake light. It is triggered once a vehicle has braked hard for long enough, and updated
 * while it goes on, at most every 100 ms. It is neither repeated nor cancelled. Deceleration is the mean over a step.
 */
final class BrakingWarning implements Consumer<Vehicle> {
    private static final double LEAST_METERS_PER_SECOND = 20 / 3.6;
    private static final long VALIDITY = 2 * Time.SECOND;
    private static final long UPDATE_INTERVAL = 100 * Time.MILLISECOND;

    /** That of traffic class 0. */
    private static final int PRIORITY = 7;

    private final Node node;
    private final DenBasicService service;
    private final WarningArea area;
    private final double deceleration;
    private final long duration;
    private double lastSpeed;
    private long lastStep;
    private long brakingSince;
    private long updateDue;
    private @Nullable ActionId warning;

    BrakingWarning(Node node, DenBasicService service, Vehicle vehicle) {
        this.node = node;
        this.service = service;
        area = WarningArea.of(node, "brakingReach", 500);
        deceleration = Checked.positive(node.parameters(), "brakingDeceleration", "", 7);
        duration = Checked.interval(node.parameters(), "brakingTime", 500 * Time.MILLISECOND);
        lastSpeed = vehicle.speedMetersPerSecond();
        lastStep = node.now();
        brakingSince = lastStep;
    }

    @Override
    public void accept(Vehicle vehicle) {
        long now = node.now();
        boolean brakesHard = lastSpeed > LEAST_METERS_PER_SECOND
                && lastSpeed - vehicle.speedMetersPerSecond() >= deceleration * Time.toSeconds(now - lastStep);
        lastSpeed = vehicle.speedMetersPerSecond();
        lastStep = now;
        if (!brakesHard) {
            brakingSince = now;
            warning = null;
        } else if (now - brakingSince >= duration && now >= updateDue) {
            updateDue = now + UPDATE_INTERVAL;
            DenRequest request = area.request(
                            CauseCode.EMERGENCY_BRAKING, node.position(), vehicle.headingRadians(), PRIORITY)
                    .validFor(VALIDITY);
            if (warning == null || !service.update(warning, request)) {
                warning = service.trigger(request);
            }
        }
    }
}
