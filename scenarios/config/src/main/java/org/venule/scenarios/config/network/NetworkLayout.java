package org.venule.scenarios.config.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.network.TrafficLightSite;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.TypeNames;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.plan.Infrastructure;
import org.venule.scenarios.config.sources.StudySources;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedModule;
import org.venule.scenarios.language.ned.NedNetwork;
import org.venule.scenarios.language.ned.NetworkSize;

/** Which nodes a run has: those that the traffic brings, and the fixed ones that NED declares or the keys imply. */
public final class NetworkLayout {
    private static final Pattern ONE_NODE = Pattern.compile("\\*++\\.(\\w++)\\[(\\d{1,9})]");
    private static final String NO_NODE = "0";
    private static final String LIGHT_TYPE = "manager.trafficLightModuleType";
    private static final String VEINS_NODES = "org.car2x.veins.nodes.";
    private static final Set<String> USUAL_TYPES = Set.of("Car", "Person", "TrafficLight", "RSU");

    private record Creation(String name, String type) {}

    private final Configuration ini;
    private final Optional<NedNetwork> ned;
    private final Optional<DeclaredNetwork> declared;
    private final Warnings warnings;
    private final KeyValues values;
    private final TypeMapping names;
    private final TypeMapping types;
    private final Map<Creation, NodeVector> vehicles = new LinkedHashMap<>();
    private final List<String> equippedTypes = new ArrayList<>();
    private final List<NodeVector> fixed = new ArrayList<>();
    private final Map<String, Integer> declaredSizes = new HashMap<>();
    private final Optional<NodeVector> persons;
    private final Optional<NodeVector> lights;
    private final List<TrafficLightSite> lightSites;
    private final Optional<NodeVector> inferredRoadside;
    private final CellularParts cellular;

    /** @param roadNetworks finds SUMO's network files, if traffic lights are to get nodes */
    public NetworkLayout(
            Configuration ini, StudySources sources, Function<KeyValues, List<Path>> roadNetworks, Warnings warnings) {
        this.ini = ini;
        this.warnings = warnings;
        ned = sources.ned();
        declared = ned.filter(network -> sources.declaresNetwork()).map(DeclaredNetwork::new);
        values = KeyCatalogue.ofNetwork(
                ned.map(NedNetwork::configuration).orElse(ini),
                declared.map(DeclaredNetwork::aliases).orElse(Map.of()));
        names = TypeMapping.parse(values.get("manager.moduleName"));
        types = TypeMapping.parse(values.get("manager.moduleType"));
        if (declared.isPresent()) {
            fixed.addAll(declared.get().vectors());
            fixed.forEach(vector -> declaredSizes.merge(
                    vector.keys().vectorName(), vector.indexes().size(), Integer::sum));
            inferredRoadside = Optional.empty();
        } else {
            NodeVector roadside = vector(Key.Scope.RSU, InferredRoadside.NAME, VEINS_NODES + "RSU", types.setting());
            roadside.indexes().addAll(InferredRoadside.indexes(values, roadside.keys(), warnings));
            inferredRoadside = Optional.of(roadside);
            fixed.addAll(roadside.indexes().isEmpty() ? List.of() : List.of(roadside));
        }
        checkSize();
        addVehicleVectors();
        persons = onRequest(Key.Scope.VEHICLE, "manager.personModuleName", "manager.personModuleType");
        // Veins' example asks for these nodes on roads that have no light.
        lightSites = values.get(LIGHT_TYPE).text().isEmpty()
                ? List.of()
                : TrafficLightNodes.sites(values, roadNetworks.apply(values), warnings);
        lights = lightSites.isEmpty()
                ? Optional.empty()
                : onRequest(Key.Scope.LIGHT, "manager.trafficLightModuleName", LIGHT_TYPE);
        lights.ifPresent(vector -> IntStream.range(0, lightSites.size()).forEach(vector.indexes()::add));
        cellular = new CellularParts(
                values.configuration(), declared.map(DeclaredNetwork::sites).orElse(List.of()), nodeVectors());
        Set<String> neighbours = cellular.neighboursOfSites(wires());
        fixed.forEach(vector -> vector.noteNeighboursOfSites(neighbours));
        cellular.servers().ifPresent(fixed::add);
    }

    /** Keys may give each fixed node many applications and NICs, which no NED file shows. */
    private void checkSize() {
        NetworkSize size = new NetworkSize();
        for (NodeVector vector : fixed) {
            for (int index : vector.indexes()) {
                Setting nics = vector.nicTypes(index);
                size.add(1 + TypeNames.in(nics).size(), nics.where());
                vector.applications(index).forEach(application -> size.add(1, application.where()));
            }
        }
    }

    private void addVehicleVectors() {
        for (String sumoType : Stream.concat(names.byType().keySet().stream(), types.byType().keySet().stream())
                .toList()) {
            String name = names.find(sumoType).orElse(NO_NODE);
            String type = types.find(sumoType).orElse(NO_NODE);
            Creation creation = new Creation(name, type);
            if (!name.equals(NO_NODE) && !type.equals(NO_NODE) && !vehicles.containsKey(creation)) {
                checkName(name, names.setting(), fixed);
                equippedTypes.add(sumoType);
                vehicles.put(creation, vector(Key.Scope.VEHICLE, name, type, types.setting()));
            }
        }
    }

