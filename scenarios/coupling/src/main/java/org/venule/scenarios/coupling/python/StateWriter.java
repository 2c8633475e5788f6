package org.venule.scenarios.coupling.python;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.venule.core.access.Resource;
import org.venule.core.access.Sensing;
import org.venule.core.app.Node;
import org.venule.core.app.ValueExchange;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Reception;
import org.venule.core.units.Dbm;
import org.venule.core.units.Time;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.scenarios.run.results.JsonObject;

/**
 * Writes what a program observes, as arrays that NumPy uses where they lie.
 *
 * <p>A state is the time, whether the run has ended, the arrays, the layout and its length. An array is its
 * rank, three sizes and its cells. The layout names the nodes and the arrays in JSON. It is empty if it is as before.
 */
final class StateWriter {
    /**
     * @param type NumPy's, or a table's columns as {@code name:type}
     * @param refusal why there is no such array, or empty
     */
    private record Declared(String name, String type, String refusal) {}

    private static final String REAL = "<f8";
    private static final String WHOLE = "<i8";
    private static final String RECEPTION = "time:<f8 receiver:<i8 sender:<i8 nic:<i8 queued_at:<f8"
            + " power_dbm:<f8 sinr_db:<f8 bits:<i8 payload_bytes:<i8";
    private static final String RESERVATION =
            "node:<i8 slot:<i8 subchannel:<i8 length:<i8 period_slots:<i8 priority:<i8 rsrp_dbm:<f8";
    private static final int RECEPTION_BYTES = Long.BYTES * RECEPTION.split(" ").length;
    private static final int RESERVATION_BYTES = Long.BYTES * RESERVATION.split(" ").length;
    private static final byte[] NO_BYTES = {};

    private final PythonWire wire;
    private final EpisodeSettings settings;
    private final EpisodeNodes nodes;
    private final List<String> names;
    private final List<Declared> declared = new ArrayList<>();
    private List<Declared> toldArrays = List.of();
    private List<EpisodeNode> rows = List.of();
    private List<String> refusals = List.of();

    StateWriter(PythonWire wire, EpisodeSettings settings, EpisodeNodes nodes) {
        this.wire = wire;
        this.settings = settings;
        this.nodes = nodes;
        names = settings.observations().stream().map(EpisodeSettings::nameOf).toList();
    }

    /** Begins an answer with the state, and leaves it to be sent. */
    void write(long time, boolean hasEnded) {
        boolean hasOtherNodes = rows != nodes.rows();
        if (hasOtherNodes) {
            rows = nodes.rows();
            refusals = settings.observations().stream().map(this::refusalOf).toList();
        }
        wire.begin(PythonWire.Reply.STATE).room(2 * Long.BYTES).putLong(time).putLong(hasEnded ? 1 : 0);
        declared.clear();
        for (int i = 0; i < names.size(); i++) {
            if (refusals.get(i).isEmpty()) {
                write(settings.observations().get(i), names.get(i), time);
            } else {
                declared.add(new Declared(names.get(i), "", refusals.get(i)));
            }
        }
        byte[] layout = hasOtherNodes || !declared.equals(toldArrays) ? layout() : NO_BYTES;
        wire.room(layout.length + Integer.BYTES).put(layout).putInt(layout.length);
    }

    private String refusalOf(Observation observation) {
        String nic = settings.nic();
        if (rows.isEmpty()) {
            return "";
        } else if (observation.needsSidelink() && rows.stream().allMatch(each -> each.sidelink == null)) {
            return "no node has a sidelink radio as its " + (nic == null ? "first NIC; name one with nic=" : nic);
        } else if (observation.needsCells() && nodes.cells().isEmpty()) {
            return "the run has no base stations; give vehicles the nicType NicNrUu, and set cellular.gridSpacing";
        } else if (observation.needsNic()
                && nic != null
                && rows.stream().allMatch(each -> each.access.nic().isEmpty())) {
            return "no node has the NIC " + nic + "; " + rows.get(0).node.name() + " has "
                    + rows.get(0).node.nicNames();
        }
        return "";
    }

