package org.venule.scenarios.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.venule.core.failure.InputException;
import org.venule.scenarios.results.FormatVersion;
import org.venule.scenarios.results.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code venule report}. */
@Command(
        name = "report",
        mixinStandardHelpOptions = true,
        description = "Writes DIR/report.html, an offline page with the plots of a run, a comparison or a study.",
        footer = {"", "Example:", "  venule run urban --out city && venule report city"})
public final class ReportCommand implements Runnable {
    private static final String STUDY = "study.json";
    private static final String MEANS = "means.csv";
    private static final Pattern NUMBERS_OF_COMPARISON = Pattern.compile("threads|runs|speedup.*|.*_(s|factor|limit)");
    private static final Set<String> NUMBERS_OF_MEANS =
            Set.of("distance_m", "n", "mean", "stddev", "ci95_low", "ci95_high");
    private static final Set<String> NUMBERS_OF_DELIVERY = Set.of("distance_m", "in_range", "received");

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder that venule run, compare or study has written.")
    private Path folder = Path.of("");

    @Override
    public void run() {
        Path page = folder.resolve(ResultFolder.REPORT);
        if (Files.exists(folder.resolve(STUDY))) {
            Page.write(page, "study", json -> embedStudy(new Embedder(folder, json)));
        } else if (Files.exists(folder.resolve(ResultFolder.COMPARISON))) {
            Page.write(page, "comparison", json -> embedComparison(new Embedder(folder, json)));
        } else if (Files.exists(folder.resolve(ResultFolder.SUMMARY))) {
            Page.write(page, "run", json -> embedRun(new Embedder(folder, json)));
        } else {
            throw new InputException(
                    folder.toString(),
                    Files.isDirectory(folder) ? "this folder holds no results" : "there is no such folder",
                    "Name the --out folder of venule run, compare or study, such as results/motorway-1.");
        }
        spec.commandLine().getOut().println("Open " + page + " in a browser.");
    }

    private void embedStudy(Embedder files) throws IOException {
        if (!files.has(MEANS)) {
            throw new InputException(
                    folder.toString(),
                    "this study has no tables yet",
                    "Write them with: venule study --collect --out " + folder);
        }
        files.object("study", STUDY, FormatVersion.STUDY, "scenario");
        files.table(
                "means",
                MEANS,
                FormatVersion.STUDY,
                NUMBERS_OF_MEANS::contains,
                "metric",
                "distance_m",
                "n",
                "mean",
                "ci95_low",
                "ci95_high");
    }

    private static void embedComparison(Embedder files) throws IOException {
        files.table(
                "comparison",
                ResultFolder.COMPARISON,
                FormatVersion.COMPARISON,
                NUMBERS_OF_COMPARISON.asMatchPredicate(),
                "format_version",
                "strategy",
                "kernel",
                "wall_s",
                "speedup");
    }

    /** A run that has failed may have nothing but its summary. */
    private static void embedRun(Embedder files) throws IOException {
        files.object("summary", ResultFolder.SUMMARY, FormatVersion.SUMMARY, "scenario");
        if (files.has(ResultFolder.DELIVERY)) {
            files.table(
                    "delivery",
                    ResultFolder.DELIVERY,
                    FormatVersion.SUMMARY,
                    NUMBERS_OF_DELIVERY::contains,
                    "distance_m",
                    "in_range",
                    "received");
        }
        if (files.has(ResultFolder.REPLAY)) {
            files.object(
                    "replay",
                    ResultFolder.REPLAY,
                    FormatVersion.REPLAY,
                    "losses",
                    "latency",
                    "load",
                    "scenes",
                    "names",
                    "polygons");
        }
    }
}
