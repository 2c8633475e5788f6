package org.venule.scenarios.tools.link;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.stats.ResultSink;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.execution.Pacer;
import org.venule.scenarios.run.execution.RunRecipe;
import org.venule.scenarios.run.results.FormatVersion;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.NumberText;
import org.venule.scenarios.run.results.ResultFolder;

/** A run that is made again from its folder. It writes no result, and is held against the folder's fingerprint. */
public final class RepeatedRun {
    private final Path folder;
    private final JsonObject summary;

    /** @throws InputException if the folder's summary cannot be read */
    public RepeatedRun(Path folder) {
        this.folder = folder;
        Path file = folder.resolve(ResultFolder.SUMMARY);
        try {
            summary = JsonObject.parse(TextFile.read(file, folder.toString()).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw damaged(file);
        }
        FormatVersion.SUMMARY.requireNoLater(file, summary.number(FormatVersion.MEMBER));
        if (summary.object("scenario").text("file").isEmpty()) {
            throw damaged(file);
        } else if (summary.names().contains("veins")) {
            throw new InputException(
                    folder.toString(),
                    "OMNeT++ has led this run, so Venule cannot repeat it alone",
                    "Run the study with venule veins --live PORT, pause it, and click the receiver.");
        }
    }

    /** Whether the name is that of a folder with a run's results. */
    public static boolean isFolder(String name) {
        return new File(name, ResultFolder.SUMMARY).isFile();
    }

    /** What was run, with further ini lines and entries of the class path before its own. */
    public ScenarioRequest request(List<String> sets, List<String> classpath, @Nullable String simTimeLimit) {
        return RunRecipe.read(summary).request(sets, classpath, simTimeLimit);
    }

    /**
     * @param pacer advances the run, and applies its devices' input if it had any
     * @param quick whether to stop as soon as the inquiry has all that it needs, which leaves the repetition unchecked
     * @return a sentence on whether the repetition is known to be faithful
     * @throws InputException if it is known not to be
     */
    public String repeat(FrameInquiry inquiry, Pacer pacer, List<RunObserver> observers, boolean quick) {
        boolean checks = !quick && summary.isTrue("complete");
        List<RunObserver> all = new ArrayList<>(observers);
        all.addAll(inquiry.observers());
        try (Run run = Run.open(inquiry.plan(), Computation.standard(), ResultSink.NONE, all)) {
            inquiry.requireWithin(run);
            run.advanceTo(run.startTime());
            while (!run.hasEnded() && (checks || run.now() < inquiry.needsUntil())) {
                pacer.advance(run);
            }
            inquiry.requireWithin(run);
            if (!checks) {
                return "The repetition is unchecked, because " + (quick ? "of --quick." : "the run was cut short.");
            }
            return check(run.finish());
        }
    }

    /** An earlier release has computed its fingerprint in another way, so only its totals can be compared. */
    private String check(RunResult result) {
        if (summary.number(FormatVersion.FINGERPRINT_MEMBER) == FormatVersion.FINGERPRINT.number()) {
            if (!result.fingerprintText().equals(summary.text("fingerprint"))) {
                throw differs("the fingerprint " + result.fingerprintText(), summary.text("fingerprint"));
            }
            return "The repetition has the run's fingerprint, " + result.fingerprintText() + ".";
        }
        JsonObject stored = summary.object("totals");
        for (String name : stored.names()) {
            double repeated = result.totals().getOrDefault(name, Double.NaN);
            if (repeated != stored.number(name)) {
                throw differs(name + " " + NumberText.of(repeated), NumberText.of(stored.number(name)));
            }
        }
        return "The repetition has the run's totals. Its fingerprint is that of another release.";
    }

    private InputException differs(String repeated, String stored) {
        return new InputException(
                folder.toString(),
                "the repetition has " + repeated + ", and the run had " + stored,
                summary.names().contains(RunRecipe.MEMBER)
                        ? (summary.names().contains("replay") ? "Give the run's --replay again. " : "")
                                + "Its files, its classes, SUMO or Venule (then " + summary.text("venuleVersion")
                                + ") have changed. Restore them, or run it again."
                        : "The folder does not tell its --set, --sim-time-limit and --classpath. Give them again.");
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file.toString(), "this is no summary of a run", "Name a folder that venule run has written.");
    }
}
