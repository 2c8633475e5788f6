package org.venule.core.node;

import java.util.function.Supplier;
import org.venule.core.access.AccessRule;
import org.venule.core.app.Parameters;

/**
 * A rule that a scenario gives a NIC in place of the standard's.
 *
 * @param name as the scenario has it
 * @param module below the node, under which its keys and results stand
 * @param kind the interface for which it was named; its class may implement others too
 * @param factory makes the rule of one NIC
 */
public record RuleSettings(
        String name,
        String module,
        Class<? extends AccessRule> kind,
        Supplier<? extends AccessRule> factory,
        Parameters parameters) {}
