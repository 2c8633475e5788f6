package org.venule.scenarios.config.keys;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;

/** The keys of a vector of nodes whose names no catalogue can list: those of applications and of their results. */
public final class OpenKeys {
    private final KeyValues vector;
    private final Map<String, Parameter> resolved = new ConcurrentHashMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();

    public OpenKeys(KeyValues vector) {
        this.vector = vector;
    }

    /** The lines that a key which has been asked for so far may take its value from. */
    public Stream<Entry> entriesAskedFor() {
        return asked.stream().flatMap(path -> vector.configuration().entriesFor(vector.pathOf(path)).stream());
    }

    /** The last parts of the keys that have been asked for so far. */
    public Stream<String> namesAskedFor() {
        return asked.stream().map(path -> path.substring(path.lastIndexOf('.') + 1));
    }

    public Optional<Setting> find(String path, int index) {
        if (!asked.contains(path)) {
            asked.add(path);
        }
        return peek(path, index);
    }

    /** The same without counting as asked for. */
    public Optional<Setting> peek(String path, int index) {
        return resolved.computeIfAbsent(path, absent -> vector.configuration().parameter(vector.pathOf(absent), null))
                .at(index);
    }
}
