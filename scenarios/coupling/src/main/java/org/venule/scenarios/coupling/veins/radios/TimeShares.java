package org.venule.scenarios.coupling.veins.radios;

import java.io.PrintWriter;
import java.util.Locale;

/**
 * Where the wall time of a run under the plug-in went, and whether plain Veins would have taken longer.
 *
 * @param startSeconds from the launch of this process to its first radio, less the waits for OMNeT++
 * @param radioSeconds for which OMNeT++ waited for the radios after that
 * @param studySeconds for which Venule waited for OMNeT++, and so for SUMO and the applications
 * @param copies of all frames, at the radios within range. Veins' time for its radio grows with them.
 */
record TimeShares(double startSeconds, double radioSeconds, double studySeconds, long copies) {
    /** Veins 5.3.1 took 6 µs for nodes that stand in the open, and 38 µs on the motorway. */
    private static final double LEAST_SECONDS_A_COPY = 3e-6;

    private static final double MOST_SECONDS_A_COPY = 40e-6;

    /** Prints two lines that go on from the closing summary. */
    void print(PrintWriter out) {
        double own = startSeconds + radioSeconds;
        double percent = 100 / (own + studySeconds);
        double least = copies * LEAST_SECONDS_A_COPY;
        double most = copies * MOST_SECONDS_A_COPY;
        out.printf(
                Locale.ROOT,
                "Time shares  %.0f%% radio, %.0f%% Venule's start, %.0f%% OMNeT++ and SUMO%n",
                radioSeconds * percent,
                startSeconds * percent,
                studySeconds * percent);
        out.printf(
                Locale.ROOT,
                "Plug-in      %s: Venule took %.1f s, and Veins' radio would take an estimated %.1f to %.1f s%n",
                verdict(own, least, most),
                own,
                least,
                most);
    }

    /** A gain counts if it is a tenth of the run. */
    private String verdict(double own, double least, double most) {
        double worthwhile = own + (own + studySeconds) / 10;
        return least > worthwhile ? "pays here" : most > worthwhile ? "may pay here" : "does not pay here";
    }
}
