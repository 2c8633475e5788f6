package org.venule.scenarios.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.scenarios.options.OutFile;
import org.venule.scenarios.options.ScenarioOptions;
import org.venule.scenarios.report.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code venule coverage}. */
@Command(
        name = "coverage",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Writes an offline page with a map of the received power around a node or a point.",
        footer = {
            "",
            "Examples:",
            "  venule coverage urban --sender 'node[0]'",
            "  venule coverage urban --at 3500,3500 --radius 500 --out square.html"
        })
public final class CoverageCommand implements Runnable {
    private static final double FARTHEST_METERS = 1e7;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    @Option(names = "--sender", paramLabel = "NODE", description = "Such as node[3], rsu[0] or a vehicle's id in SUMO.")
    private @Nullable String sender;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "X,Y[,Z]",
            hideParamSyntax = true,
            description = "A point in SUMO's frame. It sends with the power of --sender, or else of the first node.")
    private List<Double> at = new ArrayList<>();

    @Option(names = "--time", paramLabel = "TIME", description = "Such as 1.5s. Default: the first mobility step.")
    private @Nullable String time;

    @Option(names = "--radius", paramLabel = "METRES", description = "How far the map reaches. Default: 300.")
    private double radiusMeters = 300;

    @Option(names = "--height", paramLabel = "METRES", description = "Of the receiving antennas. Default: 1.895.")
    private double heightMeters = 1.895;

    @Option(names = "--out", paramLabel = "FILE", description = "Default: coverage.html.")
    private Path file = Path.of("coverage.html");

    @Option(names = "--overwrite", description = "Replace FILE if it exists.")
    private boolean overwrite;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Override
    public void run() {
        checkOptions();
        Moment moment = Moment.of(scenario.load(spec.commandLine().getErr()).plan(), time);
        Moment.Party party = sender == null ? moment.parties().get(0) : moment.party(sender, "--sender");
        if (!at.isEmpty()) {
            warnIfOffTheMap(moment.roads());
            double z = at.size() > 2 ? at.get(2) : party.station().z();
            party = new Moment.Party(Coverage.standingAt(Coverage.NO_NODE, at.get(0), at.get(1), z), party.plan(), "");
        }
        Page.write(file, "coverage", new Coverage(moment, party, radiusMeters, heightMeters)::write);
        spec.commandLine().getOut().println("Open " + file + " in a browser.");
    }

    /** Users take the point from their ini file, where it is in Veins' frame. */
    private void warnIfOffTheMap(Bounds roads) {
        Bounds near = new Bounds(
                roads.left() - radiusMeters,
                roads.bottom() - radiusMeters,
                roads.right() + radiusMeters,
                roads.top() + radiusMeters);
        if (!near.contains(at.get(0), at.get(1))) {
            String warning = "warning: --at: no road is on this map. The point is in SUMO's frame, not that of the ini "
                    + "file, and the roads reach from %.0f,%.0f to %.0f,%.0f.%n";
            spec.commandLine()
                    .getErr()
                    .printf(Locale.ROOT, warning, roads.left(), roads.bottom(), roads.right(), roads.top());
        }
    }

    private void checkOptions() {
        if (at.isEmpty() && sender == null) {
            throw new InputException("coverage", "nothing sends", "Add --sender NODE or --at X,Y.");
        } else if (at.size() == 1 || at.size() > 3) {
            throw new InputException("--at", at + " is no point", "Give X,Y or X,Y,Z in metres.");
        }
        OutFile.requireFree(file, overwrite);
        at.forEach(meters -> requireMeters("--at", meters, -FARTHEST_METERS));
        requireMeters("--radius", radiusMeters, 1);
        requireMeters("--height", heightMeters, 0);
    }

    private static void requireMeters(String option, double meters, double least) {
        if (!(meters >= least && meters <= FARTHEST_METERS)) {
            throw new InputException(
                    option,
                    meters + " is out of range",
                    "Give metres from " + (long) least + " to " + (long) FARTHEST_METERS + ".");
        }
    }
}
