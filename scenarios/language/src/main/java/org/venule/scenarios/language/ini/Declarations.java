package org.venule.scenarios.language.ini;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a network says about parameters, beside the lines of the ini file. */
public interface Declarations {
    /**
     * The lines about one parameter, each list in the order in which it is tried.
     *
     * @param fixed those that come before the ini file
     * @param defaults those that come after it
     * @param names what the ini file's lines may refer to
     * @param type what the value of each line is converted to
     */
    record Lines(
            List<Assignment> fixed,
            List<Assignment> defaults,
            @Nullable Names names,
            DeclaredType type) {
        /** For a parameter that only the ini file knows. */
        public static final Lines NONE = new Lines(List.of(), List.of(), null, DeclaredType.ANY);
    }

    /** As {@link Configuration#parameter(String, String)}. */
    Parameter parameter(String path, @Nullable String defaultValue);

    /** As {@link Configuration#entriesFor(String)}. */
    List<Entry> entriesFor(String path);
}
