package org.venule.scenarios.run.replay;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.cp.CpService;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.SimulatedNode;
import org.venule.core.units.Time;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.cellular.Terminal;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.results.JsonObject;

/**
 * Reads what a page's map shows beyond the radios: cells, sensors and known objects. It does no work at the steps of a
 * run that has neither a cellular network nor collective perception. Ask it while no event runs.
 */
public final class MapOverlays {
    private static final int NO_CELL = -1;
    private static final int MOST_UNEQUIPPED = 5000;

    private final Map<Integer, SimulatedNode> placed = new LinkedHashMap<>();
    private final Map<Integer, CpService> perceivers = new HashMap<>();
    private final IntSet terminals = new IntLinkedOpenHashSet();
    private @Nullable CellularView cells;

    /**
     * A node's view of its surroundings, in decimetres and degrees.
     *
     * @param fields the place, range, direction and opening of each sensor in turn
     * @param objects as {@link MapJson#nodes}, with the ordinal of the latest news' source in place of an id
     */
    public record Picture(long[] fields, long[] objects) {
        /** As {@code overlays.js} reads it. */
        public JsonObject toJson() {
            return new JsonObject().with("fields", fields).with("objects", objects);
        }
    }

    public void add(CellularView view) {
        cells = view;
    }

    /** A node whose applications have started. */
    public void add(SimulatedNode node) {
        if (node.hasPosition()) {
            placed.put(node.address(), node);
            node.application(CpService.class).ifPresent(service -> perceivers.put(node.address(), service));
            if (Terminal.isOn(node)) {
                terminals.add(node.address());
            }
        }
    }

    public void remove(SimulatedNode node) {
        placed.remove(node.address());
        perceivers.remove(node.address());
        terminals.remove(node.address());
    }

    /** Those of the snapshot. Masts and terminals seldom have one there, so with cells they are made from the nodes. */
    public List<Station> stations(Snapshot snapshot) {
        return cells == null
                ? snapshot.stations()
                : placed.values().stream().map(MapOverlays::stationOf).toList();
    }

    private static Station stationOf(SimulatedNode node) {
        return SnapshotBuilder.stationOf(node.address(), node.pose(), 0, Antenna.ISOTROPIC, 0);
    }

    /** The address of each terminal in turn, and the index of its cell or -1. */
    public int[] servingCells() {
        CellularView view = cells;
        return view == null
                ? new int[0]
                : terminals
                        .intStream()
                        .flatMap(address -> IntStream.of(
                                address,
                                view.servingCell(address).map(Cell::index).orElse(NO_CELL)))
                        .toArray();
    }

    /** The budget of a terminal's link to the cell that serves it. */
    public Optional<CellBudget> servingBudget(int address) {
        CellularView view = cells;
        return view == null
                ? Optional.empty()
                : view.servingCell(address)
                        .flatMap(cell -> view.budgetsOf(address).stream()
                                .filter(budget -> budget.cell().equals(cell))
                                .findFirst());
    }

    /** All cells, as {@link MapJson#cells}. */
    public List<JsonObject> cells() {
        return cells == null ? List.of() : MapJson.cells(cells.layout());
    }

    /** Null for a node that does not perceive. Each object has moved on in a straight line from its news to now. */
    public @Nullable Picture pictureOf(int address, long now) {
        CpService service = perceivers.get(address);
        if (service == null) {
            return null;
        }
        long[] fields = service.sensorFields().stream()
                .flatMapToLong(field -> LongStream.of(
                        MapJson.decimeters(field.position().x()),
                        MapJson.decimeters(field.position().y()),
                        MapJson.decimeters(field.rangeMeters()),
                        Math.round(Math.toDegrees(field.directionRadians())),
                        Math.round(Math.toDegrees(field.fieldOfViewRadians()))))
                .toArray();
        long[] objects = service.knownObjects().stream()
                .flatMapToLong(object -> moving(
                        object.source().ordinal(),
                        object.position(),
                        object.speedMetersPerSecond(),
                        object.headingRadians(),
                        now - object.time()))
                .toArray();
        return new Picture(fields, objects);
    }

    /** As {@link MapJson#nodes}, the vehicles and persons without a node, if anybody perceives. Their id is 0. */
    public long[] unequipped(Traffic traffic) {
        if (perceivers.isEmpty()) {
            return new long[0];
        }
        Set<String> equipped = placed.values().stream()
                .flatMap(node -> node.vehicle().stream())
                .map(Vehicle::qualifiedId)
                .collect(Collectors.toSet());
        return Stream.concat(traffic.vehicles().stream(), traffic.persons().stream())
                .filter(each -> !equipped.contains(each.qualifiedId()))
                .limit(MOST_UNEQUIPPED)
                .flatMapToLong(each -> moving(
                        0,
                        new Node.Position(each.x(), each.y()),
                        each.speedMetersPerSecond(),
                        each.headingRadians(),
                        0))
                .toArray();
    }

    private static LongStream moving(int id, Node.Position from, double speed, double headingRadians, long time) {
        double east = speed * StrictMath.cos(headingRadians);
        double north = speed * StrictMath.sin(headingRadians);
        double seconds = Time.toSeconds(time);
        return MapJson.node(id, from.x() + east * seconds, from.y() + north * seconds, east, north);
    }
}
