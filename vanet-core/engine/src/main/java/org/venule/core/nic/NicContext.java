package org.venule.core.nic;

import org.venule.core.access.AccessRule;
import org.venule.core.event.Unit;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.Totals;

/**
 * What a node gives each of its NICs.
 *
 * @param name by which applications choose the NIC; a radio's is its {@code nicType}
 * @param seed of the NIC's random streams, which differs between the NICs of one node
 */
public record NicContext(String name, Unit unit, long seed, NicUser user, NodeResults results) {
    /** The sums over all NICs of this name, to which the NIC adds when it finishes. */
    public Totals totals() {
        return results.totals(name);
    }

    /** This NIC's rule of one kind: the scenario's, or else the standard's. */
    public <R extends AccessRule> RuleInUse<R> rule(Class<R> kind, R standard) {
        return user.rule(kind).orElseGet(() -> RuleInUse.standard(standard));
    }
}
