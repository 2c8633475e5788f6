package org.venule.phy.cellular;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Simulation;
import org.venule.core.units.Decibels;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.Carrier;
import org.venule.phy.cellular.mac.CellMac;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.Ledger;

/**
 * Gives each terminal its cell. Links change only at mobility steps, so a handover is due a fixed time after one. It is
 * a global event too, in which the terminal, both cells and the register change at once.
 */
final class CellSelection {
    private final CellularSettings.CellChange settings;
    private final CellLayout layout;
    private final TerminalRegister register;
    private final List<BaseStation> stations;
    private final Simulation simulation;
    private final double leastBlockPowerMw;
    private final double hysteresis;

    /** By cell, the share of its downlink that was in use during the last step. */
    private final double[] loads;

    CellSelection(
            CellularSettings.CellChange settings,
            CellLayout layout,
            TerminalRegister register,
            List<BaseStation> stations,
            Simulation simulation) {
        this.settings = settings;
        this.layout = layout;
        this.register = register;
        this.stations = stations;
        this.simulation = simulation;
        leastBlockPowerMw = Carrier.SUBCARRIERS * Decibels.toFactor(settings.leastRsrpDbm());
        hysteresis = Decibels.toFactor(settings.hysteresisDb());
        loads = new double[layout.cells().size()];
    }

    void step() {
        layout.cells().forEach(cell -> loads[cell.index()] = macOf(cell).takeDownlinkLoad());
        boolean hasNewCandidate = false;
        for (Subscriber subscriber : register.subscribers.values()) {
            subscriber.measure(layout);
            hasNewCandidate |= select(subscriber);
        }
        register.sortIntoCells();
        if (hasNewCandidate) {
            simulation.scheduleGlobal(simulation.now() + settings.timeToTrigger(), this::trigger);
        }
    }

    /** Tells whether a time to trigger has begun. */
    private boolean select(Subscriber subscriber) {
        TerminalLinks links = subscriber.links();
        Cell best = layout.strongestAt(links);
        RadioConnection connection = subscriber.connection;
        if (connection == null || links.blockPowerMw(connection.cell()) < leastBlockPowerMw) {
            change(subscriber, links.blockPowerMw(best) < leastBlockPowerMw ? null : best);
            return false;
        }
        report(subscriber, connection.cell());
        double neededMw = hysteresis * links.blockPowerMw(connection.cell());
        if (subscriber.candidate != null && links.blockPowerMw(subscriber.candidate) > neededMw) {
            return false;
        }
        subscriber.candidate = links.blockPowerMw(best) > neededMw ? best : null;
        subscriber.triggerTime = simulation.now() + settings.timeToTrigger();
        return subscriber.candidate != null;
    }

    private void trigger() {
        for (Subscriber subscriber : register.subscribers.values()) {
            if (subscriber.candidate != null && subscriber.triggerTime <= simulation.now()) {
                change(subscriber, subscriber.candidate);
            }
        }
        register.sortIntoCells();
    }

    private void change(Subscriber subscriber, @Nullable Cell next) {
        RadioConnection old = subscriber.connection;
        if (old == null && next == null) {
            return;
        }
        Terminal terminal = subscriber.terminal;
        CellMac.Remains remains = old == null ? null : release(subscriber, old);
        subscriber.candidate = null;
        subscriber.connection = next == null ? null : connect(subscriber, next);
        terminal.mac().connect(subscriber.connection);
        terminal.unit.fingerprint(next == null ? -1 : next.index());
        if (next != null) {
            report(subscriber, next);
            terminal.handovers += old == null ? 0 : 1;
        }
        if (old != null && remains != null) {
            BaseStation source = stations.get(old.cell().siteIndex());
            for (Journey journey : remains.queued()) {
                if (settings.forwards() && next != null) {
                    source.ledger.book(CopyStep.FOLLOWS_HANDOVER, journey, subscriber.address());
                    source.sendDown(journey, subscriber.address());
                } else {
                    source.ledger.book(CopyStep.NOT_FORWARDED, journey, subscriber.address());
                }
            }
        }
    }

    /** A terminal enters the run connected. After that each new cell costs an interruption. */
    private RadioConnection connect(Subscriber subscriber, Cell cell) {
        RadioConnection connection = new RadioConnection(
                subscriber.address(),
                stations.get(cell.siteIndex()).address(),
                cell,
                simulation.now() + (subscriber.hasHadCell ? settings.interruption() : 0),
                subscriber.terminal.settings.powerMw(),
                subscriber.terminal.settings.fixedMcs());
        subscriber.hasHadCell = true;
        macOf(cell).connect(connection);
        return connection;
    }

    /** Tells a terminal and its cell of their link, with what the other cells have sent of late. */
    private void report(Subscriber subscriber, Cell serving) {
        TerminalLinks links = subscriber.links();
        double interferenceMw = 0;
        for (int cell = 0; cell < loads.length; cell++) {
            if (loads[cell] > 0 && cell != serving.index()) {
                interferenceMw +=
                        loads[cell] * links.blockPowerMw(layout.cells().get(cell));
            }
        }
        macOf(serving).move(subscriber.address(), links, interferenceMw);
        subscriber.terminal.mac().move(links);
    }

    void leave(Subscriber subscriber) {
        RadioConnection connection = subscriber.connection;
        if (connection != null) {
            Ledger ledger = stations.get(connection.cell().siteIndex()).ledger;
            release(subscriber, connection)
                    .queued()
                    .forEach(journey -> ledger.book(CopyStep.RECIPIENT_LEFT, journey, subscriber.address()));
        }
        subscriber.terminal.mac().connect(null);
        subscriber.terminal.leave(subscriber.copiesHandedOver, subscriber.lastHandedOver);
    }

    private CellMac.Remains release(Subscriber subscriber, RadioConnection connection) {
        CellMac.Remains remains = macOf(connection.cell()).release(subscriber.address());
        if (remains.copiesHandedOver() > 0) {
            subscriber.copiesHandedOver += remains.copiesHandedOver();
            subscriber.lastHandedOver = remains.lastHandedOver();
        }
        return remains;
    }

    private CellMac macOf(Cell cell) {
        return stations.get(cell.siteIndex()).macOf(cell);
    }
}
