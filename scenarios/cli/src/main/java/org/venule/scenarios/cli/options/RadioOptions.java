package org.venule.scenarios.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.strategies.attenuation.StrategyChoice;
import picocli.CommandLine.Option;

/** How the radios of a Veins study are computed. The kernel is the sequential one, since OMNeT++ is. */
public final class RadioOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "Where attenuation is computed: " + StrategyChoice.NAMES + ". Default: auto.")
    private String strategy = "auto";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The threads of each run's radios. Default: one for each core. Give 1 under opp_runall.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A key of the radios that only Venule has, such as **.interferenceFloor.")
    private List<String> sets = new ArrayList<>();

    /** Sets an option as picocli would, and returns false if that is left to picocli. */
    public boolean take(String option, String value) {
        if (option.equals("--strategy")) {
            strategy = value;
        } else if (option.equals("--threads") && value.matches("[1-9][0-9]{0,3}")) {
            threads = Integer.parseInt(value);
        } else {
            return option.equals("--set") && sets.add(value);
        }
        return true;
    }

    /** Checks the options, so call it before anything is started. */
    public Computation computation() {
        return Computation.checked(strategy, "sequential", threads);
    }

    public List<String> sets() {
        return List.copyOf(sets);
    }

    /** The same options, for another Venule. */
    public List<String> words() {
        List<String> words = new ArrayList<>(
                List.of("--strategy=" + strategy, "--threads=" + computation().threads()));
        sets.forEach(line -> words.add("--set=" + line));
        return words;
    }
}
