package org.venule.core.measures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.stats.DistanceTally;
import org.venule.core.units.Time;

/**
 * What all NICs of one name share to take their measures. Each thread counts into {@link Tallies} of its own. Those
 * hold whole numbers only, so their sum does not depend on which thread has counted what.
 */
final class NicMeasures {
    /** The kind that stands for all messages together. */
    static final int ALL = 0;

    /** In place of a bin: the packet has been here before, or the measures do not follow it. */
    static final int IGNORED = Census.NONE - 1;

    /** In place of a bin: the packet counts, and is from the present step. Its bin can be found later, with others. */
    static final int LATER = (1 << 18) - 2;

    private record Cell(long column, long row) {}

    final RunMeasures run;
    final String name;

    /** The reception ratio of a square counts so many bins. */
    final int binsOfCell;

    private final List<Tallies> allTallies = new CopyOnWriteArrayList<>();
    private final ThreadLocal<Tallies> tallies = ThreadLocal.withInitial(this::addTallies);
    private final Map<Class<?>, Integer> kindsByClass = new ConcurrentHashMap<>();
    private final Map<String, Integer> kindsByName = new TreeMap<>();
    private final Map<Cell, Integer> cells = new HashMap<>();
    private final List<Census.Member> enrolled = new ArrayList<>();
    private @Nullable CensusLink lastStep;

    NicMeasures(RunMeasures run, String name) {
        this.run = run;
        this.name = name;
        binsOfCell = DistanceTally.binOf(run.settings.cellRangeMeters());
    }

    /** Those of the calling thread. */
    Tallies tallies() {
        return tallies.get();
    }

    private Tallies addTallies() {
        Tallies added = new Tallies();
        allTallies.add(added);
        return added;
    }

    /** A number for the class of a message, which no result shows; {@link #ALL} if the run does not split them. */
    int kindOf(Message message) {
        return run.settings.splitsByMessage() ? kindsByClass.computeIfAbsent(message.getClass(), this::number) : ALL;
    }

    private synchronized int number(Class<?> type) {
        String shown = type.isAnonymousClass() ? type.getName() : type.getSimpleName();
        return kindsByName.computeIfAbsent(shown, absent -> kindsByName.size() + 1);
    }

    /** A packet reaches a node's applications. Returns {@link #IGNORED}, {@link #LATER} or as {@link #count} does. */
    int arrive(Stamp stamp, int address) {
        Census at = stamp.census;
        if (at == null
                || stamp.measures != this
                || stamp.origin() == address
                || (at.expectsDuplicates && !stamp.arriveAt(at.indexOf(address), address))) {
            return IGNORED;
        } else if (!stamp.isCounted || !(stamp.original.isBroadcast() || stamp.original.destination() == address)) {
            return Census.NONE;
        }
        return at == lastStep().census ? LATER : count(tallies(), at, stamp.origin(), address, stamp.time());
    }

    /**
     * Counts a reception for its origin's square of the map. Returns its bin, or {@link Census#NONE} if it counts in
     * none and is only news of its origin.
     *
     * @param at that of the step in which it was handed over
     */
    int count(Tallies own, Census at, int origin, int address, long handedOver) {
        int sender = at.indexOf(origin);
        int bin = at.binBetween(sender, at.indexOf(address), Time.toSeconds(handedOver - at.time));
        // Which receptions are near enough is as good as random, so they are counted without a branch.
        own.addToCell(at.cells[sender], Tallies.RECEIVED, (bin - binsOfCell & ~bin) >>> 31);
        return at.senderWeights[sender] == 0 ? Census.NONE : bin;
    }

    void enrol(int address, long birth, AntennaPlace antenna) {
        double size = run.settings.cellMeters();
        Cell cell = new Cell((long) Math.floor(antenna.x() / size), (long) Math.floor(antenna.y() / size));
        enrolled.add(new Census.Member(
                address,
                birth,
                antenna,
                run.settings.countsSenderAt(antenna.x(), antenna.y()),
                cells.computeIfAbsent(cell, absent -> cells.size())));
    }

    void publish(long time, boolean hasLayers) {
        CensusLink made = new CensusLink(new Census(time, enrolled, run.rangeMeters, hasLayers));
        if (lastStep != null) {
            lastStep.precede(made);
        }
        lastStep = made;
        enrolled.clear();
    }

    CensusLink lastStep() {
        return Objects.requireNonNull(lastStep);
    }

    MeasureResults tables() {
        Tallies sum = new Tallies();
        allTallies.forEach(sum::addAll);
        SortedMap<String, List<MeasureResults.ByDistance>> byMessage = new TreeMap<>();
        kindsByName.forEach((message, kind) -> byMessage.put(message, sum.rowsOf(kind)));
        double size = run.settings.cellMeters();
        List<MeasureResults.ByPlace> byPlace = new ArrayList<>();
        cells.keySet().stream()
                .sorted(Comparator.comparingLong(Cell::column).thenComparingLong(Cell::row))
                .forEach(cell -> sum.valuesOfCell(Objects.requireNonNull(cells.get(cell)))
                        .forEach(value -> byPlace.add(
                                new MeasureResults.ByPlace(cell.column * size, cell.row * size, size, value))));
        return new MeasureResults(sum.rowsOf(ALL), byMessage, byPlace);
    }
}
