package org.venule.scenarios.bundled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.venule.core.mobility.Mobility;
import org.venule.core.units.Time;
import org.venule.mobility.sumo.SumoLaunch;
import org.venule.mobility.sumo.SumoMobility;
import org.venule.mobility.trace.TraceRecorder;

/** Records the bundled scenarios' traffic anew. The arguments are the folder, and names if not all are meant. */
final class RecordBundledTraffic {
    private RecordBundledTraffic() {}

    /** The last second of a scenario's recording. */
    static int seconds(BundledScenario scenario) {
        return scenario.roads() instanceof MotorwayRoads ? 121 : scenario.roads() instanceof HazardRoads ? 21 : 11;
    }

    public static void main(String[] arguments) throws IOException {
        Path noBuildings = Files.writeString(Files.createTempFile("empty", ".add.xml"), "<additional/>");
        noBuildings.toFile().deleteOnExit();
        for (BundledScenario scenario : BundledScenario.all()) {
            if (arguments.length > 1 && !List.of(arguments).contains(scenario.name())) {
                continue;
            }
            Path config =
                    scenario.materialise(true).resolveSibling(scenario.roads().name() + ".sumocfg");
            // The buildings stay out of the recording: the generator gives them.
            SumoLaunch launch = SumoLaunch.of(config, BundledScenario.RECORDED_SEED)
                    .withArguments(List.of("--additional-files", noBuildings.toString()));
            Path file = Path.of(arguments[0], scenario.recordingFileName());
            try (Mobility traffic = new TraceRecorder(SumoMobility.start(launch), file)) {
                for (int second = 1; second <= seconds(scenario); second++) {
                    traffic.step(second * Time.SECOND, List.of());
                }
            }
        }
    }
}
