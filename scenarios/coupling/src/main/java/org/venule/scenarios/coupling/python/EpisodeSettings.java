package org.venule.scenarios.coupling.python;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.run.results.JsonObject;

/**
 * What a program has declared for all its episodes. A run pays only for what is declared.
 *
 * @param nic the name of the NIC that is observed and acted on, or null for each node's first
 */
record EpisodeSettings(
        List<Observation> observations,
        List<Action> actions,
        @Nullable String nic) {
    static EpisodeSettings read(JsonObject request) {
        return new EpisodeSettings(
                named(request, "observe", Observation.values()),
                named(request, "act", Action.values()),
                request.text("nic").isEmpty() ? null : request.text("nic"));
    }

    boolean has(Observation observation) {
        return observations.contains(observation);
    }

    boolean has(Action action) {
        return actions.contains(action);
    }

    /** What Python calls an observation or an action. */
    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static <E extends Enum<E>> List<E> named(JsonObject request, String member, E[] constants) {
        List<String> known =
                Arrays.stream(constants).map(EpisodeSettings::nameOf).toList();
        return request.texts(member).stream()
                .distinct()
                .map(name -> {
                    if (!known.contains(name)) {
                        throw new InputException(
                                member,
                                "there is no \"" + name + "\"",
                                "Choose among " + String.join(", ", known) + ".");
                    }
                    return constants[known.indexOf(name)];
                })
                .toList();
    }
}
