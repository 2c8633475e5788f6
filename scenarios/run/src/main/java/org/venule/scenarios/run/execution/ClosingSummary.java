package org.venule.scenarios.run.execution;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.measures.MeasureResults;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.PacketCounts;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.mobility.sumo.SumoLog;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.packets.CopyFate;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.strategies.attenuation.StrategyProfile;

/** The few lines that end a run. */
public final class ClosingSummary {
    private ClosingSummary() {}

    public static void print(ExecutionResult outcome, PrintWriter out) {
        RunResult result = outcome.result();
        if (result != null) {
            printResult(outcome, result, out);
            new TreeMap<>(result.sumsByNic()).forEach((nic, sums) -> printBooks(nic, sums, result, out));
            printSumo(outcome, out);
            printComputation(outcome.computation(), result, out);
            line(out, "Fingerprint", "%s", result.fingerprintText());
        }
        String state = outcome.failure() == null ? " (incomplete: interrupted)" : " (incomplete: failed)";
        line(out, "Results", "%s%s", outcome.folder(), outcome.complete() ? "" : state);
    }

    private static void printResult(ExecutionResult outcome, RunResult result, PrintWriter out) {
        double simulated = Time.toSeconds(result.simulatedTime());
        line(out, "Simulated", "%.3f s with %,d nodes", simulated, result.nodes());
        line(
                out,
                "Wall time",
                "%.2f s, %.2f x real time, after %.2f s of start-up",
                outcome.loopSeconds(),
                simulated == 0 ? 0 : simulated / outcome.loopSeconds(),
                outcome.startupSeconds());
        line(
                out,
                "Frames",
                "%,.0f sent, %,.0f received, %,.0f lost to noise or interference, %,.0f while sending",
                total(result, "SentPackets"),
                total(result, "ReceivedBroadcasts") + total(result, "ReceivedUnicastPackets"),
                total(result, "SNIRLostPackets"),
                total(result, "RXTXLostPackets"));
    }

    /** Wires are left to the files, because a network may have thousands. */
    private static void printBooks(String nic, Totals sums, RunResult result, PrintWriter out) {
        PacketCounts packets = sums.packets();
        if (packets.total() == 0 || (sums.scalars().isEmpty() && sums.inRange().bins() == 0)) {
            return;
        }
        line(
                out,
                "Packets",
                "%s: %,d = %,d sent + %,d dropped + %,d waiting",
                nic,
                packets.total(),
                packets.sent(),
                packets.dropped(),
                packets.waiting());
        if (nic.equals(UuNic.NAME)) {
            printCellularCopies(sums.scalars(), out);
            return;
        }
        printCopies(sums.deliveries(), out);
        Optional.ofNullable(result.measures().get(nic))
                .flatMap(tables -> tables.rangeAt(0.9))
                .ifPresent(range -> line(out, "  range", "%s", describe(range)));
    }

    /** Only the fates that some copy has had. */
    private static void printCellularCopies(Map<String, Double> totals, PrintWriter out) {
        String fates = Stream.of(CopyFate.values())
                .filter(fate -> fate == CopyFate.DELIVERED || totals.getOrDefault(fate.scalar, 0.0) > 0)
                .map(fate ->
                        String.format(Locale.ROOT, "%,.0f %s + ", totals.getOrDefault(fate.scalar, 0.0), fate.words))
                .collect(Collectors.joining());
        line(
                out,
                "  copies",
                "%,.0f offered = %s%,.0f under way",
                totals.getOrDefault(Ledger.OFFERED, 0.0),
                fates,
                totals.getOrDefault(Ledger.UNDER_WAY, 0.0));
    }

    private static void printCopies(Deliveries copies, PrintWriter out) {
        line(
                out,
                "  copies",
                "%,d in range = %,d received + %,d too weak + %,d noise + %,d collision + %,d half duplex%s",
                copies.inRange().total(),
                copies.received().total(),
                copies.tooWeak().total(),
                copies.noise().total(),
                copies.collision().total(),
                copies.halfDuplex().total(),
                copies.frameError().total() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " + %,d frame error",
                                copies.frameError().total()));
    }

    private static String describe(MeasureResults.Range range) {
        if (range.meters() == 0) {
            return "under 90% of all packets arrive even at the nearest nodes";
        }
        String text = "90%% of all packets arrive up to %.0f m" + (range.isLowerBound() ? ", as far as nodes are" : "");
        return String.format(Locale.ROOT, text, range.meters());
    }

    private static void printSumo(ExecutionResult outcome, PrintWriter out) {
        SumoLog log = outcome.sumo();
        if (log != null && log.teleports() + log.collidingVehicles() + log.warnings() > 0) {
            line(
                    out,
                    "SUMO",
                    "%,d teleports, %,d vehicles in collisions, %,d warnings%s",
                    log.teleports(),
                    log.collidingVehicles(),
                    log.warnings(),
                    log.text().isEmpty() ? "" : ", see " + outcome.folder().resolve(ResultFolder.SUMO_LOG));
        }
    }

    private static void printComputation(Computation computation, RunResult result, PrintWriter out) {
        StrategyProfile strategy = result.strategy();
        String asked = computation.strategy().toString();
        line(
                out,
                "Strategy",
                "%s on %d thread%s: %.2f s in events, %.2f s in the background, %.2f s waiting",
                asked.equals(strategy.choice()) ? asked : asked + " chose " + strategy.choice(),
                computation.threads(),
                computation.threads() == 1 ? "" : "s",
                strategy.inEventsNanos() / 1e9,
                strategy.inBackgroundNanos() / 1e9,
                strategy.waitingNanos() / 1e9);
        KernelProfile kernel = result.kernel();
        line(
                out,
                "Kernel",
                "%s: %,d events, %.2f s processing",
                computation.kernel(),
                kernel.events(),
                kernel.processingNanos() / 1e9);
        if (kernel.rounds() > 0) {
            line(
                    out,
                    "",
                    "%.2f s synchronising, %.2f s passing messages, %,d rounds of %.1f parallel pieces",
                    kernel.synchronisingNanos() / 1e9,
                    kernel.messagingNanos() / 1e9,
                    kernel.rounds(),
                    kernel.parallelism());
        }
    }

    private static double total(RunResult result, String scalar) {
        return result.totals().getOrDefault(scalar, 0.0);
    }

    private static void line(PrintWriter out, String label, String format, Object... values) {
        out.printf("%-12s %s%n", label, String.format(Locale.ROOT, format, values));
    }
}
