package org.venule.scenarios.config.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.plan.Infrastructure;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedConnection;
import org.venule.scenarios.language.ned.NedModule;
import org.venule.scenarios.language.ned.NedNetwork;

/** What the network of a NED file holds: Veins' own modules under whatever name, fixed nodes, and their wires. */
public final class DeclaredNetwork {
    /** By its type, the name that the catalogue has for each of Veins' modules; empty where it has no keys there. */
    private static final Map<String, String> SERVICES = Map.of(
            "TraCIScenarioManager", "manager",
            "ConnectionManager", "connectionManager",
            "BaseWorldUtility", "world",
            "ObstacleControl", "obstacles",
            "VehicleObstacleControl", "vehicleObstacles",
            "AnnotationManager", "annotations",
            "RoadsCanvasVisualizer", "roadsCanvasVisualizer",
            "RoadsOsgVisualizer", "",
            "TraCIScreenRecorder", "",
            "TraCIVehicleInserter", "");

    private static final Set<String> MANAGERS =
            Set.of("TraCIScenarioManager", "TraCIScenarioManagerLaunchd", "TraCIScenarioManagerForker");

    /** What the nodes of one {@link NodeVector} have in common. */
    private record Kind(NedModule first, Key.Scope scope, Map<String, String> aliases) {}

    private final NedNetwork network;
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<Kind, NodeVector> vectors = new LinkedHashMap<>();
    private final Map<NedModule, CellularParts.Sites> sites = new LinkedHashMap<>();
    private final Set<NedModule> nodes = new LinkedHashSet<>();
    private final List<NedModule> groups = new ArrayList<>();
    private final List<NedModule> foreign = new ArrayList<>();
    private final List<Infrastructure.WireEnd> wires;

    DeclaredNetwork(NedNetwork network) {
        this.network = network;
        network.checkSize();
        visit(network.root());
        List<NedConnection> connections = new ArrayList<>();
        groups.forEach(group -> connections.addAll(group.connections()));
        List<NedModule> built = new ArrayList<>(groups);
        nodes.forEach(node -> addWithParts(node, built));
        connections.forEach(connection -> built.add(connection.channel()));
        network.checkValues(built);
        wires = new WireTracer(nodes, connections).ends();
    }

    private static void addWithParts(NedModule module, List<NedModule> all) {
        all.add(module);
        module.submodules().forEach(part -> addWithParts(part, all));
    }

    private void visit(NedModule group) {
        groups.add(group);
        for (NedModule module : group.submodules()) {
            if (nodes.size() + groups.size() > NedModule.MAX_VECTOR_SIZE) {
                throw new InputException(
                        module.where(),
                        "the network has more than " + NedModule.MAX_VECTOR_SIZE + " fixed modules",
                        "Make the vectors smaller. Vehicles need no place in them: declare node[0].");
            } else if (module.typeName().isEmpty()) {
                throw new InputException(
                        module.where(),
                        "nothing chooses the type of " + module.path(),
                        "Set *." + module.path() + ".typename. To leave it out, add: if typename != \"\"");
            }
            Optional<String> service = MANAGERS.contains(module.className())
                    ? Optional.of("TraCIScenarioManager")
                    : SERVICES.keySet().stream()
                            .filter(type ->
                                    module.isA(type) || module.className().equals(type))
                            .sorted()
                            .findFirst();
            if (service.isPresent()) {
                addService(module, service.get());
            } else if (module.isA("BaseStation")) {
                addSite(module);
            } else if (module.isCompound() && !NodeParts.isNode(module)) {
                visit(module);
            } else if (!module.className().equals("AnnotationDummy")) {
                addNode(module);
            }
        }
    }

    private void addService(NedModule module, String type) {
        String usualName = SERVICES.getOrDefault(type, "");
        String earlier = usualName.isEmpty() ? null : aliases.put(usualName, module.path());
        if (earlier != null) {
            throw new InputException(
                    module.where(),
                    "Venule cannot build " + module.path() + " beside " + earlier + ", which is a " + type + " too",
                    "Remove one of them. A run has one medium, one map and one SUMO.");
        } else if (!module.className().equals(type) && !MANAGERS.contains(module.className())) {
            foreign.add(module);
        }
        Optional<Setting> inserted = module.value("numVehicles").filter(count -> count.number() > 0);
        if (type.equals("TraCIVehicleInserter") && inserted.isPresent()) {
            throw inserted.get()
                    .refuse(
                            "Venule cannot build " + module.path() + ", which inserts vehicles on random routes",
                            "Set it to 0, and put the vehicles into SUMO's route files.");
        }
    }

    private void addSite(NedModule module) {
        nodes.add(module);
        sites.computeIfAbsent(module.at(0), first -> {
                    KeyValues keys = KeyCatalogue.ofNodes(
                            network.configurationWith(module), Key.Scope.SITE, module.pathOfVector(), Map.of());
                    return new CellularParts.Sites(keys, new ArrayList<>());
                })
                .indexes()
                .add(module.index());
    }

    private void addNode(NedModule module) {
        NodeParts parts = new NodeParts(module);
        if (parts.mobility().filter(mobility -> mobility.isA("TraCIMobility")).isPresent()) {
            throw new InputException(
                    module.where(),
                    "Venule cannot build " + module.path() + ", which follows no vehicle of SUMO's",
                    "Declare the vehicles as " + module.name() + "[0], and SUMO fills that vector.");
        } else if (parts.mobility().isEmpty() && !parts.nicType().isEmpty()) {
            throw new InputException(
                    module.where(),
                    "Venule cannot build " + module.path() + ", which has a radio and no position",
                    "Give its type the submodule 'mobility: BaseMobility;'.");
        }
        Key.Scope scope = parts.mobility().isPresent() ? Key.Scope.RSU : Key.Scope.PLACELESS;
        nodes.add(module);
        vectors.computeIfAbsent(
                        new Kind(module.at(0), scope, parts.aliases()), kind -> new NodeVector(network, scope, module))
                .indexes()
                .add(module.index());
    }

    /** What the modules that the catalogue names are called in this network. */
    Map<String, String> aliases() {
        return aliases;
    }

    List<CellularParts.Sites> sites() {
        return List.copyOf(sites.values());
    }

    List<NodeVector> vectors() {
        return List.copyOf(vectors.values());
    }

    /** The network, and the compound modules that group its nodes. */
    public List<NedModule> groups() {
        return groups;
    }

    /** The modules that extend one of Veins' with a class of their own. */
    List<NedModule> foreign() {
        return foreign;
    }

    List<Infrastructure.WireEnd> wires() {
        return wires;
    }
}
