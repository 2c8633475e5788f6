package org.venule.phy.cellular;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Area;
import org.venule.core.app.Node.Position;
import org.venule.core.mobility.Bounds;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.packets.CopyStep;

/**
 * Which cell serves each terminal, where that was at the last step, and which site leads to each server. Only global
 * events change it, so any thread may read it.
 */
final class TerminalRegister {
    static final int NOBODY = -1;

    /** In the order of their addresses. */
    final Int2ObjectMap<Subscriber> subscribers = new Int2ObjectLinkedOpenHashMap<>();

    /** By the address of each server, that of the first site that is wired to it, in the order of those wires. */
    final Int2IntSortedMap gateways = new Int2IntLinkedOpenHashMap();

    private List<Members> byCell = List.of();

    /** The terminals of one cell, with the rectangle around them. */
    record Members(int cell, int site, int[] addresses, Position[] places, Bounds bounds) {
        /** Those in an area, or all if it is null. */
        int[] within(@Nullable Area area, int except) {
            if (area != null && !mayMeet(area)) {
                return new int[0];
            }
            IntArrayList inside = new IntArrayList(addresses.length);
            for (int each = 0; each < addresses.length; each++) {
                if (addresses[each] != except && (area == null || area.contains(places[each]))) {
                    inside.add(addresses[each]);
                }
            }
            return inside.toIntArray();
        }

        private boolean mayMeet(Area area) {
            Position centre = area.centre();
            // The metre is far more than rounding can move the border.
            return bounds.grownBy(area.reachMeters() + 1).contains(centre.x(), centre.y());
        }
    }

    /** Null for a terminal that no cell serves, and for any other address. */
    @Nullable
    RadioConnection connectionOf(int address) {
        Subscriber subscriber = subscribers.get(address);
        return subscriber == null ? null : subscriber.connection;
    }

    /** Whether a terminal that was in a cell has left the run, and not only that cell. */
    boolean hasLeft(int address) {
        return !subscribers.containsKey(address);
    }

    /** The end of a packet for an address that has no {@link #connectionOf connection}. */
    CopyStep whyUnreachable(int address) {
        return subscribers.containsKey(address) ? CopyStep.NO_CELL : CopyStep.UNKNOWN_ADDRESS;
    }

    /** Of the cells that have any. */
    List<Members> byCell() {
        return byCell;
    }

    /** Terminals have moved or changed their cells. */
    void sortIntoCells() {
        Int2ObjectMap<List<Subscriber>> cells = new Int2ObjectLinkedOpenHashMap<>();
        for (Subscriber subscriber : subscribers.values()) {
            RadioConnection connection = subscriber.connection;
            if (connection != null) {
                cells.computeIfAbsent(connection.cell().index(), cell -> new ArrayList<>())
                        .add(subscriber);
            }
        }
        byCell = cells.values().stream().map(TerminalRegister::membersOf).toList();
    }

    private static Members membersOf(List<Subscriber> served) {
        int[] addresses = new int[served.size()];
        Position[] places = new Position[served.size()];
        Bounds bounds = null;
        for (int each = 0; each < addresses.length; each++) {
            TerminalLinks links = served.get(each).links();
            addresses[each] = served.get(each).address();
            places[each] = new Position(links.x(), links.y());
            bounds = bounds == null
                    ? new Bounds(links.x(), links.y(), links.x(), links.y())
                    : new Bounds(
                            Math.min(bounds.left(), links.x()),
                            Math.min(bounds.bottom(), links.y()),
                            Math.max(bounds.right(), links.x()),
                            Math.max(bounds.top(), links.y()));
        }
        RadioConnection any = Objects.requireNonNull(served.get(0).connection);
        return new Members(any.cell().index(), any.site(), addresses, places, Objects.requireNonNull(bounds));
    }
}