    private void write(Observation observation, String name, long time) {
        switch (observation) {
            case POSITION -> positions(name, time);
            case SPEED ->
                reals(
                        name,
                        each -> each.node
                                .vehicle()
                                .map(Vehicle::speedMetersPerSecond)
                                .orElse(0.0));
            case HEADING ->
                reals(name, each -> each.node.hasPosition() ? each.node.pose().headingRadians() : Double.NaN);
            case LOAD -> reals(name, each -> each.access.channelBusyRatio());
            case NEIGHBOURS -> wholes(name, each -> each.access.neighbours());
            case RECEIVED -> wholes(name, EpisodeNode::takeReceptionCount);
            case RECEPTIONS -> receptions(name);
            case SENSING -> sensing(name);
            case RESERVATIONS -> reservations(name);
            case RESOURCE -> resources(name);
            case CELL -> cells(name);
            case RSRP_DBM -> reals(name, this::rsrpDbm);
            case PUBLISHED -> published(name);
            default -> throw new IllegalStateException(name);
        }
    }

    /** Returns the buffer for the cells. */
    private ByteBuffer array(String name, String type, int cellBytes, int... shape) {
        declared.add(new Declared(name, type, ""));
        ByteBuffer header = wire.room(4 * Integer.BYTES).putInt(shape.length);
        int bytes = cellBytes;
        for (int axis = 0; axis < 3; axis++) {
            int size = axis < shape.length ? shape[axis] : 1;
            header.putInt(size);
            bytes = Math.multiplyExact(bytes, size);
        }
        return wire.room(bytes);
    }

    private void reals(String name, ToDoubleFunction<EpisodeNode> value) {
        ByteBuffer cells = array(name, REAL, Double.BYTES, rows.size());
        rows.forEach(each -> cells.putDouble(value.applyAsDouble(each)));
    }

    private void wholes(String name, ToLongFunction<EpisodeNode> value) {
        ByteBuffer cells = array(name, WHOLE, Long.BYTES, rows.size());
        rows.forEach(each -> cells.putLong(value.applyAsLong(each)));
    }

    private void positions(String name, long time) {
        ByteBuffer cells = array(name, REAL, Double.BYTES, rows.size(), 2);
        for (EpisodeNode each : rows) {
            Node.Position at =
                    each.node.hasPosition() ? each.node.pose().at(time) : new Node.Position(Double.NaN, Double.NaN);
            cells.putDouble(at.x()).putDouble(at.y());
        }
    }

    private void receptions(String name) {
        List<PythonProxy.Heard> all = nodes.takeReceptions();
        ByteBuffer cells = array(name, RECEPTION, RECEPTION_BYTES, all.size());
        int payloadBytes = 0;
        for (PythonProxy.Heard heard : all) {
            Reception reception = heard.reception();
            cells.putDouble(Time.toSeconds(reception.time()))
                    .putLong(heard.receiver())
                    .putLong(reception.sender())
                    .putLong(heard.nic())
                    .putDouble(Time.toSeconds(reception.transmission().queuedAt()))
                    .putDouble(reception.power().value())
                    .putDouble(10 * StrictMath.log10(reception.sinr()))
                    .putLong(reception.packet().bits())
                    .putLong(payloadOf(heard).length);
            payloadBytes += payloadOf(heard).length;
        }
        ByteBuffer payloads = array("payloads", "u1", 1, payloadBytes);
        all.forEach(heard -> payloads.put(payloadOf(heard)));
        wire.align();
    }

    private static byte[] payloadOf(PythonProxy.Heard heard) {
        return heard.reception().packet().frame().map(RawFrame::payload).orElse(NO_BYTES);
    }

    private void sensing(String name) {
        int slots = greatest(ResourceOverride::cycleSlots);
        int subchannels = greatest(radio -> radio.sensing().subchannels());
        ByteBuffer cells = array(name, REAL, Double.BYTES, rows.size(), slots, subchannels);
        for (EpisodeNode each : rows) {
            ResourceOverride radio = each.sidelink;
            long last = radio == null ? 0 : radio.sensing().lastSlot();
            for (int inCycle = 0; inCycle < slots; inCycle++) {
                int done = 0;
                if (radio != null && inCycle < radio.cycleSlots()) {
                    Sensing sensed = radio.sensing();
                    long slot = last - Math.floorMod(last - inCycle, radio.cycleSlots());
                    for (int count = sensed.wasMonitored(slot) ? sensed.subchannels() : 0; done < count; done++) {
                        cells.putDouble(sensed.powerMw(slot, done));
                    }
                }
                for (; done < subchannels; done++) {
                    cells.putDouble(Double.NaN);
                }
            }
        }
    }

