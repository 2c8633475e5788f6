package org.venule.phy.cellular.mac;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.venule.core.access.SchedulingRule;
import org.venule.core.event.Unit;
import org.venule.core.nic.RuleInUse;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.FateStream;

/**
 * What a base station gives the schedulers of its cells.
 *
 * @param countsFrom the time from which the use of blocks counts
 * @param core takes each packet that has come up
 * @param hasLeft tells, by its address, whether a terminal that is no longer in a cell has left the run
 */
public record SiteContext(
        Unit unit,
        RuleInUse<SchedulingRule> rule,
        Ledger ledger,
        FateStream fates,
        long countsFrom,
        Consumer<Journey> core,
        IntPredicate hasLeft) {
    /** Books the end of a copy for a terminal that is no longer in the cell. */
    void loseDown(CopyStep ifInRun, Journey journey, int terminal) {
        ledger.book(hasLeft.test(terminal) ? CopyStep.RECIPIENT_LEFT : ifInRun, journey, terminal);
    }

    /** The same for one that the terminal was sending. */
    void loseUp(Journey journey, int terminal) {
        ledger.book(hasLeft.test(terminal) ? CopyStep.SENDER_LEFT : CopyStep.UPLINK_CUT_OFF, journey);
    }
}
