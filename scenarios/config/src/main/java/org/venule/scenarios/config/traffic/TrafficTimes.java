package org.venule.scenarios.config.traffic;

import java.util.Optional;
import org.venule.core.units.Time;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.mobility.sumo.SumoMobility;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.plan.RunPlan.TrafficSource;
import org.venule.scenarios.language.ini.Setting;

/** When the traffic is stepped, and when the run ends. */
final class TrafficTimes {
    private final Optional<Setting> limit;
    private final Optional<Setting> duration;
    private final Setting interval;
    private final Optional<Setting> firstStep;
    private final long afterConnecting;
    private final Warnings warnings;

    /** As the keys give it, until the traffic has told of its own begin. Every opening finds the same. */
    private volatile long firstStepAt;

    TrafficTimes(KeyValues values, Warnings warnings) {
        this.warnings = warnings;
        limit = option(values, "sim-time-limit");
        duration = option(values, "sim-duration");
        interval = values.get("manager.updateInterval");
        firstStep = Optional.of(values.get("manager.firstStepAt")).filter(given -> given.in("s") != -1);
        afterConnecting = values.get("manager.connectAt").time() + interval.interval();
        firstStepAt = firstStep.map(Setting::time).orElse(afterConnecting);
        if (firstStep.isPresent() && firstStepAt > timeLimit()) {
            throw limit.orElseThrow()
                    .refuse(
                            "the first mobility step is only at " + Time.format(firstStepAt) + " s",
                            "The limit is a time on SUMO's clock. Raise it, or give a duration with --for.");
        }
    }

    private static Optional<Setting> option(KeyValues values, String name) {
        return values.configuration()
                .option(name)
                .filter(entry -> !entry.value().isEmpty())
                .map(Setting::of);
    }

    long timeLimit() {
        return Math.min(
                limit.map(Setting::time).orElse(Time.NEVER),
                duration.map(span -> Math.min(Time.NEVER, firstStepAt + span.time()))
                        .orElse(Time.NEVER));
    }

    TrafficSource live(SumoMobility sumo) {
        long begin = sumo.beginTime();
        if (limit.isPresent() && limit.get().time() <= begin) {
            throw limit.get()
                    .refuse(
                            "SUMO only begins at " + Time.format(begin) + " s",
                            "The limit is a time on SUMO's clock. Raise it, or give a duration with --for.");
        }
        long asked = firstStep.map(Setting::time).orElse(afterConnecting);
        if (firstStep.isPresent() && asked < begin) {
            warn(firstStep.get(), "SUMO only begins at " + Time.format(begin) + " s, so the run starts then.");
        }
        long skipped = asked > begin ? 0 : (begin - asked) / interval.time() + 1;
        firstStepAt = asked + skipped * interval.time();
        checkInterval(sumo.stepLength(), "SUMO's step-length");
        return new TrafficSource(sumo, firstStepAt, interval.time(), Time.NEVER);
    }

    TrafficSource replay(RecordedMobility recording) {
        firstStepAt = firstStep.map(Setting::time).orElse(Math.max(afterConnecting, recording.firstTime()));
        Optional<Setting> end =
                limit.filter(given -> given.time() == timeLimit()).or(() -> duration);
        String where = end.map(Setting::where).orElse(recording.name());
        recording.requireCovers(
                where,
                firstStepAt,
                interval.time(),
                end.isPresent() ? timeLimit() : Math.max(firstStepAt, recording.lastTime()));
        return new TrafficSource(recording, firstStepAt, interval.time(), recording.lastTime());
    }

    /** @param step that of the source, or 0 if it has none */
    void checkInterval(long step, String whose) {
        if (step > 0 && interval.time() % step != 0) {
            warn(
                    interval,
                    "the updateInterval of " + Time.format(interval.time()) + " s is no multiple of " + whose + ", "
                            + Time.format(step) + " s, so vehicles freeze and jump. Make it one.");
        }
    }

    private void warn(Setting setting, String warning) {
        warnings.add(setting.isDefault() ? setting.entry().key() : setting.where(), warning);
    }
}
