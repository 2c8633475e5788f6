package org.venule.strategies.unison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Dispatcher;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.kernel.KernelUnit;
import org.venule.core.kernel.LocalKernel;
import org.venule.strategies.workers.Workers;

/**
 * The Unison kernel. It partitions the model by itself, and again when a global event has changed the model
 * or another granularity is faster. Global events form the public process: they run on the main thread between two
 * rounds, and each ends a window. The keys of events break ties as the paper's rule does, with the ids of units in
 * place of those of partitions.
 *
 * <p>In the profile, messaging covers receiving and finding the window, and synchronising is the time in which a thread
 * had no partition to run during a shared round.
 */
public final class UnisonKernel extends LocalKernel {
    private static final long SHORTEST_SAMPLE_NANOS = 1_000_000;
    /** A model that takes long to partition takes long to warm the caches too, so its samples are longer. */
    private static final long LONGEST_SAMPLE_NANOS = 8_000_000;

    private final Rounds rounds;
    private final GranularityChooser chooser;
    private final int plannedThreads;

    /** What global events have scheduled and sent since the last round. */
    private final List<Event> fromPublicProcess = new ArrayList<>();

    private final Dispatcher ofNewUnits = new Dispatcher(units, fromPublicProcess::add);
    private Partitioning partitioning = new Partitioning();
    private Partition[] partitions = {};
    private long changesSeen;

    private long partitioningNanos;
    private long nanosOfSample;
    private long eventsBeforeSample;

    public UnisonKernel(Workers workers) {
        this(workers, workers.threads(), new GranularityChooser(Granularity.values()), null);
    }

    UnisonKernel(Workers workers, int plannedThreads, GranularityChooser chooser, @Nullable RoundListener listener) {
        this.plannedThreads = plannedThreads;
        this.chooser = chooser;
        rounds = new Rounds(workers, listener);
        workers.serve(rounds);
    }

    /**
     * The baseline: the plain barrier algorithm, with one partition for each thread. It has the same rounds and
     * mailboxes, so it differs from Unison only in the partition and in having nothing to schedule.
     */
    public static Kernel barrierBaseline(Workers workers) {
        return new UnisonKernel(workers, workers.threads(), new GranularityChooser(Granularity.PER_THREAD), null);
    }

    /** A kernel that partitions finely, as it would for {@code plannedThreads}, and reports what each round costs. */
    public static Kernel observed(Workers workers, int plannedThreads, RoundListener listener) {
        return new UnisonKernel(workers, plannedThreads, new GranularityChooser(Granularity.FINE), listener);
    }

    @Override
    protected void runUnitsBefore(long limit) {
        if (partitions.length == 0 || (units.changes() != changesSeen && !followChanges())) {
            partition();
        }
        for (long time = now(); time < limit; ) {
            if (chooser.current() != partitioning.granularity()) {
                partition();
            }
            fromPublicProcess.forEach(rounds::post);
            fromPublicProcess.clear();
            long sampleNanos = Math.max(SHORTEST_SAMPLE_NANOS, Math.min(LONGEST_SAMPLE_NANOS, partitioningNanos));
            long start = System.nanoTime();
            time = rounds.run(time, limit, sampleNanos - nanosOfSample);
            nanosOfSample += System.nanoTime() - start;
            if (nanosOfSample >= sampleNanos) {
                long events = rounds.events();
                chooser.add(nanosOfSample, events - eventsBeforeSample, partitioningNanos);
                nanosOfSample = 0;
                eventsBeforeSample = events;
            }
        }
    }

    /** Fits the partitions to what global events have changed, and tells whether that was possible. */
    private boolean followChanges() {
        if (partitioning.granularity() != Granularity.WHOLE) {
            return false;
        }
        int known = partitioning.partitionOf.length;
        partitioning.partitionOf = Arrays.copyOf(partitioning.partitionOf, units.size());
        attachUnitsFrom(known);
        return true;
    }

    private void partition() {
        long start = System.nanoTime();
        rounds.pending().forEach(fromPublicProcess::add);
        partitioning = Partitioning.of(units, chooser.current(), plannedThreads);
        partitions = new Partition[partitioning.count];
        Arrays.setAll(partitions, index -> new Partition(index, partitioning, units, fromPublicProcess::add));
        attachUnitsFrom(0);
        rounds.reset(partitioning, partitions);
        // Moving the events into their new queues takes about as long again.
        partitioningNanos = 2 * (System.nanoTime() - start);
    }

    private void attachUnitsFrom(int first) {
        for (int id = first; id < units.size(); id++) {
            KernelUnit unit = units.get(id);
            if (unit != null) {
                unit.attachTo(partitions[partitioning.partitionOf[id]].dispatcher);
            }
        }
        changesSeen = units.changes();
    }

    @Override
    protected void enterGlobal(long time) {
        ofNewUnits.enterGlobal(time);
        for (Partition partition : partitions) {
            partition.dispatcher.enterGlobal(time);
        }
    }

    @Override
    protected Dispatcher dispatcherOfNewUnit(int id) {
        return ofNewUnits;
    }

    @Override
    public long firstEventTime() {
        return fromPublicProcess.stream().mapToLong(Event::time).reduce(rounds.firstEventTime(), Math::min);
    }

    @Override
    public KernelProfile profile() {
        return rounds.profile();
    }

    /** Lets go of the model, which the workers would keep alive. */
    @Override
    public void close() {
        rounds.reset(new Partitioning(), new Partition[0]);
    }
}
