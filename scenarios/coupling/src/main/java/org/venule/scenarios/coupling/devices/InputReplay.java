package org.venule.scenarios.coupling.devices;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.execution.FullSpeed;
import org.venule.scenarios.run.execution.Pacer;
import org.venule.scenarios.run.results.JsonObject;

/** Advances a run at full speed, and applies recorded input at its times. */
public final class InputReplay implements Pacer, AutoCloseable {
    private final InputReader reader;
    private final OptionalLong fingerprint;
    private final DeviceNodes nodes;
    private final FullSpeed slices = new FullSpeed();
    private InputReader.@Nullable Entry next;
    private long applied;
    private long skipped;

    /** Checks the whole file, so that a damaged one is refused before the run. */
    public InputReplay(Path file) {
        try (InputReader check = new InputReader(file)) {
            while (check.next() != null) {
                skipped++;
            }
            fingerprint = check.fingerprint();
        }
        reader = new InputReader(file);
        nodes = new DeviceNodes(reader.drives(), (target, input) -> {});
        next = reader.next();
    }

    /** What must observe the run. */
    public RunObserver observer() {
        return nodes;
    }

    /** Whether the recorded run was complete and had another fingerprint. */
    public boolean differsFrom(RunResult result) {
        return result.complete() && fingerprint.isPresent() && fingerprint.getAsLong() != result.fingerprint();
    }

    @Override
    public void advance(Run run) {
        for (; next != null && next.time() <= run.now(); next = reader.next()) {
            DeviceNode target = nodes.find(next.node());
            if (target != null && nodes.apply(target, next.input()) == null) {
                applied++;
                skipped--;
            }
        }
        slices.advance(run, next == null ? Time.NEVER : next.time());
    }

    /** Adds the member {@code replay}. */
    public void summarise(JsonObject summary) {
        JsonObject replay = new JsonObject().with("inputsApplied", applied).with("inputsSkipped", skipped);
        fingerprint.ifPresent(
                value -> replay.with("recordedFingerprint", HexFormat.of().toHexDigits(value)));
        summary.with("replay", replay);
    }

    @Override
    public void close() {
        reader.close();
    }
}
