package org.venule.scenarios.config.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedModule;
import org.venule.scenarios.language.ned.NedNetwork;

/** The nodes of one name and type, which differ in their index. A node that is in no vector is one with index 0. */
public final class NodeVector {
    /** Checks before the run look at the parts of so many of the nodes that the traffic brings. */
    private static final int SAMPLED_INDEXES = 32;

    private final Key.Scope scope;
    private final KeyValues keys;
    private final @Nullable NedModule module;
    private final List<Integer> indexes = new ArrayList<>();
    private final Set<Integer> wiredToSites = new HashSet<>();
    /** Each at its index modulo the length. The checks and a node's plan ask for the same parts many times. */
    private final @Nullable NodeParts[] recentParts = new NodeParts[SAMPLED_INDEXES];

    /** Nodes without a NED type, which are built as Veins' are. */
    NodeVector(Configuration configuration, Key.Scope scope, String name) {
        this.scope = scope;
        keys = KeyCatalogue.ofNodes(configuration, scope, name + "[#]", Map.of());
        module = null;
    }

    NodeVector(NedNetwork network, Key.Scope scope, NedModule module) {
        this.scope = scope;
        this.module = module;
        keys = KeyCatalogue.ofNodes(
                network.configurationWith(module), scope, module.pathOfVector(), new NodeParts(module).aliases());
    }

    public Key.Scope scope() {
        return scope;
    }

    public KeyValues keys() {
        return keys;
    }

    public Optional<NedModule> module() {
        return Optional.ofNullable(module);
    }

    /** Those of the nodes that the scenario places; empty for the nodes that the traffic brings. */
    public List<Integer> indexes() {
        return indexes;
    }

    public List<ApplicationChoice> applications(int index) {
        if (module == null) {
            return ApplicationChoice.of(ApplicationChoice.USUAL_MODULE, keys.get("applType", index));
        }
        NodeParts parts = partsOf(module.at(index));
        return parts.applications().stream()
                .flatMap(application -> choices(parts, application).stream())
                .toList();
    }

    private synchronized NodeParts partsOf(NedModule node) {
        int place = node.index() % recentParts.length;
        NodeParts parts = recentParts[place];
        if (parts == null || !parts.isOf(node)) {
            if (indexes.isEmpty()) {
                node.checkSizeOfNode();
            }
            parts = new NodeParts(node);
            recentParts[place] = parts;
        }
        return parts;
    }

    private List<ApplicationChoice> choices(NodeParts parts, NedModule application) {
        String name = parts.nameOf(application);
        return ApplicationChoice.of(
                name.isEmpty() ? ApplicationChoice.USUAL_MODULE : name, application, fallbackType(application.index()));
    }

    private Setting fallbackType(int index) {
        Setting type = keys.get("applType", index);
        return type.isDefault() && wiredToSites.contains(index)
                ? Setting.of(type.entry().withValue(Entry.quote("EdgeServer")))
                : type;
    }

    /** A server with a wire to a base station runs {@code EdgeServer}, unless something else is chosen. */
    void noteNeighboursOfSites(Set<String> names) {
        if (scope == Key.Scope.PLACELESS) {
            indexes.stream()
                    .filter(index -> names.contains(keys.nodeName(index)))
                    .forEach(wiredToSites::add);
        }
    }

    /** Those that some node runs. If they {@link #choosesApplicationsLater are chosen later}, there may be more. */
    public Set<ApplicationChoice> knownApplications() {
        Set<ApplicationChoice> all = new LinkedHashSet<>();
        if (module == null) {
            keys.parameter("applType")
                    .samples()
                    .forEach(type -> all.addAll(ApplicationChoice.of(ApplicationChoice.USUAL_MODULE, type)));
        }
        for (NodeParts parts : knownParts()) {
            for (NedModule application : parts.applications()) {
                for (NedModule variant : indexes.isEmpty() ? application.variants() : List.of(application)) {
                    all.addAll(choices(parts, variant));
                }
            }
        }
        return all;
    }

