package org.venule.core.nic;

import org.venule.core.access.PowerAndRate;
import org.venule.core.access.PowerAndRateRule;
import org.venule.core.radio.Packet;

/** Asks a NIC's rule for the power and the rate of each packet, and checks the answer. */
public final class PowerAndRateControl {
    /** As for the power that a packet names: 1,000 dBm. */
    private static final double MOST_POWER_MW = 1e100;

    private final RuleInUse<PowerAndRateRule> rule;
    private final int highestMcs;

    public PowerAndRateControl(NicContext context, int highestMcs) {
        rule = context.rule(PowerAndRateRule.class, PowerAndRateRule.STANDARD);
        this.highestMcs = highestMcs;
    }

    public RuleInUse<PowerAndRateRule> rule() {
        return rule;
    }

    public PowerAndRate choose(Packet packet, PowerAndRate standard) {
        PowerAndRate chosen = rule.ask(own -> own.choose(packet, standard));
        if (chosen.mcs() < 0 || chosen.mcs() > highestMcs) {
            throw rule.illegal("the MCS " + chosen.mcs() + " is not one of 0 to " + highestMcs);
        } else if (!(chosen.powerMw() >= 0 && chosen.powerMw() <= Math.max(MOST_POWER_MW, standard.powerMw()))) {
            throw rule.illegal("a packet cannot be sent with " + chosen.powerMw() + " mW");
        }
        return chosen;
    }
}
