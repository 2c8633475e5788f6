package org.venule.scenarios.run.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.results.MemoryResults;

/** The results of a run without a folder. They are those that its files would hold. */
public final class KeptResults {
    /**
     * The values of one vector.
     *
     * @param times in picoseconds, one for each value
     */
    public record Vector(long[] times, double[] values) {}

    private final ScenarioRun.Result summary;
    private final boolean isComplete;
    private final MemoryResults memory;

    KeptResults(ExecutionResult outcome, MemoryResults memory) {
        summary = ScenarioRun.summaryOf(Objects.requireNonNull(outcome.result()));
        isComplete = outcome.complete();
        this.memory = memory;
    }

    /** What {@link ScenarioRun#run} returns. */
    public ScenarioRun.Result summary() {
        return summary;
    }

    /** Whether the run has reached its end. */
    public boolean isComplete() {
        return isComplete;
    }

    /** A scalar of each node that has it, by the node's name. For example {@code scalar("appl", "receivedBSMs")}. */
    public Map<String, Double> scalar(String module, String name) {
        Map<String, Double> byNode = new LinkedHashMap<>();
        memory.scalars().stream()
                .filter(each ->
                        each.key().module().equals(module) && each.key().name().equals(name))
                .forEach(each -> byNode.put(each.key().node(), each.value()));
        return byNode;
    }

    /** Empty unless the scenario has it recorded. For example {@code vector("node[0]", "nic", "channelBusyRatio")}. */
    public Optional<Vector> vector(String node, String module, String name) {
        return memory.vector(new MemoryResults.Key(node, module, name))
                .map(samples -> new Vector(samples.times(), samples.values()));
    }

    /** The text of {@code summary.json}, the CSV files and the applications' files, by name. Each call makes it. */
    public Map<String, String> files() {
        return memory.files();
    }
}
