package org.venule.scenarios.run.execution;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.measures.MeasureResults;
import org.venule.core.stats.PooledSeries;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.mobility.sumo.SumoLog;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.results.Books;
import org.venule.scenarios.run.results.FormatVersion;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.Release;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.strategies.attenuation.StrategyProfile;

/** Writes {@code summary.json}: first the results, which no way of computing changes, and then the run's metadata. */
final class SummaryFile {

    private SummaryFile() {}

    static void write(
            BiConsumer<String, String> files, RunPlan plan, ExecutionResult outcome, List<Consumer<JsonObject>> more) {
        RunResult result = outcome.result();
        JsonObject summary = new JsonObject()
                .with(FormatVersion.MEMBER, FormatVersion.SUMMARY.number())
                .with("complete", outcome.complete());
        if (!outcome.complete()) {
            RuntimeException failure = outcome.failure();
            summary.with(
                    "stoppedBy",
                    failure == null ? "an interruption" : Objects.requireNonNullElse(failure.getMessage(), failure));
        }
        summary.with("scenario", scenario(plan));
        if (result != null) {
            summary.with("fingerprint", result.fingerprintText());
            summary.with(FormatVersion.FINGERPRINT_MEMBER, FormatVersion.FINGERPRINT.number());
            summary.with("nodes", result.nodes());
            summary.with("simulatedSeconds", Time.toSeconds(result.simulatedTime()));
            summary.with("totals", result.totals());
            summary.with("nics", nics(result));
            summary.with("series", series(result.series()));
        }
        SumoLog log = outcome.sumo();
        if (log != null) {
            summary.with(
                    "sumo",
                    new JsonObject()
                            .with("teleports", log.teleports())
                            .with("collidingVehicles", log.collidingVehicles())
                            .with("warnings", log.warnings()));
        }
        summary.with("startupSeconds", rounded(outcome.startupSeconds()));
        summary.with("loopSeconds", rounded(outcome.loopSeconds()));
        summary.with("venuleVersion", Release.version());
        summary.with("venuleCommit", Release.commit());
        summary.with("javaVersion", System.getProperty("java.version"));
        summary.with("threads", outcome.computation().threads());
        if (result != null) {
            summary.with("strategy", strategy(outcome.computation(), result.strategy()));
            summary.with("kernel", kernel(outcome.computation(), result.kernel()));
        }
        more.forEach(members -> members.accept(summary));
        files.accept(ResultFolder.SUMMARY, summary.indented());
    }

    private static JsonObject scenario(RunPlan plan) {
        RunPlan.Identity identity = plan.identity();
        return new JsonObject()
                .with("file", identity.file().toAbsolutePath())
                .with("config", identity.config())
                .with("run", identity.runNumber())
                .with("repetition", identity.repetition())
                .with("seedSet", plan.seedSet())
                .with("iterationVariables", identity.iterationVariables());
    }

    private static JsonObject nics(RunResult result) {
        JsonObject nics = new JsonObject();
        new TreeMap<>(result.sumsByNic())
                .forEach((name, sums) ->
                        nics.with(name, nic(sums, result.measures().get(name))));
        return nics;
    }

    private static JsonObject nic(Totals sums, @Nullable MeasureResults measures) {
        JsonObject nic = new JsonObject()
                .with("totals", sums.scalars())
                .with("means", sums.means())
                .with("series", series(sums.series()));
        Books.addTo(nic, sums);
        Optional.ofNullable(measures)
                .flatMap(tables -> tables.rangeAt(0.9))
                .ifPresent(range ->
                        nic.with("range90Meters", range.meters()).with("range90IsLowerBound", range.isLowerBound()));
        return nic;
    }

    private static JsonObject series(Map<String, PooledSeries> byName) {
        JsonObject series = new JsonObject();
        byName.forEach((name, values) -> series.with(name, values.figures()));
        return series;
    }

    private static JsonObject strategy(Computation computation, StrategyProfile profile) {
        return new JsonObject()
                .with("name", computation.strategy())
                .with("chosen", profile.choice())
                .with("frames", profile.frames())
                .with("earlyFrames", profile.earlyFrames())
                .with("inEventsSeconds", seconds(profile.inEventsNanos()))
                .with("waitingSeconds", seconds(profile.waitingNanos()))
                .with("inBackgroundSeconds", seconds(profile.inBackgroundNanos()));
    }

    private static JsonObject kernel(Computation computation, KernelProfile profile) {
        return new JsonObject()
                .with("name", computation.kernel())
                .with("events", profile.events())
                .with("processingSeconds", seconds(profile.processingNanos()))
                .with("synchronisingSeconds", seconds(profile.synchronisingNanos()))
                .with("messagingSeconds", seconds(profile.messagingNanos()))
                .with("rounds", profile.rounds())
                .with("parallelism", rounded(profile.parallelism()));
    }

    private static double seconds(long nanos) {
        return rounded(nanos / 1e9);
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