    private Optional<NodeVector> onRequest(Key.Scope scope, String nameKey, String typeKey) {
        Setting type = values.get(typeKey);
        if (type.text().isEmpty()) {
            return Optional.empty();
        }
        Setting name = values.get(nameKey);
        checkName(
                name.text(),
                name,
                Stream.concat(fixed.stream(), vehicles.values().stream()).toList());
        return Optional.of(vector(scope, name.text(), type.text(), type));
    }

    private void checkName(String name, Setting line, List<NodeVector> others) {
        if (!name.matches("\\w+")
                || inferredRoadside.isPresent() && name.equals(InferredRoadside.NAME)
                || others.stream().anyMatch(other -> other.keys().vectorName().matches(name + "(\\[#])?"))) {
            throw line.refuse(
                    "these nodes cannot be named '" + name + "'",
                    "Choose a word that no other nodes, such as rsu, have.");
        }
    }

    private NodeVector vector(Key.Scope scope, String name, String type, Setting line) {
        Optional<NedModule> module = ned.map(network -> network.created(name, type));
        if (module.flatMap(NedModule::type).isPresent()) {
            if (!module.get().isCompound()) {
                throw line.refuse(type + " is no compound module", "Name a type such as " + VEINS_NODES + "Car.");
            }
            module.get().checkSizeOfNode();
            return new NodeVector(ned.orElseThrow(), scope, module.get());
        }
        String usual = scope == Key.Scope.LIGHT ? "TrafficLight" : "Car";
        if (!USUAL_TYPES.contains(TypeNames.withoutPackage(type))) {
            warnings.add(
                    line.where(),
                    "no NED file declares " + type + ", so it is built as Veins' " + usual + ", from the keys alone.");
        }
        return ned.isPresent()
                ? new NodeVector(ned.get(), scope, ned.get().created(name, VEINS_NODES + usual))
                : new NodeVector(ini, scope, name);
    }

    public KeyValues values() {
        return values;
    }

    public Optional<NedNetwork> ned() {
        return ned;
    }

    public Optional<DeclaredNetwork> declared() {
        return declared;
    }

    /** Null if the vehicle's type gets no node. */
    @Nullable
    public NodeVector vectorOf(Vehicle vehicle) {
        String type = types.of(vehicle);
        return type.equals(NO_NODE) ? null : vehicles.get(new Creation(names.of(vehicle), type));
    }

    /** The same for a type of SUMO's. Null also if it is not mapped. */
    @Nullable
    public NodeVector vectorOfType(String sumoType) {
        return vehicles.get(new Creation(
                names.find(sumoType).orElse(NO_NODE), types.find(sumoType).orElse(NO_NODE)));
    }

    /** A type of SUMO's for each vector of vehicles. {@code *} stands for those that no mapping names. */
    public List<String> equippedTypes() {
        return List.copyOf(equippedTypes);
    }

    public List<NodeVector> vehicleVectors() {
        return List.copyOf(vehicles.values());
    }

    public Optional<NodeVector> persons() {
        return persons;
    }

    public Optional<NodeVector> trafficLights() {
        return lights;
    }

    /** By the indexes of their nodes. */
    public List<TrafficLightSite> trafficLightSites() {
        return lightSites;
    }

    /** Those with a place, and those without. */
    public List<NodeVector> fixedVectors() {
        return fixed;
    }

    /** The vector {@code rsu} of a network that no NED file declares, even if it has no node. */
    public Optional<NodeVector> inferredRoadside() {
        return inferredRoadside;
    }

    public CellularParts cellular() {
        return cellular;
    }

    public List<Infrastructure.WireEnd> wires() {
        return declared.map(DeclaredNetwork::wires).orElse(List.of());
    }

    /** Whether a key spells out an index beyond a vector that NED declares. */
    public boolean lacksNodeOf(Entry entry) {
        Matcher node = ONE_NODE.matcher(entry.key());
        if (!node.lookingAt()) {
            return false;
        }
        int size = declaredSizes.getOrDefault(node.group(1) + "[#]", 0);
        return size > 0 && Integer.parseInt(node.group(2)) >= size;
    }

    /** The vectors that can have nodes. */
    public List<NodeVector> nodeVectors() {
        return Stream.of(vehicles.values().stream(), persons.stream(), fixed.stream(), lights.stream())
                .flatMap(vectors -> vectors)
                .toList();
    }

    /** A line for each vector with its type and applications, and one for each direction of a wire. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        nodeVectors().forEach(vector -> lines.addAll(vector.describe()));
        lines.addAll(cellular.describe());
        for (Infrastructure.WireEnd end : wires()) {
            end.outgoing()
                    .ifPresent(wire -> lines.add(
                            end.node() + "." + end.gate() + " --> " + end.peer() + "." + end.peerGate() + ": " + wire));
        }
        return lines;
    }
}
