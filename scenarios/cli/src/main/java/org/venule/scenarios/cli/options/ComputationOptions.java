package org.venule.scenarios.cli.options;

import org.venule.scenarios.run.assembly.Computation;
import org.venule.strategies.attenuation.StrategyChoice;
import picocli.CommandLine.Option;

/** The options that say how a run is computed. None of them changes a result. */
public final class ComputationOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "Where attenuation is computed: " + StrategyChoice.NAMES + ". Default: auto.")
    private String strategy = "auto";

    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            description = "What runs the events: sequential (the default), horizon or unison.")
    private String kernel = "sequential";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All threads that compute, the main one included. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-early-start", description = "Start no frame's attenuation before the frame is sent.")
    private boolean noEarlyStart;

    /** Checks the options, so call it before anything is started. */
    public Computation computation() {
        return Computation.checked(strategy, kernel, threads).withEarlyStart(!noEarlyStart);
    }

    /** The same for a run that follows the clock. */
    public Computation forRealTime() {
        return computation().withClock();
    }
}
