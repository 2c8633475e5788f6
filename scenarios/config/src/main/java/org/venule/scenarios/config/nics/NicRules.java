package org.venule.scenarios.config.nics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.venule.core.access.AccessRule;
import org.venule.core.node.RuleSettings;
import org.venule.scenarios.config.keys.IniParameters;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.language.ini.Setting;

/** The rules that the keys give one type of NIC, for the nodes of one vector. */
public final class NicRules {
    private final KeyValues values;
    private final String module;
    private final List<RuleKey<?>> keys;
    private final OpenKeys openKeys;
    private final ClassLoader classes;
    private final Map<List<String>, Supplier<? extends AccessRule>> factories = new ConcurrentHashMap<>();

    /** Looks for all classes that are named, so that a missing one is told before the run. */
    NicRules(KeyValues values, String module, List<RuleKey<?>> keys, OpenKeys openKeys, ClassLoader classes) {
        this.values = values;
        this.module = module;
        this.keys = keys;
        this.openKeys = openKeys;
        this.classes = classes;
        for (RuleKey<?> key : keys) {
            values.parameter(key.pathBelow(module)).samples().stream()
                    .filter(key::isOwn)
                    .forEach(value -> factory(key, value));
        }
    }

    /** The schedulers of a vector of base stations. */
    public static NicRules ofBaseStations(KeyValues values, OpenKeys openKeys, ClassLoader classes) {
        return new NicRules(values, "", List.of(RuleKey.SCHEDULER), openKeys, classes);
    }

    /** The module of those base stations' scheduler if it is a user's, who may read any key below it. */
    public static Optional<String> ownScheduler(KeyValues values) {
        return Optional.of(RuleKey.SCHEDULER.name())
                .filter(key -> values.parameter(key).samples().stream().anyMatch(RuleKey.SCHEDULER::isOwn));
    }

    /** Those of one node that are not the standard's. */
    public List<RuleSettings> of(int index) {
        List<RuleSettings> rules = new ArrayList<>();
        for (RuleKey<?> key : keys) {
            String path = key.pathBelow(module);
            Setting value = values.get(path, index);
            if (!value.text().equals(RuleKey.STANDARD)) {
                rules.add(new RuleSettings(
                        value.text(),
                        path,
                        key.kind(),
                        factory(key, value),
                        new IniParameters(openKeys, values.nodeName(index), List.of(path), index)));
            }
        }
        return List.copyOf(rules);
    }

    private Supplier<? extends AccessRule> factory(RuleKey<?> key, Setting value) {
        return factories.computeIfAbsent(List.of(key.name(), value.text()), absent -> key.factory(value, classes));
    }
}
