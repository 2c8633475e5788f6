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

/**
 * What all NICs of one name share to take their measures. Each thread counts into {@link Tallies} of its own. Those
 * hold whole numbers only, so their sum does not depend on which thread has counted what.
 */
final class NicMeasures {
    /** The kind that stands for all messages together. */
    static final int ALL = 0;

    /** In place of a bin: the packet has been here before, or the measures do not follow it. */
    static final int IGNORED = Census.NONE - 1;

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
    private @Nullable Census census;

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

    /**
     * A packet reaches a node's applications. Counts it for its square of the map, and returns its bin, {@link
     * Census#NONE} if it counts in none but is news of its origin, or {@link #IGNORED}.
     */
    int arrive(Stamp stamp, int address) {
        Census at = stamp.census;
        if (at == null || stamp.measures != this || stamp.origin() == address) {
            return IGNORED;
        }
        int own = at.indexOf(address);
        if (!stamp.arriveAt(own, address)) {
            return IGNORED;
        }
        boolean counts = stamp.isCounted && (stamp.original.isBroadcast() || stamp.original.destination() == address);
        int bin = counts ? at.binBetween(stamp.index, own, stamp.secondsAfterStep) : Census.NONE;
        if (bin != Census.NONE && bin < binsOfCell) {
            tallies().addToCell(at.cells[stamp.index], Tallies.RECEIVED, 1);
        }
        return at.senderWeights[stamp.index] == 0 ? Census.NONE : bin;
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
        census = new Census(time, enrolled, run.rangeMeters, hasLayers);
        enrolled.clear();
    }

    /** That of the last step. */
    Census census() {
        return Objects.requireNonNull(census);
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
