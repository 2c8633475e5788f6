package org.venule.phy.cellular;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.node.Pose;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.medium.RadioNetwork;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Station;

/** A terminal as the network knows it. Only global events change it. */
final class Subscriber implements RadioNetwork.Radio {
    final Terminal terminal;

    @Nullable
    RadioConnection connection;

    boolean hasHadCell;

    /** A stronger cell, which takes over at {@code triggerTime} if it stays so. */
    @Nullable
    Cell candidate;

    long triggerTime;

    /** What the cells that it has left have sent to its unit. */
    long copiesHandedOver;

    /** The last of those, among which are any that are still on their way. */
    List<Journey> lastHandedOver = List.of();

    private final Consumer<Subscriber> onLeaving;
    private @Nullable Pose pose;
    private double antennaHeight;
    private @Nullable TerminalLinks links;

    Subscriber(Terminal terminal, Consumer<Subscriber> onLeaving) {
        this.terminal = terminal;
        this.onLeaving = onLeaving;
    }

    @Override
    public void moveTo(Pose next, double height) {
        pose = next;
        antennaHeight = height;
    }

    @Override
    public void leave() {
        onLeaving.accept(this);
    }

    private Pose pose() {
        if (pose == null) {
            throw new InputException(
                    terminal.unit.name(),
                    "it has the NIC " + UuNic.NAME + ", and no place at which a cell could serve it",
                    "Give that NIC to vehicles, persons and roadside units only.");
        }
        return pose;
    }

    /** For the medium, where it shares the carrier. */
    Station asStation() {
        return SnapshotBuilder.stationOf(
                address(), pose(), antennaHeight, Antenna.ISOTROPIC, terminal.settings.floorMw());
    }

    int address() {
        return terminal.unit.id();
    }

    boolean hasPlace() {
        return links != null;
    }

    TerminalLinks links() {
        return Objects.requireNonNull(links);
    }

    /** One that has not moved keeps its links. */
    void measure(CellLayout layout) {
        Pose now = pose();
        if (links == null || links.x() != now.antennaX() || links.y() != now.antennaY()) {
            links = layout.linksAt(now.antennaX(), now.antennaY(), antennaHeight);
        }
    }
}
