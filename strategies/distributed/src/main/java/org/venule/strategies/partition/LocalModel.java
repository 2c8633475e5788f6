package org.venule.strategies.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.venule.core.event.Multicast;
import org.venule.core.event.Simulation;
import org.venule.core.event.Unit;
import org.venule.core.failure.InputException;
import org.venule.core.kernel.KernelUnit;
import org.venule.core.kernel.LocalKernel;
import org.venule.core.kernel.Proxy;
import org.venule.core.kernel.RemoteEvent;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * One process's part of a model as it is built: real units where the placement puts them here, and placeholders for
 * the rest. It is also the proxy of the real ones, and keeps what they send elsewhere until the main thread takes it.
 */
public class LocalModel implements Simulation, Proxy {
    /** The rank of a model that is built only to be looked at, of placeholders alone. */
    static final int NO_PROCESS = -1;

    protected final LocalKernel kernel;
    /** All units by id. Those of other processes have no handler and no link here, and only give ids their meaning. */
    final List<KernelUnit> units = new ArrayList<>();
    /** The least delay of the links from each process to each other one; {@code Time.NEVER} where there is none. */
    final long[][] lookahead;

    final Queue<RemoteEvent> departures = new ConcurrentLinkedQueue<>();
    /** The least delay between any two processes. */
    long leastLookahead = Time.NEVER;

    private final Placement placement;
    private final int rank;
    private final IntArrayList processOf = new IntArrayList();
    private long signature;
    private boolean sealed;

    protected LocalModel(LocalKernel kernel, Placement placement, int rank, int processes) {
        this.kernel = kernel;
        this.placement = placement;
        this.rank = rank;
        lookahead = new long[processes][processes];
        Arrays.stream(lookahead).forEach(row -> Arrays.fill(row, Time.NEVER));
    }

    @Override
    public long now() {
        return kernel.now();
    }

    @Override
    public Unit addUnit(String name) {
        requireFixed(sealed);
        int process = placement.processOf(units.size());
        if (process < 0 || process >= lookahead.length) {
            throw new InputException(
                    name, "it is placed on process " + process, "Choose one from 0 to " + (lookahead.length - 1) + ".");
        }
        processOf.add(process);
        signature = RandomStream.key(signature, process, name);
        KernelUnit unit = (KernelUnit) kernel.addUnit(name);
        unit.sendThrough(this);
        units.add(unit);
        return process == rank ? unit : new RemoteUnit(unit.id(), name, kernel::now);
    }

    @Override
    public void removeUnit(Unit unit) {
        requireFixed(true);
    }

    @Override
    public void link(Unit from, Unit to, long delay) {
        noteLink(from, to.id(), to.name(), processOf.getInt(to.id()), delay);
        if (!isRemote(from.id())) {
            kernel.link(from, to, delay);
        }
    }

    @Override
    public void linkToAll(Unit from, long delay) {
        for (int process = 0; process < lookahead.length; process++) {
            noteLink(from, RemoteEvent.MANY, "all units", process, delay);
        }
        if (!isRemote(from.id())) {
            kernel.linkToAll(from, delay);
        }
    }

    private void noteLink(Unit from, int target, String targetName, int targetProcess, long delay) {
        requireFixed(sealed);
        signature = RandomStream.subKey(RandomStream.subKey(RandomStream.subKey(signature, from.id()), target), delay);
        int process = processOf.getInt(from.id());
        if (process != targetProcess) {
            if (delay == 0) {
                throw new InputException(
                        "the link from " + from.name() + " to " + targetName,
                        "it crosses processes and has no delay, so the lookahead is zero and no process could advance",
                        "Give the link a delay, or run both ends in one process.");
            }
            lookahead[process][targetProcess] = Math.min(lookahead[process][targetProcess], delay);
            leastLookahead = Math.min(leastLookahead, delay);
        }
    }

    /** A global event may touch any unit, and no process has them all. */
    @Override
    public void scheduleGlobal(long time, Runnable action) {
        throw new InputException(
                "the model",
                "it has a global event, which cannot run across processes",
                "Use the timer of a unit, or a kernel that runs in one process.");
    }

    /** Each process has worked out its lookahead from the links that it saw at the start. */
    private static void requireFixed(boolean changesTopology) {
        if (changesTopology) {
            throw new InputException(
                    "the model",
                    "it changes its units or links, which are fixed in a run across processes",
                    "Declare them all before the run, or use a kernel that runs in one process.");
        }
    }

    @Override
    public boolean isRemote(int unit) {
        return processOf.getInt(unit) != rank;
    }

    @Override
    public void forward(RemoteEvent event) {
        departures.add(event);
    }

    /** Ends the building, and returns a hash of the units, their places and their links. */
    long seal() {
        sealed = true;
        return signature;
    }

    /** The other processes that have a receiver of {@code event}. */
    int[] destinationsOf(RemoteEvent event) {
        if (event.target() != RemoteEvent.MANY) {
            return new int[] {processOf.getInt(event.target())};
        }
        return Arrays.stream(((Multicast) event.content()).receivers())
                .map(processOf::getInt)
                .filter(process -> process != rank)
                .distinct()
                .toArray();
    }

    /** The terms of the real units in the run's fingerprint. */
    protected final long localFingerprint() {
        return units.stream()
                .filter(unit -> !isRemote(unit.id()))
                .mapToLong(KernelUnit::fingerprintTerm)
                .sum();
    }
}
