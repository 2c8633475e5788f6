package org.venule.benchmarks.peers;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.venule.core.failure.RunException;
import org.venule.scenarios.run.results.Csv;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.tools.comparison.Turns;

/** Lets Venule's variants and the peers take turns, and saves each timing as it comes. */
final class PeerComparison {
    static final String FILE_NAME = "peers.csv";

    private final Map<Simulator, List<Simulator>> variantsByPeer;
    private final Turns<Simulator, ProcessTiming> turns;
    private final StringBuilder csv =
            new StringBuilder("format_version,simulator,round,simulated_s,loop_s,other_s,received\n");

    /** @param variantsByPeer for each peer, the ways of running Venule that stand beside it */
    PeerComparison(String workload, Map<Simulator, List<Simulator>> variantsByPeer) {
        this.variantsByPeer = variantsByPeer;
        Stream<Simulator> variants = variantsByPeer.values().stream().flatMap(List::stream);
        turns = new Turns<>(
                workload,
                Stream.concat(variants, variantsByPeer.keySet().stream()).toList());
    }

    void run(int rounds, ResultFolder folder, PrintWriter log) {
        turns.run(0, rounds, PeerComparison::time, (simulator, timing) -> {
            int round = turns.runsOf(simulator).size();
            log.printf(
                    Locale.ROOT,
                    "round %d: %s takes %.3f s for a simulated second%n",
                    round,
                    simulator.name(),
                    timing.wallPerSimulatedSecond());
            csv.append(String.format(
                    Locale.ROOT,
                    "1,%s,%d,%.6f,%.3f,%.3f,%s\n",
                    Csv.text(simulator.name()),
                    round,
                    timing.simulatedSeconds(),
                    timing.wallSeconds(),
                    timing.otherSeconds(),
                    Double.isNaN(timing.received()) ? "" : Math.round(timing.received())));
            folder.write(FILE_NAME, csv.toString());
        });
    }

    private static Optional<ProcessTiming> time(Simulator simulator) {
        try {
            return Optional.of(simulator.run());
        } catch (IOException e) {
            throw new RunException(simulator.name() + " could not be run: " + e.getMessage(), e);
        }
    }

    void print(PrintWriter out) {
        variantsByPeer.forEach((peer, variants) -> {
            out.printf(
                    "%-36s %-24s %s%n", "times as fast as " + peer.name(), "event loop (95 %)", "whole process (95 %)");
            for (Simulator variant : variants) {
                double length = turns.typical(variant).simulatedSeconds();
                boolean isScaled = Math.abs(turns.typical(peer).simulatedSeconds() - length) > 1e-6;
                out.printf(
                        "%-36s %-24s %s%s%n",
                        variant.name(),
                        turns.ratio(peer, variant, ProcessTiming::wallPerSimulatedSecond)
                                .text(),
                        turns.ratio(peer, variant, timing -> timing.processSeconds(length))
                                .text(),
                        isScaled ? ", estimated from the peer's shorter run" : "");
            }
        });
    }
}
