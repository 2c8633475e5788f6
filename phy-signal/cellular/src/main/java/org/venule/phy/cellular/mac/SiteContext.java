package org.venule.phy.cellular.mac;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.venule.core.access.SchedulingRule;
import org.venule.core.event.Unit;
import org.venule.core.nic.RuleInUse;
import org.venule.phy.cellular.packets.CopyFate;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.FateStream;

/**
 * What a base station gives the schedulers of its cells.
 *
 * @param countsFrom the time from which the use of blocks counts
 * @param core takes each packet that has come up
 * @param absence tells, by its address, why a terminal is no longer in a cell
 */
public record SiteContext(
        Unit unit,
        RuleInUse<SchedulingRule> rule,
        Ledger ledger,
        FateStream fates,
        long countsFrom,
        Consumer<Journey> core,
        IntFunction<CopyFate> absence) {}
