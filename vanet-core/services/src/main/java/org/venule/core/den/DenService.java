package org.venule.core.den;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.mobility.Vehicle;

/** Runs the {@link DenBasicService} on a node. On a vehicle it warns of hard braking and of standing. */
public final class DenService implements Application {
    private final List<Consumer<Vehicle>> atEachStep = new ArrayList<>();

    @Override
    public void start(Node node) {
        DenBasicService service = DenBasicService.of(node);
        node.vehicle().filter(vehicle -> !vehicle.isPerson()).ifPresent(vehicle -> {
            atEachStep.add(moved -> service.notePosition());
            if (node.parameters().flag("warnOfBraking", true)) {
                atEachStep.add(new BrakingWarning(node, service, vehicle));
            }
            if (node.parameters().flag("warnOfStanding", true)) {
                atEachStep.add(new StandingWarning(node, service));
            }
            onMove(vehicle);
        });
    }

    @Override
    public void onMove(Vehicle vehicle) {
        atEachStep.forEach(step -> step.accept(vehicle));
    }
}
