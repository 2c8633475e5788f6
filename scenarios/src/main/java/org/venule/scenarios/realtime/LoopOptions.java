package org.venule.scenarios.realtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.gateway.GatewaySettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code venule run} for clocks, devices and captures. */
public final class LoopOptions {
    /** What advances the run. */
    enum Mode {
        FULL_SPEED,
        REAL_TIME,
        LOCKSTEP,
        REPLAY
    }

    @Option(names = "--realtime", description = "Follow the wall clock. A port for devices implies it.")
    private boolean realtime;

    @Option(
            names = "--on-miss",
            paramLabel = "POLICY",
            description = "After a missed deadline: catch-up (the default), slip or abort.")
    @Nullable
    OnMiss onMiss;

    @Mixin
    ClockOptions clock = new ClockOptions();

    @Option(names = "--lockstep", description = "Advance only as far as devices grant time.")
    private boolean lockstep;

    @Mixin
    GatewayOptions gateway = new GatewayOptions();

    @Option(names = "--wait-for", paramLabel = "N", description = "Start the clock when this many devices are there.")
    int waitFor;

    @Option(names = "--drive", description = "Let devices drive their vehicles. It needs SUMO.")
    boolean drive;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Repeat the device input of a run: its devices.vinput.")
    @Nullable
    Path replay;

    @Option(
            names = "--pcap",
            paramLabel = "NODE",
            description = "Capture the frames of a node, such as 'node[0]', or of a SUMO id.")
    List<String> pcap = new ArrayList<>();

    @Mixin
    PayloadOptions payloads = new PayloadOptions();

    /** Whether the run is to follow the wall clock. */
    public boolean isRealTime() {
        return !lockstep && (realtime || gateway.settings().hasPorts());
    }

    /** Refuses options that contradict each other, or that would be ignored. */
    Mode mode(GatewaySettings ports) {
        boolean tuned = onMiss != null || clock.asksForWallClock();
        Mode mode = isRealTime() ? Mode.REAL_TIME : Mode.FULL_SPEED;
        require(!drive || ports.port() != null, "--drive", "no device could drive", "Add --gateway PORT.");
        require(
                waitFor >= 0 && waitFor <= ports.mostDevices(),
                "--wait-for",
                waitFor + " devices cannot come",
                "Add --gateway PORT, or wait for fewer.");
        if (lockstep) {
            require(ports.port() != null, "--lockstep", "nobody could grant time", "Add --gateway PORT.");
            require(
                    !realtime && !tuned,
                    "--lockstep",
                    "it does not follow the wall clock",
                    "Leave out --realtime, --speed, --on-miss, --max-lag and --warm-up.");
            mode = Mode.LOCKSTEP;
        }
        if (mode == Mode.FULL_SPEED) {
            require(
                    !tuned && !clock.hasStart(),
                    "--realtime",
                    "an option for the clock is given without it",
                    "Add --realtime.");
            return replay == null ? mode : Mode.REPLAY;
        }
        require(replay == null, "--replay", "a replay has no clock and no devices", "Leave out the options for those.");
        return mode;
    }

    private static void require(boolean holds, String option, String problem, String remedy) {
        if (!holds) {
            throw new InputException(option, problem, remedy);
        }
    }
}
