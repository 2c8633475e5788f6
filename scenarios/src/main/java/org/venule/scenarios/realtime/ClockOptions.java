package org.venule.scenarios.realtime;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.scenarios.ini.Entry;
import org.venule.scenarios.ini.Setting;
import picocli.CommandLine.Option;

/** The options that a real-time run shares with the trials of {@code venule capacity}. */
public final class ClockOptions {
    private static final double SLOWEST = 0.001;
    private static final double FASTEST = 1000;

    @Option(names = "--speed", paramLabel = "FACTOR", description = "Simulated seconds for each real one. Default: 1.")
    private @Nullable Double speed;

    @Option(names = "--max-lag", paramLabel = "TIME", description = "The lag that misses a deadline. Default: 5ms.")
    private @Nullable String maxLag;

    @Option(names = "--start-at", paramLabel = "TIME", description = "Run at full speed up to this simulated time.")
    private @Nullable String startAt;

    @Option(names = "--warm-up", paramLabel = "TIME", description = "Wall time for warming up the JIT. Default: 4s.")
    private @Nullable String warmUp;

    /** Reads an option's value as a time of the ini language. */
    static Setting setting(String option, @Nullable String value, String fallback) {
        return Setting.of(new Entry(option, value == null ? fallback : value, option, Path.of("")));
    }

    /** Whether an option is given that only the wall clock needs. */
    boolean asksForWallClock() {
        return speed != null || maxLag != null || warmUp != null;
    }

    boolean hasStart() {
        return startAt != null;
    }

    Timing timing(OnMiss onMiss) {
        double factor = speed == null ? 1 : speed;
        if (!(factor >= SLOWEST && factor <= FASTEST)) {
            throw new InputException("--speed", factor + " is no possible speed", "Give a factor from 0.001 to 1000.");
        }
        return new Timing(factor, setting("--max-lag", maxLag, "5ms").interval() / Time.NANOSECOND, onMiss);
    }

    long startTime() {
        return setting("--start-at", startAt, "0s").time();
    }

    long warmUpNanos() {
        return setting("--warm-up", warmUp, "4s").time() / Time.NANOSECOND;
    }
}
