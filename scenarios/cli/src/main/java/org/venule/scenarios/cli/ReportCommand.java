package org.venule.scenarios.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.tools.report.FigureChoice;
import org.venule.scenarios.tools.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code venule report}. */
@Command(
        name = "report",
        description = "Writes DIR/report.html, an offline page with the plots of a run, a comparison or a study.",
        footer = {
            "",
            "Examples:",
            "  venule run urban --out city && venule report city",
            "  venule report --figures city",
            "  venule report power --figures paper/figures --curves nic --where power=20"
        })
final class ReportCommand extends Subcommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The folder that venule run, compare or study has written.")
    private @Nullable Path folder;

    @Option(
            names = "--figures",
            arity = "0..1",
            fallbackValue = "",
            paramLabel = "FOLDER",
            description = "Also write each plot as SVG and its numbers as CSV. Default: DIR/figures.")
    private @Nullable Path figures;

    @Option(names = "--x", paramLabel = "VARIABLE", description = "Of a study: the variable along the x axis.")
    private @Nullable String x;

    @Option(names = "--curves", paramLabel = "VARIABLE", description = "Of a study: a curve for each of its values.")
    private @Nullable String curves;

    @Option(
            names = "--where",
            paramLabel = "VARIABLE=VALUE",
            description = "Of a study: show this value. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Override
    public void run() {
        // If only one folder is named, it is that of the results, also where it follows --figures.
        Path results = folder == null ? figures : folder;
        if (results == null || (folder == null && results.toString().isEmpty())) {
            throw new InputException("report", "no folder is named", "Name the --out folder of a run or a study.");
        }
        Report report = Report.of(results, new FigureChoice(x, curves, where));
        if (figures != null) {
            Path into = folder == null || figures.toString().isEmpty() ? results.resolve("figures") : figures;
            out().println(report.writeFigures(into).size() / 2 + " figures are in " + into + ", as SVG and as CSV.");
        }
        out().println("Open " + report.writePage() + " in a browser.");
    }
}
