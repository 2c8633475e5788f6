package org.venule.core.node;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells any thread which applications and layers are being called, and lets it take the nodes from threads that may
 * never come back. A call pays only two plain writes and two reads for this, so the answer is sure only for one
 * that lasts.
 */
public final class RunningCalls {
    /**
     * A call that has not returned.
     *
     * @param owner such as "the application Farthest of node[3]"
     * @param time the simulated one
     */
    public record Call(Class<?> type, String owner, long time) {}

    private final Set<SimulatedNode> nodes = ConcurrentHashMap.newKeySet();
    private final Set<Class<?>> stuckInFinish = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Thread onlyCaller;

    /** In the order of the nodes. */
    public List<Call> list() {
        return running()
                .map(context -> new Call(context.type(), context.owner(), context.now()))
                .toList();
    }

    /**
     * From now on any other thread sleeps for ever where it would call an application or a layer, return from one or
     * send. That is for a process which is about to end.
     */
    public void reserveFor(Thread thread) {
        onlyCaller = thread;
        running().filter(NodeContext::hasBegunToFinish).forEach(context -> stuckInFinish.add(context.type()));
    }

    void add(SimulatedNode node) {
        nodes.add(node);
    }

    void remove(SimulatedNode node) {
        nodes.remove(node);
    }

    /** A class whose {@code finish} has hung on one node would do so on all. */
    boolean mayFinish(Class<?> type) {
        return !stuckInFinish.contains(type);
    }

    void passUnlessReserved() {
        if (onlyCaller != null) {
            sleepIfAnother();
        }
    }

    private void sleepIfAnother() {
        while (!Thread.currentThread().equals(onlyCaller)) {
            LockSupport.park(this);
        }
    }

    private Stream<NodeContext> running() {
        return nodes.stream()
                .flatMap(node -> node.contexts.stream())
                .filter(NodeContext::isRunning)
                .sorted(Comparator.comparingInt(NodeContext::address));
    }
}
