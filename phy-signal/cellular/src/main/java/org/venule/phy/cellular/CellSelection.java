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
import org.venule.phy.cellular.packets.CopyFate;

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
        CellMac.Remains remains = old == null ? null : release(subscriber, old, CopyFate.IN_HANDOVER);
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
            if (settings.forwards() && next != null) {
                remains.queued().forEach(journey -> source.sendDown(journey, subscriber.address()));
            } else {
                source.lose(CopyFate.IN_HANDOVER, remains.queued().size());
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
            int queued = release(subscriber, connection, CopyFate.ON_LEAVING)
                    .queued()
                    .size();
            stations.get(connection.cell().siteIndex()).lose(CopyFate.ON_LEAVING, queued);
        }
        subscriber.terminal.mac().connect(null);
        subscriber.terminal.leave(subscriber.copiesHandedOver);
    }

    private CellMac.Remains release(Subscriber subscriber, RadioConnection connection, CopyFate fate) {
        CellMac.Remains remains = macOf(connection.cell()).release(subscriber.address(), fate);
        subscriber.copiesHandedOver += remains.copiesHandedOver();
        return remains;
    }

    private CellMac macOf(Cell cell) {
        return stations.get(cell.siteIndex()).macOf(cell);
    }
}
