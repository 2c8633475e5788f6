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
        return switch (scenario.roads().name()) {
            case "motorway" -> 121;
            case "hazard" -> 21;
            case "perception" -> 6;
            default -> 11;
        };
    }

    /** The time of its first step, and between two steps. */
    static long interval(BundledScenario scenario) {
        return scenario.roads() instanceof PerceptionRoads ? 100 * Time.MILLISECOND : Time.SECOND;
    }

    public static void main(String[] arguments) throws IOException {
        Path noBuildings = Files.writeString(Files.createTempFile("empty", ".add.xml"), "<additional/>");
        noBuildings.toFile().deleteOnExit();
        for (BundledScenario scenario : BundledScenario.all()) {
            if (!scenario.roads().isRecorded()
                    || arguments.length > 1 && !List.of(arguments).contains(scenario.name())) {
                continue;
            }
            Path config =
                    scenario.materialise(true).resolveSibling(scenario.roads().name() + ".sumocfg");
            // The buildings stay out of the recording: the generator gives them.
            SumoLaunch launch = SumoLaunch.of(config, BundledScenario.RECORDED_SEED)
                    .withArguments(List.of("--additional-files", noBuildings.toString()));
            Path file = Path.of(arguments[0], scenario.recordingFileName());
            try (Mobility traffic = new TraceRecorder(SumoMobility.start(launch), file)) {
                traffic.includePersons();
                long interval = interval(scenario);
                for (long time = interval; time <= seconds(scenario) * Time.SECOND; time += interval) {
                    traffic.step(time, List.of());
                }
            }
        }
    }
}
