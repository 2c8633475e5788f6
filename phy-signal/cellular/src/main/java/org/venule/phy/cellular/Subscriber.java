package org.venule.phy.cellular;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.node.Pose;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.TerminalLinks;

/** A terminal as the network knows it. Only global events change it. */
final class Subscriber {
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

    private final Supplier<Pose> pose;
    private final double antennaHeight;
    private @Nullable TerminalLinks links;

    Subscriber(Terminal terminal, Supplier<Pose> pose, double antennaHeight) {
        this.terminal = terminal;
        this.pose = pose;
        this.antennaHeight = antennaHeight;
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
        Pose now = pose.get();
        if (links == null || links.x() != now.antennaX() || links.y() != now.antennaY()) {
            links = layout.linksAt(now.antennaX(), now.antennaY(), antennaHeight);
        }
    }
}
