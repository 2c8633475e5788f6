package org.venule.scenarios.config.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.venule.phy.cellular.UuNic;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.config.plan.Infrastructure.WireEnd;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedModule;

/**
 * The modules of a run's cellular network. There is one if NED declares a base station, or if some node has a terminal.
 * Otherwise its keys are not read, so that one file can serve several technologies.
 */
public final class CellularParts {
    private static final String SITES = "gnb[#]";
    private static final String SERVERS = "server";

    private final KeyValues values;
    private final Optional<Setting> terminals;
    private final List<Sites> declared;
    private final List<Sites> sites;
    private final Optional<NodeVector> servers;

    /** @param indexes those that have a place in NED or by their keys */
    public record Sites(KeyValues keys, List<Integer> indexes) {}

    /** @param others all other nodes of the run */
    CellularParts(Configuration configuration, List<Sites> declared, List<NodeVector> others) {
        this.declared = declared;
        values = KeyCatalogue.ofNodes(configuration, Key.Scope.CELLULAR, "", Map.of());
        terminals = others.stream()
                .flatMap(vector -> vector.knownNicTypes().stream())
                .filter(types -> NicTypes.namesIn(types).contains(UuNic.NAME))
                .findFirst();
        if (declared.isEmpty() && terminals.isPresent()) {
            KeyValues keys = KeyCatalogue.ofNodes(configuration, Key.Scope.SITE, SITES, Map.of());
            sites = List.of(new Sites(keys, placedByKeys(keys)));
            NodeVector vector = new NodeVector(configuration, Key.Scope.SERVER, SERVERS);
            IntStream.range(0, values.get("cellular.servers").integer(0, Integer.MAX_VALUE))
                    .forEach(vector.indexes()::add);
            servers = Optional.of(vector).filter(each -> !each.indexes().isEmpty());
            others.forEach(this::checkName);
        } else {
            sites = declared;
            servers = Optional.empty();
        }
    }

    private void checkName(NodeVector other) {
        String name = other.keys().vectorName();
        if (name.equals(SITES) || servers.isPresent() && name.equals(SERVERS + "[#]")) {
            throw firstTerminals()
                    .refuse(
                            "the cellular network of the keys needs the name of the nodes " + other.name(),
                            "Rename those, or declare the base stations and their wires in NED.");
        }
    }

    private static List<Integer> placedByKeys(KeyValues keys) {
        int highest = -1;
        for (String axis : List.of("x", "y")) {
            for (Entry entry : keys.configuration().entriesFor(keys.pathOf(axis))) {
                if (entry.key().contains("gnb[")) {
                    highest = Math.max(highest, Math.max(0, keys.configuration().highestNamedIndex(entry)));
                }
                if (highest >= NedModule.MAX_VECTOR_SIZE) {
                    throw entry.refuse("this makes too many sites", "Number them from 0.");
                }
            }
        }
        return IntStream.rangeClosed(0, highest)
                .filter(index -> keys.find("x", index).isPresent()
                        || keys.find("y", index).isPresent())
                .boxed()
                .toList();
    }

    public boolean exists() {
        return !sites.isEmpty();
    }

    /** Whether NED declares the sites. */
    public boolean isDeclared() {
        return !declared.isEmpty();
    }

    /** The keys below {@code cellular}. */
    public KeyValues values() {
        return values;
    }

    /** Those of the network and of its sites, if it exists. */
    public List<KeyValues> allKeys() {
        List<KeyValues> all = new ArrayList<>(exists() ? List.of(values) : List.of());
        sites.forEach(vector -> all.add(vector.keys()));
        return all;
    }

    /** Whether a line names one of the modules that a terminal would bring. */
    public boolean isAbsentFor(Entry entry) {
        return !exists() && entry.key().matches("(.*[.*])?(cellular\\.|gnb\\[|" + SERVERS + "\\[).*");
    }

    public List<Sites> sites() {
        return sites;
    }

    /** A line for each vector of sites. */
    List<String> describe() {
        return sites.stream()
                .map(vector -> NodeVector.nameOf(vector.keys, vector.indexes) + ": base stations"
                        + (vector.indexes.isEmpty() ? source() : ""))
                .toList();
    }

    private String source() {
        return values.find("cellular.gridSpacing")
                .map(spacing -> ", " + spacing + " apart on a grid")
                .orElseGet(() -> " from " + values.get("cellular.siteFile").text());
    }

    public boolean isDeclaredSite(String node) {
        return declared.stream()
                .anyMatch(vector -> vector.indexes.stream()
                        .anyMatch(index -> vector.keys.nodeName(index).equals(node)));
    }

    /** The names of the nodes that NED wires to a site. */
    Set<String> neighboursOfSites(List<WireEnd> wires) {
        Set<String> names = declared.stream()
                .flatMap(vector -> vector.indexes.stream().map(vector.keys::nodeName))
                .collect(Collectors.toSet());
        return wires.stream()
                .filter(end -> names.contains(end.peer()))
                .map(WireEnd::node)
                .collect(Collectors.toSet());
    }

    /** Those that the keys make, each of which is wired to all sites. */
    public Optional<NodeVector> servers() {
        return servers;
    }

    /** A value of {@code nicType} with a terminal, in a network that NED does not declare. */
    public Setting firstTerminals() {
        return terminals.orElseThrow();
    }
}
