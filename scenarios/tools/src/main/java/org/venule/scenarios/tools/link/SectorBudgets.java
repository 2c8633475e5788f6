package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.cellular.CellularSettings;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.cellular.channel.Site;

/** Prints what becomes of the power between a terminal and the sectors around it. */
record SectorBudgets(CellularLog log, PrintWriter out) {
    private static final int STRONGEST = 6;
    private static final double THERMAL_DBM_PER_HERTZ = -174;

    /** The budgets of each of two nodes that is a terminal. If the other is a site, all its sectors are among them. */
    void printBetween(CellularLog.Member one, CellularLog.Member other, long time) {
        boolean hasAny = false;
        for (CellularLog.Member member : List.of(one, other)) {
            CellularLog.Attachment at = log.attachmentOf(member, time).orElse(null);
            if (at != null) {
                out.print(hasAny ? System.lineSeparator() : "");
                print(member, at, log.siteOf(member == one ? other : one).orElse(null));
                hasAny = true;
            } else if (member.isTerminal()) {
                throw new InputException(
                        "--time",
                        member.name().name() + " is not in the run at " + Time.format(time) + " s",
                        "Choose another time.");
            }
        }
        if (!hasAny) {
            throw new InputException(
                    "--receiver", "only wires join these two nodes", "Name a vehicle as the sender or the receiver.");
        }
    }

    void print(CellularLog.Member terminal, CellularLog.Attachment at, @Nullable Site wanted) {
        List<CellBudget> budgets = log.view().layout().budgetsAt(at.x(), at.y(), at.heightMeters()).stream()
                .sorted(Comparator.comparingDouble(budget -> -budget.rsrpDbm()))
                .toList();
        line(
                "%s, antenna at %.1f,%.1f and %.2f m high at the step of %s s, under the law %s",
                terminal.name().label(),
                at.x(),
                at.y(),
                at.heightMeters(),
                Time.format(at.time()),
                log.view().layout().settings().deployment().abbreviation);
        if (budgets.isEmpty() && wanted == null) {
            line(
                    "No cell serves it, because no site is within %.0f m.",
                    log.view().layout().settings().rangeMeters());
            return;
        }
        line(
                "  %-12s %10s %6s %11s %11s %11s %12s",
                "Cell", "Distance", "Sight", "Antenna", "Path loss", "Shadowing", "RSRP");
        for (int rank = 0; rank < budgets.size(); rank++) {
            Cell cell = budgets.get(rank).cell();
            if (rank < STRONGEST || cell.equals(at.cell()) || cell.site().equals(wanted)) {
                printRow(budgets.get(rank), cell.equals(at.cell()));
            }
        }
        if (wanted != null
                && budgets.stream().noneMatch(each -> each.cell().site().equals(wanted))) {
            line("%s is out of range, %.0f m away.", wanted.name(), wanted.groundMetersTo(at.x(), at.y()));
        }
        budgets.stream()
                .filter(budget -> budget.cell().equals(at.cell()))
                .findFirst()
                .ifPresentOrElse(
                        serving -> printVerdict(serving, budgets.get(0), at.powerMw()),
                        () -> line(
                                "No cell serves it, which takes an RSRP of %.1f dBm.",
                                log.view().settings().cellChange().leastRsrpDbm()));
    }

    private void printRow(CellBudget budget, boolean serves) {
        line(
                "%s %-12s %8.1f m %6s %+8.2f dB %+8.2f dB %+8.2f dB %8.2f dBm",
                serves ? "*" : " ",
                budget.cell().name(),
                budget.groundMeters(),
                budget.isInSight() ? "clear" : "hidden",
                budget.antennaGainDb(),
                -budget.pathLossDb(),
                0 - budget.shadowingDb(),
                budget.rsrpDbm());
    }

    private void printVerdict(CellBudget serving, CellBudget best, double powerMw) {
        CellularSettings settings = log.view().settings();
        double gain = Decibels.toFactor(serving.gainDb());
        double upMw = Math.min(powerMw, settings.mac().powerControl().blockPowerMw(settings.carrier(), gain));
        double thermalDbm =
                THERMAL_DBM_PER_HERTZ + Decibels.ofFactor(settings.carrier().blockHertz());
        line(
                "%s serves it. Without interference, one resource block has an SNR of %.1f dB down and %.1f dB up.",
                serving.cell().name(),
                Decibels.ofFactor(serving.cell().blockPowerMw() * gain)
                        - thermalDbm
                        - settings.mac().downlink().noiseFigureDb(),
                Decibels.ofFactor(upMw * gain)
                        - thermalDbm
                        - settings.mac().uplink().noiseFigureDb());
        if (best.rsrpDbm() > serving.rsrpDbm()) {
            line(
                    "%s is %.2f dB stronger. A handover takes more than %.1f dB for %s s.",
                    best.cell().name(),
                    best.rsrpDbm() - serving.rsrpDbm(),
                    settings.cellChange().hysteresisDb(),
                    Time.format(settings.cellChange().timeToTrigger()));
        }
    }

    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
