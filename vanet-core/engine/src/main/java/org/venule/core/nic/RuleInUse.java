package org.venule.core.nic;

import java.util.function.Function;
import org.venule.core.access.AccessRule;

/**
 * One rule of one NIC, as that NIC calls it.
 *
 * @param <R> the kind of rule
 */
public interface RuleInUse<R extends AccessRule> {
    /** The standard's rule, which needs nothing of its node. */
    static <R extends AccessRule> RuleInUse<R> standard(R rule) {
        return new RuleInUse<>() {
            @Override
            public boolean isStandard() {
                return true;
            }

            @Override
            public <T> T ask(Function<R, T> question) {
                return question.apply(rule);
            }

            @Override
            public RuntimeException illegal(String reason) {
                return new IllegalStateException("the standard's rule made an illegal choice: " + reason);
            }
        };
    }

    /** If so, the NIC need not prepare for what only other rules may read or choose. */
    boolean isStandard();

    /** The rule's answer. If it throws or gives null, the run ends with its name. */
    <T> T ask(Function<R, T> question);

    /** The failure to throw for a choice that the NIC cannot follow. It names the rule, the node and the time. */
    RuntimeException illegal(String reason);
}