    private int greatest(Function<ResourceOverride, Integer> size) {
        return rows.stream()
                .map(each -> each.sidelink)
                .filter(Objects::nonNull)
                .map(size)
                .reduce(0, Math::max);
    }

    private void reservations(String name) {
        List<List<Sensing.Reservation>> byRow = rows.stream()
                .map(each -> each.sidelink == null
                        ? List.<Sensing.Reservation>of()
                        : each.sidelink.sensing().reservations())
                .toList();
        ByteBuffer cells = array(
                name,
                RESERVATION,
                RESERVATION_BYTES,
                byRow.stream().mapToInt(List::size).sum());
        for (int row = 0; row < rows.size(); row++) {
            for (Sensing.Reservation each : byRow.get(row)) {
                cells.putLong(rows.get(row).node.address())
                        .putLong(each.resource().slot())
                        .putLong(each.resource().subchannel())
                        .putLong(each.length())
                        .putLong(each.periodSlots())
                        .putLong(each.priority())
                        .putDouble(Dbm.ofMilliwatts(each.rsrpMw()).value());
            }
        }
    }

    private void resources(String name) {
        ByteBuffer cells = array(name, WHOLE, Long.BYTES, rows.size(), 2);
        for (EpisodeNode each : rows) {
            ResourceOverride radio = each.sidelink;
            Resource taken = radio == null ? null : radio.taken().orElse(null);
            if (radio == null || taken == null) {
                cells.putLong(-1).putLong(-1);
            } else {
                cells.putLong(taken.slot() % radio.cycleSlots()).putLong(taken.subchannel());
            }
        }
    }

    private Optional<Cell> cellOf(EpisodeNode each) {
        return nodes.cells().flatMap(view -> view.servingCell(each.node.address()));
    }

    private void cells(String name) {
        ByteBuffer cells = array(name, WHOLE, Long.BYTES, rows.size(), 2);
        for (EpisodeNode each : rows) {
            Cell cell = cellOf(each).orElse(null);
            cells.putLong(cell == null ? -1 : nodes.cells().orElseThrow().addressOf(cell.siteIndex()))
                    .putLong(cell == null ? -1 : cell.sector());
        }
    }

    private double rsrpDbm(EpisodeNode each) {
        Cell cell = cellOf(each).orElse(null);
        return cell == null
                ? Double.NaN
                : nodes.cells().orElseThrow().budgetsOf(each.node.address()).stream()
                        .filter(budget -> budget.cell().equals(cell))
                        .mapToDouble(CellBudget::rsrpDbm)
                        .findFirst()
                        .orElse(Double.NaN);
    }

    private void published(String prefix) {
        Map<String, Map<Integer, double[]>> byName = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            int own = row;
            ValueExchange.Board board = (name, values) ->
                    byName.computeIfAbsent(name, absent -> new TreeMap<>()).put(own, values.clone());
            rows.get(row).access.call(ValueExchange.class, application -> application.publish(board));
        }
        // An empty array says that the program has asked for them, even if nothing is published.
        array(prefix, REAL, Double.BYTES, 0);
        byName.forEach((name, byRow) -> {
            int width =
                    byRow.values().stream().mapToInt(values -> values.length).reduce(1, Math::max);
            int[] shape = width == 1 ? new int[] {rows.size()} : new int[] {rows.size(), width};
            ByteBuffer cells = array(prefix + "." + name, REAL, Double.BYTES, shape);
            for (int row = 0; row < rows.size(); row++) {
                double[] values = byRow.get(row);
                for (int i = 0; i < width; i++) {
                    cells.putDouble(values != null && i < values.length ? values[i] : Double.NaN);
                }
            }
        });
    }

    private byte[] layout() {
        toldArrays = List.copyOf(declared);
        return new JsonObject()
                .with("ids", column(each -> each.node.address()))
                .with("names", column(each -> each.node.name()))
                .with("kinds", column(EpisodeNode::kind))
                .with(
                        "sumoIds",
                        column(each -> each.node.vehicle().map(Vehicle::id).orElse("")))
                .with(
                        "arrays",
                        declared.stream()
                                .map(each -> List.of(each.name(), each.type(), each.refusal()))
                                .toList())
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    private List<Object> column(Function<EpisodeNode, Object> cell) {
        return rows.stream().map(cell).toList();
    }
}
