package org.venule.scenarios.run.execution;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Mobility;
import org.venule.core.units.Time;
import org.venule.mobility.sumo.SumoLog;
import org.venule.mobility.sumo.SumoMobility;
import org.venule.scenarios.run.assembly.RunObserver;

/** Follows a live SUMO: how far it has run ahead towards the first step, and what it has logged. */
final class SumoWatch implements RunObserver {
    private @Nullable SumoMobility sumo;

    @Override
    public void opened(Mobility mobility) {
        sumo = mobility instanceof SumoMobility live ? live : null;
    }

    /** Shows the way to the first step, which an interruption cuts short. Later steps are part of the run. */
    void showRunningAhead(long firstStepAt, Progress display, Interruption interruption) {
        if (sumo == null) {
            return;
        }
        long startedAt = System.nanoTime();
        sumo.onLongStep(time -> {
            if (time < firstStepAt && interruption.isRequested()) {
                throw new RunException("The run was interrupted before its first step, so it has no results.");
            } else if (time < firstStepAt) {
                display.showRunningAhead(
                        "SUMO is at " + timeOfDay(time) + " on its way to " + timeOfDay(firstStepAt),
                        (System.nanoTime() - startedAt) / 1e9);
            }
        });
    }

    private static String timeOfDay(long time) {
        long seconds = time / Time.SECOND;
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Null for other traffic. To be asked once the run is closed. */
    @Nullable
    SumoLog log() {
        return sumo == null ? null : sumo.log();
    }
}
