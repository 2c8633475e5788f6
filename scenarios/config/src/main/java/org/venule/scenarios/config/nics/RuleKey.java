package org.venule.scenarios.config.nics;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venule.core.access.AccessRule;
import org.venule.core.access.BackoffRule;
import org.venule.core.access.PowerAndRateRule;
import org.venule.core.access.ResourceRule;
import org.venule.core.access.SchedulingRule;
import org.venule.core.plugin.UserClass;
import org.venule.scenarios.language.ini.Setting;

/**
 * A key that names one kind of rule of a NIC. The rule's own keys and its results stand below that key.
 *
 * @param name the key's last part, below the NIC's module
 * @param builtIn the rules besides the standard's that need no class. They keep no state, so all radios share them
 */
record RuleKey<R extends AccessRule>(String name, Class<R> kind, Map<String, R> builtIn) {
    static final RuleKey<BackoffRule> BACKOFF = new RuleKey<>("backoffRule", BackoffRule.class, Map.of());
    static final RuleKey<PowerAndRateRule> POWER_AND_RATE =
            new RuleKey<>("powerAndRateRule", PowerAndRateRule.class, Map.of());
    static final RuleKey<ResourceRule> RESOURCE =
            new RuleKey<>("resourceRule", ResourceRule.class, Map.of("random", ResourceRule.RANDOM));

    static final RuleKey<SchedulingRule> SCHEDULER = new RuleKey<>(
            "scheduler",
            SchedulingRule.class,
            Map.of("proportionalFair", SchedulingRule.PROPORTIONAL_FAIR, "roundRobin", SchedulingRule.ROUND_ROBIN));

    static final String STANDARD = "standard";

    String pathBelow(String module) {
        return module.isEmpty() ? name : module + "." + name;
    }

    /** Whether a value names a class of the user's. */
    boolean isOwn(Setting value) {
        return !value.text().equals(STANDARD) && !builtIn.containsKey(value.text());
    }

    /** For a value other than {@link #STANDARD}. */
    Supplier<R> factory(Setting value, ClassLoader classes) {
        R shared = builtIn.get(value.text());
        if (shared != null) {
            return () -> shared;
        }
        String names = Stream.concat(
                        Stream.of(STANDARD), builtIn.keySet().stream().sorted())
                .collect(Collectors.joining("\" or \"", "\"", "\""));
        return UserClass.find(value.text(), kind, classes, value.where())
                .orElseThrow(() -> value.refuse(
                        "there is no such rule",
                        "Choose " + names + ", or pass a class that implements " + kind.getSimpleName()
                                + " with --classpath."))
                .factory();
    }
}
