package org.venule.scenarios.tools.live;

import java.io.IOException;
import java.nio.file.Path;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.results.ResultFolder;

/** Starts a run that waits at its live page. */
final class PausedRun {
    private PausedRun() {}

    static BackgroundRun start(Path ini, Computation computation) throws IOException {
        return new BackgroundRun(ini, (folder, out, err) -> {
            Execution execution = Execution.of(Scenario.load(ScenarioRequest.of(ini.toString(), null)), computation);
            try (ResultFolder results = ResultFolder.at(folder, false);
                    LiveView view = new LiveView(execution, 0, true, () -> false)) {
                err.println(view.address());
                execution.recordingReplay(true).into(results).resultOrThrow();
            }
        });
    }
}
