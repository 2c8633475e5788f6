package org.venule.scenarios.config.settings;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.venule.core.plugin.UserClass;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.phy.medium.NicType;
import org.venule.phy.sidelink.SidelinkNic;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.language.ini.Setting;

/** The NICs that {@code nicType} names for the nodes of one vector. */
final class NicTypes {
    /** Each built-in type, with what reads its keys for a vector. */
    private static final Map<String, Function<KeyValues, IntFunction<NicType>>> BUILT_IN = Map.of(
            Nic80211p.NAME,
            Keys80211p::read,
            SidelinkNic.LTE,
            values -> SidelinkKeys.read(values, Generation.LTE),
            SidelinkNic.NR,
            values -> SidelinkKeys.read(values, Generation.NR));

    /** The modules whose keys only one type reads. */
    private static final Map<String, String> TYPES_BY_MODULE = Map.of(
            "nic.mac1609_4",
            Nic80211p.NAME,
            SidelinkNic.moduleOf(Generation.LTE),
            SidelinkNic.LTE,
            SidelinkNic.moduleOf(Generation.NR),
            SidelinkNic.NR);

    private final NodeVector vector;
    private final KeyValues values;
    private final OpenKeys openKeys;
    private final ClassLoader classes;
    private final Map<String, IntFunction<NicType>> readers = new ConcurrentHashMap<>();
    private final Map<String, List<String>> namesByValue = new ConcurrentHashMap<>();

    NicTypes(NodeVector vector, OpenKeys openKeys, ClassLoader classes) {
        this.vector = vector;
        values = vector.keys();
        this.openKeys = openKeys;
        this.classes = classes;
        vector.knownNicTypes().forEach(types -> namesIn(types).forEach(name -> reader(name, types)));
    }

    /** The names in a value of {@code nicType}. Those of built-in types lose their NED package. */
    static List<String> namesIn(Setting types) {
        List<String> names = Arrays.stream(types.text().split("[\\s,]+"))
                .filter(name -> !name.isEmpty())
                .map(name -> isBuiltIn(name) ? KeyAudit.withoutPackage(name) : name)
                .toList();
        if (new HashSet<>(names).size() < names.size()) {
            throw types.refuse("this names a NIC twice", "Give a node one NIC of each type at most.");
        }
        return names;
    }

    /** The type of NIC that a key belongs to, unless it serves others too. */
    static Optional<String> ownerOf(Key key) {
        return Optional.ofNullable(TYPES_BY_MODULE.get(key.module()));
    }

    static boolean isBuiltIn(String name) {
        return BUILT_IN.containsKey(KeyAudit.withoutPackage(name));
    }

    /** Why a name is no type of NIC and what to do about it, or nothing if it is one. */
    static Optional<String> remedyFor(String name, Setting types, ClassLoader classes) {
        return isBuiltIn(name)
                        || UserClass.find(
                                        name,
                                        NicType.class,
                                        classes,
                                        types.entry().where())
                                .isPresent()
                ? Optional.empty()
                : Optional.of("There is no NIC " + name + ". Choose among "
                        + String.join(", ", new TreeSet<>(BUILT_IN.keySet()))
                        + ", or pass its Java class with --classpath.");
    }

    List<RunPlan.NicPlan> of(int index) {
        Setting types = vector.nicTypes(index);
        return namesByValue.computeIfAbsent(types.text(), absent -> namesIn(types)).stream()
                .map(name -> new RunPlan.NicPlan(name, reader(name, types).apply(index)))
                .toList();
    }

    private IntFunction<NicType> reader(String name, Setting types) {
        return readers.computeIfAbsent(name, absent -> {
            Function<KeyValues, IntFunction<NicType>> builtIn = BUILT_IN.get(name);
            if (builtIn != null) {
                return builtIn.apply(values);
            }
            UserClass<NicType> own = UserClass.find(
                            name, NicType.class, classes, types.entry().where())
                    .orElseThrow(() -> types.refuse(
                            "this NIC is unknown",
                            remedyFor(name, types, classes).orElseThrow()));
            return index -> own.create(new IniParameters(openKeys, values.nodeName(index), List.of("nic"), index));
        });
    }
}
