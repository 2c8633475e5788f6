package org.venule.scenarios.config.catalogue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.venule.core.services.Services;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.text.TextFile;

/**
 * All keys that Venule knows. Reading, checking and {@code docs/ini-keys.md} come from the same rows, which lie in
 * {@code .keys} resources in the package of their subject.
 *
 * <p>A heading is {@code == scope | title}, and files may share one. A row is {@code path | type and range | default |
 * support | description}, in the terms of {@link Key}. A default that starts with {@code !} is Venule's choice, where
 * Veins has none.
 */
public final class KeyCatalogue {
    private static final String PACKAGES = "/org/venule/scenarios/config/";

    public static final List<Key> KEYS = read();

    private KeyCatalogue() {}

    /** The keys of a scope. Those of each kind of node include the keys of all nodes. */
    public static List<Key> of(Key.Scope scope) {
        return KEYS.stream().filter(key -> scope.includes(key.scope())).toList();
    }

    public static KeyValues ofNetwork(Configuration configuration, Map<String, String> aliases) {
        return new KeyValues(configuration, of(Key.Scope.NETWORK), "", aliases);
    }

    public static KeyValues ofNodes(
            Configuration configuration, Key.Scope scope, String vector, Map<String, String> aliases) {
        return new KeyValues(configuration, of(scope), vector, aliases);
    }

    /** In the order of the manual. A built-in NIC or application brings the file of its name. */
    private static List<Key> read() {
        List<Key> keys = new ArrayList<>();
        read(
                keys,
                "settings/Scenario",
                "traffic/TrafficPlan",
                "network/NetworkLayout",
                "applications/ApplicationTypes");
        for (String name : Services.APPLICATIONS.names()) {
            if (KeyCatalogue.class.getResource(PACKAGES + "applications/" + name + ".keys") != null) {
                read(keys, "applications/" + name);
            }
        }
        read(keys, "applications/GeoNetworking", "applications/GateKeeper");
        NicTypes.builtInNames().forEach(name -> read(keys, "nics/" + name));
        read(
                keys,
                "nics/NicTypes",
                "cellular/CellularKeys",
                "propagation/Propagation",
                "settings/NodePlanner",
                "settings/MeasureKeys",
                "keys/Veins4Keys");
        return List.copyOf(keys);
    }

    private static void read(List<Key> keys, String... files) {
        for (String file : files) {
            String[] heading = {};
            for (String line : resource(file + ".keys").split("\n")) {
                if (line.startsWith("== ")) {
                    heading = cells(line.substring(3));
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    keys.add(key(heading, cells(line)));
                }
            }
        }
    }

    /** Veins' NED types, each with the parameters that the catalogue has for it. */
    public static String builtInNed() {
        return Pattern.compile("keys\\(([a-z][\\w.]*)\\)")
                .matcher(resource("catalogue/built-in.ned"))
                .replaceAll(module -> Matcher.quoteReplacement(declarations(module.group(1))));
    }

    private static String declarations(String module) {
        StringBuilder text = new StringBuilder();
        Set<String> names = new HashSet<>();
        for (Key key : KEYS) {
            String path = (key.scope() == Key.Scope.SITE ? "gnb." : "") + key.path();
            if (path.equals(module + "." + key.name()) && names.add(key.name())) {
                String value = key.defaultValue() == null ? "" : " = default(" + key.defaultValue() + ")";
                String unit = key.unit().isEmpty() ? "" : " @unit(" + key.unit() + ")";
                text.append("object ")
                        .append(key.name())
                        .append(unit)
                        .append(value)
                        .append("; ");
            }
        }
        return text.toString();
    }

    private static String resource(String path) {
        return TextFile.resource(KeyCatalogue.class, PACKAGES + path);
    }

    private static String[] cells(String line) {
        return Stream.of(line.split("\\|")).map(String::strip).toArray(String[]::new);
    }

    private static Key key(String[] heading, String[] row) {
        boolean isOwnDefault = row[2].startsWith("!");
        return new Key(
                Key.Scope.valueOf(heading[0].toUpperCase(Locale.ROOT)),
                heading[1],
                row[0],
                row[1],
                row[2].isEmpty() ? null : row[2].substring(isOwnDefault ? 1 : 0),
                isOwnDefault,
                Key.Support.valueOf(row[3].toUpperCase(Locale.ROOT)),
                row[4]);
    }
}
