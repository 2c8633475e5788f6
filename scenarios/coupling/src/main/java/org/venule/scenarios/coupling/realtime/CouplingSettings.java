package org.venule.scenarios.coupling.realtime;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.gateway.GatewaySettings;

/**
 * What ties a run to the outside: a clock, ports for devices or a replay of their input, and captures.
 *
 * @param onMiss null unless the user has chosen
 * @param waitFor the devices that must be there before the clock starts
 * @param drive whether devices may drive their vehicles
 * @param pcap the nodes whose frames are captured
 */
public record CouplingSettings(
        boolean realtime,
        @Nullable OnMiss onMiss,
        ClockSettings clock,
        boolean lockstep,
        GatewaySettings ports,
        int waitFor,
        boolean drive,
        @Nullable Path replay,
        List<String> pcap,
        PayloadSettings payloads) {
    /** Only the wall clock. */
    static CouplingSettings of(ClockSettings clock) {
        PayloadSettings plain = new PayloadSettings(BeaconFormat.PLAIN, null, null);
        return new CouplingSettings(true, null, clock, false, GatewaySettings.none(), 0, false, null, List.of(), plain);
    }

    /** Whether the run is to follow the wall clock. */
    public boolean isRealTime() {
        return !lockstep && (realtime || ports.hasPorts());
    }

    /** Refuses options that contradict each other, or that would be ignored. */
    void check() {
        boolean tuned = onMiss != null || clock.asksForWallClock();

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
        } else if (!isRealTime()) {
            require(
                    !tuned && clock.startAt() == null,
                    "--realtime",
                    "an option for the clock is given without it",
                    "Add --realtime.");
            return;
        }
        require(replay == null, "--replay", "a replay has no clock and no devices", "Leave out the options for those.");
    }

    private static void require(boolean holds, String option, String problem, String remedy) {
        if (!holds) {
            throw new InputException(option, problem, remedy);
        }
    }
}
