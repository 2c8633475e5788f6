package org.venule.scenarios.config.keys;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;

/**
 * The catalogue's keys for the network, or for one vector of nodes. Each is resolved on first use, when all lines
 * that may set it are checked against its type. Any thread may read.
 */
public final class KeyValues {
    private final Configuration configuration;
    private final String vector;
    private final Map<String, String> aliases;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, Parameter> resolved = new ConcurrentHashMap<>();

    /**
     * @param vector the path of the nodes, such as {@code rsu[#]}, or empty for the network
     * @param aliases by the path that the catalogue has for a module, the name that the study has for it
     */
    public KeyValues(Configuration configuration, List<Key> known, String vector, Map<String, String> aliases) {
        this.configuration = configuration;
        this.vector = vector;
        this.aliases = Map.copyOf(aliases);
        known.forEach(key -> keys.put(key.path(), key));
    }

    public Configuration configuration() {
        return configuration;
    }

    public Collection<Key> keys() {
        return keys.values();
    }

    /** The path below the network, with {@code #} for the index and the study's names for the modules. */
    public String pathOf(String path) {
        StringBuilder full = new StringBuilder(vector);
        int start = 0;
        for (int dot = path.indexOf('.'); dot >= 0 && !aliases.isEmpty(); dot = path.indexOf('.', start)) {
            append(full, aliases.getOrDefault(path.substring(0, dot), path.substring(start, dot)));
            start = dot + 1;
        }
        return append(full, path.substring(start)).toString();
    }

    private static StringBuilder append(StringBuilder path, String name) {
        return path.append(path.isEmpty() || name.isEmpty() ? "" : ".").append(name);
    }

    /** The path of the nodes, such as {@code rsu[#]}. */
    public String vectorName() {
        return vector;
    }

    public String nodeName(int index) {
        return vector.replace("#", Integer.toString(index));
    }

    /** Whether some line of the ini or NED files is about a key. */
    boolean isSet(String path) {
        return !configuration.entriesFor(pathOf(path)).isEmpty();
    }

    /** A key's parameter as the lines give it, unchecked. */
    Parameter resolve(String path, @Nullable String defaultValue) {
        return configuration.parameter(pathOf(path), defaultValue);
    }

    /** Checks the lines for some of the keys that are read, even if this run will not need them. */
    public void checkAll(Predicate<Key> chosen) {
        for (Key key : keys.values()) {
            if (key.isRead() && chosen.test(key) && isSet(key.path())) {
                parameter(key.path());
            }
        }
    }

    /** Reads the settings below a module once, if all nodes have the same, as they mostly do. */
    public <T> IntFunction<T> sharedIfSame(String module, IntFunction<T> reader) {
        for (Key key : keys.values()) {
            if (key.isRead()
                    && key.path().startsWith(module)
                    && !parameter(key.path()).isSameForAll()) {
                return reader;
            }
        }
        T shared = reader.apply(0);
        return index -> shared;
    }

    public Parameter parameter(String path) {
        Parameter parameter = resolved.get(path);
        if (parameter == null) {
            Key key = key(path);
            parameter = Veins4Keys.resolve(this, key);
            for (Setting sample : parameter.samples()) {
                key.check(sample);
            }
            resolved.put(path, parameter);
        }
        return parameter;
    }

    public Optional<Setting> find(String path, int index) {
        Parameter parameter = parameter(path);
        Optional<Setting> value = parameter.at(index);
        if (value.isPresent() && parameter.isComputed()) {
            key(path).check(value.get());
        }
        return value;
    }

    public Optional<Setting> find(String path) {
        return find(path, 0);
    }

    /** The value of a key that has a default. */
    public Setting get(String path, int index) {
        return find(path, index).orElseThrow();
    }

    public Setting get(String path) {
        return get(path, 0);
    }

    private Key key(String path) {
        return Objects.requireNonNull(keys.get(path), path);
    }
}
