package org.venule.scenarios.config.nics;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.venule.core.node.RuleSettings;
import org.venule.core.plugin.UserClass;
import org.venule.core.units.Decibels;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.phy.medium.NicType;
import org.venule.phy.sidelink.SidelinkNic;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.scenarios.config.keys.IniParameters;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.config.keys.TypeNames;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;

/** The NICs that {@code nicType} names for the nodes of one vector. */
public final class NicTypes {
    /** In 10 MHz, the width of a direct radio's frame. */
    private static final double THERMAL_NOISE_MW = Decibels.toFactor(-104);

    /** The rows of each type's keys are in the resource {@code NAME.keys} of this package. */
    private static final List<BuiltIn> BUILT_IN = List.of(
            new BuiltIn(
                    Nic80211p.NAME,
                    "nic.mac1609_4",
                    List.of(RuleKey.BACKOFF, RuleKey.POWER_AND_RATE),
                    (values, warnings) -> Keys80211p.read(values)),
            new BuiltIn(
                    SidelinkNic.LTE,
                    "nic.lte",
                    List.of(RuleKey.RESOURCE, RuleKey.POWER_AND_RATE),
                    (values, warnings) -> SidelinkKeys.read(values, warnings, Generation.LTE)),
            new BuiltIn(
                    SidelinkNic.NR,
                    "nic.nr",
                    List.of(RuleKey.RESOURCE, RuleKey.POWER_AND_RATE),
                    (values, warnings) -> SidelinkKeys.read(values, warnings, Generation.NR)),
            new BuiltIn(UuNic.NAME, UuNic.MODULE, List.of(), (values, warnings) -> terminals(values)));

    /**
     * @param module the one whose keys only this type reads
     * @param rules the kinds for which its NIC asks its context; each has a row among its keys
     * @param reader gives the NIC of each node of a vector, by index
     */
    private record BuiltIn(
            String name,
            String module,
            List<RuleKey<?>> rules,
            BiFunction<KeyValues, Warnings, IntFunction<NicType>> reader) {}

    private final KeyValues values;
    private final OpenKeys openKeys;
    private final ClassLoader classes;
    private final Warnings warnings;
    private final Map<String, IntFunction<NicType>> readers = new ConcurrentHashMap<>();
    private final Map<String, NicRules> rules = new ConcurrentHashMap<>();
    private final Map<String, List<String>> namesByValue = new ConcurrentHashMap<>();

    /** @param known the values of {@code nicType} that some node has, whose keys are checked now */
    public NicTypes(KeyValues values, List<Setting> known, OpenKeys openKeys, ClassLoader classes, Warnings warnings) {
        this.values = values;
        this.openKeys = openKeys;
        this.classes = classes;
        this.warnings = warnings;
        known.forEach(types -> namesIn(types).forEach(name -> reader(name, types)));
    }

    private static IntFunction<NicType> terminals(KeyValues values) {
        return values.sharedIfSame(
                UuNic.MODULE,
                index -> new UuNic(
                        values.get("nic.uu.maxPower", index).in("mW"),
                        values.find("nic.uu.mcs", index)
                                .map(mcs -> mcs.integer(0, Integer.MAX_VALUE))
                                .orElse(-1),
                        Keys80211p.floorMw(
                                values.get("nic.uu.interferenceFloor", index),
                                THERMAL_NOISE_MW,
                                Double.POSITIVE_INFINITY)));
    }

    public static List<String> builtInNames() {
        return BUILT_IN.stream().map(BuiltIn::name).toList();
    }

    /** The names in a value of {@code nicType}. Those of built-in types lose their NED package. */
    public static List<String> namesIn(Setting types) {
        List<String> names = TypeNames.in(types).stream()
                .map(name -> isBuiltIn(name) ? TypeNames.withoutPackage(name) : name)
                .toList();
        if (new HashSet<>(names).size() < names.size()) {
            throw types.refuse("this names a NIC twice", "Give a node one NIC of each type at most.");
        }
        return names;
    }

    /** The type of NIC that a key belongs to, unless it serves others too. */
    public static Optional<String> ownerOf(Key key) {
        String module = key.module();
        return BUILT_IN.stream()
                .filter(type -> type.module().equals(module))
                .map(BuiltIn::name)
                .findFirst();
    }

    /**
     * A line such as {@code **.bandwidth} means a key of another NIC than Veins' only if it names that NIC's module.
     */
    public static boolean mayMean(Entry entry, Key key) {
        return ownerOf(key).orElse(Nic80211p.NAME).equals(Nic80211p.NAME)
                || entry.key().contains(key.module().substring("nic".length()) + ".");
    }

    public static boolean isBuiltIn(String name) {
        return builtInNames().contains(TypeNames.withoutPackage(name));
    }

    /** Why a name is no type of NIC and what to do about it, or nothing if it is one. */
    public static Optional<String> remedyFor(String name, Setting types, ClassLoader classes) {
        return isBuiltIn(name)
                        || UserClass.find(name, NicType.class, classes, types.where())
                                .isPresent()
                ? Optional.empty()
                : Optional.of("There is no NIC " + name + ". Choose among "
                        + String.join(", ", new TreeSet<>(builtInNames()))
                        + ", or pass its Java class with --classpath.");
    }

    public List<RunPlan.NicPlan> of(Setting types, int index) {
        return namesByValue.computeIfAbsent(types.text(), absent -> namesIn(types)).stream()
                .map(name -> new RunPlan.NicPlan(name, reader(name, types).apply(index), rulesOf(name, index)))
                .toList();
    }

    /** The modules of the users' rules of some types of NIC, which may read any key below them. */
    public static List<String> ownRuleModules(KeyValues values, Set<String> names) {
        return BUILT_IN.stream()
                .filter(type -> names.contains(type.name()))
                .flatMap(type -> type.rules().stream()
                        .filter(key -> values.parameter(key.pathBelow(type.module())).samples().stream()
                                .anyMatch(key::isOwn))
                        .map(key -> key.pathBelow(type.module())))
                .toList();
    }

    private List<RuleSettings> rulesOf(String name, int index) {
        NicRules ofType = rules.get(name);
        return ofType == null ? List.of() : ofType.of(index);
    }

    private IntFunction<NicType> reader(String name, Setting types) {
        return readers.computeIfAbsent(name, absent -> {
            for (BuiltIn type : BUILT_IN) {
                if (type.name().equals(name)) {
                    rules.put(name, new NicRules(values, type.module(), type.rules(), openKeys, classes));
                    return type.reader().apply(values, warnings);
                }
            }
            UserClass<NicType> own = UserClass.find(name, NicType.class, classes, types.where())
                    .orElseThrow(() -> types.refuse(
                            "this NIC is unknown",
                            remedyFor(name, types, classes).orElseThrow()));
            return index -> own.create(new IniParameters(openKeys, values.nodeName(index), List.of("nic"), index));
        });
    }
}
