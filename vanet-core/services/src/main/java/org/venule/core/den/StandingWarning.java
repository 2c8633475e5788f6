package org.venule.core.den;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.mobility.Vehicle;
import org.venule.core.parameters.Checked;
import org.venule.core.units.Time;

/**
 * The warning of a stationary vehicle. It is triggered once a vehicle has stood for long enough without being parked,
 * repeated, updated after half its validity, and cancelled when the vehicle drives on.
 */
final class StandingWarning implements Consumer<Vehicle> {
    private static final double MOST_METERS_PER_SECOND = 0.08;

    /** That of traffic class 1. */
    private static final int PRIORITY = 5;

    private final Node node;
    private final DenBasicService service;
    private final WarningArea area;
    private final long standingTime;
    private final long validity;
    private final long interval;
    private long due = Time.NEVER;
    private @Nullable ActionId warning;

    StandingWarning(Node node, DenBasicService service) {
        this.node = node;
        this.service = service;
        Parameters keys = node.parameters();
        area = WarningArea.of(node, "standingReach", 1000);
        standingTime = Checked.interval(keys, "standingTime", 30 * Time.SECOND);
        validity = keys.time("standingValidity", 30 * Time.SECOND);
        interval = keys.time("standingRepetition", Time.SECOND);
        DenRequest.objectionToValidity(validity).ifPresent(problem -> {
            throw keys.refusal("standingValidity", problem, "Give one such as 30s.");
        });
        DenRequest.objectionToInterval(interval, validity).ifPresent(problem -> {
            throw keys.refusal("standingRepetition", problem, "Give one in that range, or 0s for no repetition.");
        });
    }

    @Override
    public void accept(Vehicle vehicle) {
        if (vehicle.parked() || Math.abs(vehicle.speedMetersPerSecond()) > MOST_METERS_PER_SECOND) {
            if (warning != null) {
                service.cancel(warning);
            }
            warning = null;
            due = Time.NEVER;
        } else if (due == Time.NEVER) {
            due = node.now() + standingTime;
        } else if (node.now() >= due) {
            due = node.now() + validity / 2;
            DenRequest request = area.request(
                            CauseCode.STATIONARY_VEHICLE, node.position(), vehicle.headingRadians(), PRIORITY)
                    .validFor(validity)
                    .repeated(interval, validity / 2);
            if (warning == null || !service.update(warning, request)) {
                warning = service.trigger(request);
            }
        }
    }
}
