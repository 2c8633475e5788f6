package org.venule.scenarios.coupling.python;

import org.venule.core.access.PowerAndRate;
import org.venule.core.access.PowerAndRateRule;
import org.venule.core.radio.Packet;

/** The power and the rate that a program has last given a radio. Each is the rule's while it is negative. */
final class PowerAndRateOverride extends RuleOverride<PowerAndRateRule> implements PowerAndRateRule {
    double powerMw = -1;
    int mcs = -1;

    PowerAndRateOverride(PowerAndRateRule rule) {
        super(rule);
    }

    @Override
    public PowerAndRate choose(Packet packet, PowerAndRate standard) {
        PowerAndRate own = rule.choose(packet, standard);
        return powerMw < 0 && mcs < 0
                ? own
                : new PowerAndRate(powerMw < 0 ? own.powerMw() : powerMw, mcs < 0 ? own.mcs() : mcs);
    }
}
