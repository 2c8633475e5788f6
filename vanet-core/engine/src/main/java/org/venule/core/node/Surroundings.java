package org.venule.core.node;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.measures.Backlog;
import org.venule.core.measures.RunMeasures;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.Traffic;
import org.venule.core.stats.ResultSink;

/**
 * What the applications of one run reach beyond their own nodes: SUMO, the other nodes, their files and the end of the
 * run. Its public methods are for global events.
 */
public final class Surroundings {
    private final NodeDirectory directory = new NodeDirectory();
    private final OrderedOutput output = new OrderedOutput();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final Function<Question, Answer> traffic;
    private final ResultSink sink;
    private final String kernel;
    private final Backlog backlog;
    private final @Nullable RunMeasures measures;
    private final @Nullable Visibility sight;
    private final RunningCalls calls = new RunningCalls();
    private volatile boolean isEndWanted;

    /** Whether a {@link FloodGuard} has found it so. */
    volatile boolean isHeapFull;

    private @Nullable SimulatedNode runningSharer;

    /**
     * @param traffic answers on any thread
     * @param kernel the name of the one that runs the nodes
     * @param measures null if the run takes none by distance
     * @param sight null if no application uses sensors
     */
    public Surroundings(
            Function<Question, Answer> traffic,
            ResultSink sink,
            String kernel,
            Backlog backlog,
            @Nullable RunMeasures measures,
            @Nullable Visibility sight) {
        this.traffic = traffic;
        this.sink = sink;
        this.kernel = kernel;
        this.backlog = backlog;
        this.measures = measures;
        this.sight = sight;
    }

    /** Refuses a kernel under which applications that share mutable state would have no one result. */
    public static void requireSequential(String kernel) {
        if (!kernel.equals("sequential")) {
            throw new InputException(
                    "--kernel " + kernel,
                    "an application shares mutable state with other nodes, as its sharesState() says, and this kernel"
                            + " runs nodes side by side",
                    "Use --kernel sequential. It works with every strategy.");
        }
    }

    public void add(SimulatedNode node) {
        directory.add(node);
        calls.add(node);
        if (sight != null) {
            sight.noteNode(node.address(), node.vehicle().orElse(null));
        }
    }

    public void remove(SimulatedNode node) {
        directory.remove(node);
        calls.remove(node);
    }

    public @Nullable RunMeasures measures() {
        return measures;
    }

    public RunningCalls calls() {
        return calls;
    }

    /** The traffic has made a step, which the nodes are about to take. */
    public void noteStep(Traffic step) {
        directory.noteStep(step);
        if (sight != null) {
            sight.noteStep(step);
        }
    }

    /** Hands on the lines of logs and files so far. */
    public void flush() {
        output.flush();
    }

    /** Whether an application has asked to end the run. */
    public boolean isEndWanted() {
        return isEndWanted;
    }

    void wantEnd() {
        isEndWanted = true;
    }

    @Nullable
    Visibility sight() {
        return sight;
    }

    Backlog backlog() {
        return backlog;
    }

    NodeDirectory directory() {
        return directory;
    }

    OrderedOutput output() {
        return output;
    }

    ResultSink sink() {
        return sink;
    }

    /** The node whose application shares state and is being called, if any. */
    @Nullable
    SimulatedNode runningSharer() {
        return runningSharer;
    }

    @Nullable
    SimulatedNode swapRunningSharer(@Nullable SimulatedNode next) {
        SimulatedNode before = runningSharer;
        runningSharer = next;
        return before;
    }

    Answer ask(Question question) {
        return traffic.apply(question);
    }

    void admitSharing() {
        requireSequential(kernel);
    }

    /** The making of one may ask for another, which {@code computeIfAbsent} does not allow. */
    <T> T shared(Class<T> type, Supplier<T> first) {
        if (!shared.containsKey(type)) {
            shared.put(type, first.get());
        }
        return type.cast(shared.get(type));
    }
}
