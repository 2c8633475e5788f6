package org.venule.scenarios.run.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.venule.core.app.NodeState;
import org.venule.core.failure.RunException;
import org.venule.core.node.NodeAccess;
import org.venule.core.node.SimulatedNode;
import org.venule.core.units.Time;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ManualExecution;
import org.venule.scenarios.run.results.MemoryResults;

/**
 * A run that stands still between your calls. Neither looking at it nor the length of its steps changes a result. Times
 * are in picoseconds; see {@link Time}. It runs on the one thread that uses it.
 */
public final class SteppedRun implements AutoCloseable {
    private final Map<Integer, SimulatedNode> nodes = new LinkedHashMap<>();
    private final MemoryResults memory = new MemoryResults();
    private final ManualExecution execution;

    SteppedRun(Execution planned) {
        execution = planned.observedBy(new RunObserver() {
                    @Override
                    public void starting(SimulatedNode node, FateStream fates) {
                        nodes.put(node.address(), node);
                    }

                    @Override
                    public void left(SimulatedNode node) {
                        nodes.remove(node.address());
                    }
                })
                .byHand(memory);
        try {
            execution.advanceTo(execution.run().startTime() + 1);
        } catch (RuntimeException | Error e) {
            execution.close();
            throw e;
        }
    }

    /** The time up to and including which all events have run. At first it is that of the first mobility step. */
    public long now() {
        return execution.run().now() - 1;
    }

    /** Whether the time limit or the end of the traffic has been reached. */
    public boolean hasEnded() {
        return execution.run().hasEnded();
    }

    /**
     * Runs all events up to and including a time, or to the end of the run if that comes first.
     *
     * @throws IllegalArgumentException for a time before {@link #now}
     * @throws RunException for a failure, after which {@link #finish} still gives the results so far
     */
    public void advanceTo(long time) {
        if (time < now()) {
            throw new IllegalArgumentException(
                    "the run is at " + Time.format(now()) + " s, and cannot go back to " + Time.format(time) + " s");
        }
        execution.advanceTo(Math.min(time, Time.NEVER - 1) + 1);
    }

    /** The nodes that are there, in the order of their addresses. Positions are those of {@link #now}. */
    public List<NodeState> nodes() {
        return nodes.values().stream()
                .map(node -> new NodeState(
                        node.address(),
                        node.name(),
                        node.hasPosition() ? Optional.of(node.pose().at(now())) : Optional.empty(),
                        node.vehicle()))
                .toList();
    }

    /** The share of the last whole 100 ms in which a node's first NIC was busy; not a number if it has no NIC. */
    public double channelBusyRatio(int address) {
        return access(address).channelBusyRatio();
    }

    /** How many nodes a node's first NIC has heard within the last second. */
    public int neighbours(int address) {
        return access(address).neighbours();
    }

    /** A node's first application of that class. You may read it, change it, and let it send or set timers. */
    public <T> Optional<T> applicationOf(int address, Class<T> type) {
        return access(address).application(type);
    }

    /**
     * Ends the nodes and closes the run, at its end or before.
     *
     * @throws RunException if a node fails as it ends
     */
    public KeptResults finish() {
        return new KeptResults(execution.finish(), memory);
    }

    /** Frees the run's threads, its files and its SUMO. Without {@link #finish}, it has no results. */
    @Override
    public void close() {
        execution.close();
    }

    private NodeAccess access(int address) {
        SimulatedNode node = nodes.get(address);
        if (node == null) {
            throw new IllegalArgumentException("no node that is there has the address " + address);
        }
        return new NodeAccess(node, null);
    }
}
