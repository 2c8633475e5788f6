package org.venule.scenarios.config.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.failure.InputException;
import org.venule.core.platoon.CruiseControl;
import org.venule.core.platoon.PlatoonService;
import org.venule.core.units.Time;
import org.venule.scenarios.config.applications.ApplicationTypes;
import org.venule.scenarios.config.network.ApplicationChoice;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.config.sumo.Driving;
import org.venule.scenarios.language.ini.Setting;

/** Finds in SUMO's files what {@link CruiseControl} refuses only once the first member of a platoon has entered. */
final class PlatoonCheck {
    private static final String SHORTER_STEPS =
            "Set step-length in the .sumocfg and *.manager.updateInterval to 0.01 s, or to 0.1 s at most.";

    private PlatoonCheck() {}

    /** @param driving is asked only if some node drives in platoons */
    static void check(NetworkLayout layout, ApplicationTypes applications, Supplier<Optional<Driving>> driving) {
        for (NodeVector vector : layout.nodeVectors()) {
            Map<String, Boolean> isPlatoonByLine = new HashMap<>();
            for (Map.Entry<ApplicationChoice, Application> sample :
                    applications.samples(vector).entrySet()) {
                String line = sample.getKey().where();
                boolean isPlatoon = sample.getValue() instanceof PlatoonService;
                if (isPlatoon && !layout.vehicleVectors().contains(vector)) {
                    throw new InputException(
                            line, "only a vehicle has a cruise control", "Give the other nodes another applType.");
                }
                isPlatoonByLine.merge(line, isPlatoon, Boolean::logicalOr);
            }
            if (isPlatoonByLine.containsValue(true)) {
                boolean isForAll = !isPlatoonByLine.containsValue(false) && !vector.choosesApplicationsLater();
                driving.get().ifPresent(sumo -> checkVehicles(layout, vector, isForAll, sumo));
            }
        }
    }

    /** Where only some indexes drive in platoons, their types show only in the run, so one fit type is enough. */
    private static void checkVehicles(NetworkLayout layout, NodeVector vector, boolean isForAll, Driving sumo) {
        List<Driving.Type> types = sumo.types().stream()
                .filter(type -> layout.vectorOfType(type.id()) == vector)
                .toList();
        if (types.isEmpty()) {
            return;
        }
        List<InputException> refusals =
                types.stream().flatMap(type -> refusalOf(type, sumo).stream()).toList();
        if (refusals.size() == types.size() || isForAll && !refusals.isEmpty()) {
            throw refusals.get(0);
        }
        Setting interval = layout.values().get("manager.updateInterval");
        if (sumo.stepSeconds() > Time.toSeconds(CruiseControl.LONGEST_STEP)) {
            throw new InputException(
                    sumo.where(),
                    "steps of " + sumo.stepSeconds() + " s are too coarse for a cruise control",
                    SHORTER_STEPS);
        } else if (interval.time() > CruiseControl.LONGEST_STEP) {
            throw interval.refuse("these steps are too coarse for a cruise control", SHORTER_STEPS);
        }
    }

    /** SUMO rounds an action step down to whole steps. */
    private static Optional<InputException> refusalOf(Driving.Type type, Driving sumo) {
        if (!type.carFollowModel().equals("CC")) {
            return Optional.of(new InputException(
                    type.where(),
                    "the type \"" + type.id() + "\" has no cruise control, but its nodes drive in platoons",
                    "Give its vType carFollowModel=\"CC\" and lanesCount, or give its nodes another applType by"
                            + " *.manager.moduleName."));
        } else if (type.actionStepSeconds() >= 2 * sumo.stepSeconds()) {
            return Optional.of(new InputException(
                    type.where(),
                    "the type \"" + type.id() + "\" has an actionStepLength, but its controllers act in every step",
                    "Remove it from the vType, and default.action-step-length from SUMO's options."));
        }
        return Optional.empty();
    }
}