    /** Whether an expression chooses the applications of nodes that do not exist yet. */
    public boolean choosesApplicationsLater() {
        if (module == null) {
            return keys.parameter("applType").isComputed();
        }
        return indexes.isEmpty()
                && knownApplicationModules()
                        .anyMatch(each -> each.typeParameter()
                                .filter(Parameter::isComputed)
                                .isPresent());
    }

    /** Whether some node of a NED type has an application whose type nothing chooses. */
    boolean leavesApplicationOpen() {
        return knownApplicationModules().anyMatch(each -> each.typeName().isEmpty());
    }

    private Stream<NedModule> knownApplicationModules() {
        return knownParts().stream().flatMap(parts -> parts.applications().stream());
    }

    private List<Integer> knownIndexes() {
        return indexes.isEmpty() ? IntStream.range(0, SAMPLED_INDEXES).boxed().toList() : indexes;
    }

    /** Empty without a NED type. */
    List<NodeParts> knownParts() {
        NedModule first = module;
        return first == null
                ? List.of()
                : knownIndexes().stream().map(index -> partsOf(first.at(index))).toList();
    }

    /** A node's NICs, as a value of {@code nicType}. */
    public Setting nicTypes(int index) {
        Setting key = keys.get("nicType", index);
        if (scope == Key.Scope.SERVER) {
            return Setting.of(key.entry().withValue(Entry.quote("")));
        } else if (module == null) {
            return key;
        }
        NodeParts parts = partsOf(module.at(index));
        return parts.nicType().equals(key.text())
                ? key
                : Setting.of(new Entry("nicType", Entry.quote(parts.nicType()), parts.whereIsNic(), Path.of("")));
    }

    /** Whether some node has a NIC of that type. */
    public boolean has(String nic) {
        return knownNicTypes().stream()
                .anyMatch(types -> NicTypes.namesIn(types).contains(nic));
    }

    public boolean hasRadio(int index) {
        return !nicTypes(index).text().isBlank();
    }

    /** The values of {@code nicType} that some node has. */
    public List<Setting> knownNicTypes() {
        if (module == null && scope != Key.Scope.SERVER) {
            return keys.parameter("nicType").samples();
        }
        Map<String, Setting> byText = new LinkedHashMap<>();
        knownIndexes().stream().map(this::nicTypes).forEach(types -> byText.putIfAbsent(types.text(), types));
        return List.copyOf(byText.values());
    }

    /** A line with the type and the applications, or several if the fixed nodes differ in these. */
    List<String> describe() {
        String runs = ": " + (module == null ? "" : module.typeName() + ", ") + "runs ";
        if (indexes.isEmpty()) {
            return List.of(name() + runs + listed(knownApplications()));
        }
        Map<String, List<Integer>> alike = new LinkedHashMap<>();
        for (int index : indexes) {
            alike.computeIfAbsent(listed(applications(index)), text -> new ArrayList<>())
                    .add(index);
        }
        return alike.entrySet().stream()
                .map(each -> nameOf(keys, each.getValue()) + runs + each.getKey())
                .toList();
    }

    private static String listed(Collection<ApplicationChoice> choices) {
        Map<String, Set<String>> byModule = new LinkedHashMap<>();
        for (ApplicationChoice choice : choices) {
            byModule.computeIfAbsent(choice.module(), name -> new LinkedHashSet<>())
                    .add(choice.className());
        }
        return byModule.values().stream()
                .map(names -> String.join(" or ", names))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Such as {@code rsu[0..2]} or {@code node[*]}. */
    String name() {
        return nameOf(keys, indexes);
    }

    /** The same for some indexes of any vector. */
    public static String nameOf(KeyValues keys, List<Integer> some) {
        int last = some.size() - 1;
        String range = some.isEmpty()
                ? "*"
                : last > 0 && some.get(last) - some.get(0) == last
                        ? some.get(0) + ".." + some.get(last)
                        : some.toString().replaceAll("[\\[\\]]", "");
        return keys.vectorName().replace("#", range);
    }
}
