package org.venule.scenarios.config.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.text.Spelling;

/** Says what an unknown key may have been meant to be. */
public final class KeySuggestion {
    private KeySuggestion() {}

    /** A key as it is written for this network. */
    private record Candidate(Key key, String name, String written) {}

    /**
     * A sentence, which names a key only if that is near. The name decides, and the rest of the key breaks a tie.
     *
     * @param modules the keys of the network and of each vector of its nodes
     */
    public static String of(Entry entry, List<KeyValues> modules) {
        List<Candidate> candidates = new ArrayList<>();
        for (Key.Scope scope : List.of(Key.Scope.RUN, Key.Scope.OBJECT)) {
            KeyCatalogue.of(scope).forEach(key -> candidates.add(new Candidate(key, key.name(), key.written())));
        }
        for (KeyValues module : modules) {
            for (Key key : module.keys()) {
                String path = module.pathOf(key.path()).replace('#', '*');
                candidates.add(new Candidate(key, key.name(), "*." + path));
            }
        }
        Optional<String> nearest = candidates.stream()
                .filter(known -> !known.name().contains("*") && Spelling.isNear(entry.name(), known.name()))
                .filter(known -> !known.written().equals(entry.key()))
                .min(Comparator.comparingInt((Candidate known) -> Spelling.distance(entry.name(), known.name()))
                        .thenComparing(known -> !NicTypes.mayMean(entry, known.key()))
                        .thenComparingInt(known -> Spelling.distance(entry.key(), known.written())))
                .map(Candidate::written);
        return nearest.map(key -> "The nearest known key is " + key + ".").orElse("No known key is like it.");
    }
}
