package org.venule.scenarios.coupling.realtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.scenarios.language.ini.Setting;

/** The wall clock's options as the user has written them. Null stands for an option that is not given. */
public record ClockSettings(
        @Nullable Double speed,
        @Nullable String maxLag,
        @Nullable String startAt,
        @Nullable String warmUp) {
    private static final double SLOWEST = 0.001;
    private static final double FASTEST = 1000;

    /** Whether an option is given that only the wall clock needs. */
    boolean asksForWallClock() {
        return speed != null || maxLag != null || warmUp != null;
    }

    Pace pace(OnMiss onMiss) {
        double factor = speed == null ? 1 : speed;
        if (!(factor >= SLOWEST && factor <= FASTEST)) {
            throw new InputException("--speed", factor + " is no possible speed", "Give a factor from 0.001 to 1000.");
        }
        return new Pace(
                factor,
                Setting.ofOption("--max-lag", Objects.requireNonNullElse(maxLag, "5ms"))
                                .interval()
                        / Time.NANOSECOND,
                onMiss);
    }

    long startTime() {
        return Setting.ofOption("--start-at", Objects.requireNonNullElse(startAt, "0s"))
                .time();
    }

    long warmUpNanos() {
        return Setting.ofOption("--warm-up", Objects.requireNonNullElse(warmUp, "4s"))
                        .time()
                / Time.NANOSECOND;
    }
}
