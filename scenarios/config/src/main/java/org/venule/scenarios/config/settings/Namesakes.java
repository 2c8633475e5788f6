package org.venule.scenarios.config.settings;

import java.util.List;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.applications.LayerTypes;
import org.venule.scenarios.config.keys.TypeNames;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.config.plugins.UserClassLoader;
import org.venule.scenarios.config.propagation.Propagation;

/** Finds the classes on {@code --classpath} in whose place one of Venule's would run, because it has their name. */
final class Namesakes {
    private static final String OPTION = "--classpath";

    private Namesakes() {}

    /** Call it once the plan has loaded the classes that it uses. */
    static void check(NetworkLayout layout, UserClassLoader classes, Warnings warnings) {
        List<String> hidden = classes.hiddenClasses();
        if (!hidden.isEmpty()) {
            warnings.add(
                    OPTION,
                    "it has another " + hidden.get(0) + " than Venule"
                            + (hidden.size() > 1 ? ", and " + (hidden.size() - 1) + " more such classes" : "")
                            + ". Venule's own is used. Move what you have changed to a package of your own.");
        }
        layout.nodeVectors().stream().flatMap(Namesakes::typesOf).distinct().forEach(type -> {
            String simpleName = TypeNames.withoutPackage(type);
            for (String own : classes.unusedClassesCalled(simpleName)) {
                if (own.equals(type) || own.equals(simpleName)) {
                    throw new InputException(
                            OPTION,
                            "the scenario names " + type + ", and Venule's own " + simpleName
                                    + " would run in place of your class",
                            "Give your class another name, or take it off " + OPTION + ".");
                }
                warnings.add(
                        OPTION, "the scenario names " + type + ", which is Venule's own and not your " + own + ".");
            }
        });
    }

    private static Stream<String> typesOf(NodeVector vector) {
        Stream<String> applications = vector.knownApplications().stream()
                .map(choice -> choice.names().get(choice.names().size() - 1));
        Stream<String> nicsAndLayers = Stream.concat(
                        vector.knownNicTypes().stream(), vector.keys().parameter(LayerTypes.KEY).samples().stream())
                .flatMap(types -> TypeNames.in(types).stream());
        return Stream.of(applications, nicsAndLayers, Propagation.modelTypes(vector).stream())
                .flatMap(types -> types);
    }
}
