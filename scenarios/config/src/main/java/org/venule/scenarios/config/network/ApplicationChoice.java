package org.venule.scenarios.config.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.config.keys.TypeNames;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedModule;

/**
 * An application of a node, as the scenario names it.
 *
 * @param module the name below which its results are
 * @param keyModules the names below which its keys are, the best first
 * @param names those under which a Java class stands for it, the best first
 * @param className that of its C++ class in Veins, without a namespace
 * @param line the one that chooses it, if there is one
 * @param isDeclared whether a NED type has this name
 */
public record ApplicationChoice(
        String module,
        List<String> keyModules,
        List<String> names,
        String className,
        String where,
        @Nullable Entry line,
        boolean isDeclared) {
    public static final String USUAL_MODULE = "appl";

    /**
     * What {@code applType} names, where no NED type has that name. Further ones have their results below the first.
     */
    static List<ApplicationChoice> of(String module, Setting type) {
        Entry line = type.entry();
        List<String> names = TypeNames.distinctIn(type, "an application");
        List<ApplicationChoice> all = new ArrayList<>();
        for (String name : names.isEmpty() ? List.of("") : names) {
            String className = TypeNames.withoutPackage(name);
            String own = module + "." + className;
            all.add(new ApplicationChoice(
                    all.isEmpty() ? module : own,
                    names.size() > 1 ? List.of(own, module) : List.of(module),
                    List.of(name),
                    className,
                    line.where(),
                    line,
                    false));
        }
        return all;
    }

    /** @param fallback what runs if nothing chooses the module's type */
    static List<ApplicationChoice> of(String name, NedModule module, Setting fallback) {
        Setting chosen = module.typeParameter()
                .flatMap(choice -> choice.samples().stream()
                        .filter(sample -> sample.text().equals(module.typeName()))
                        .findFirst()
                        .or(() -> choice.at(module.index())))
                .orElse(null);
        if (module.typeName().isEmpty()) {
            return of(name, fallback);
        }
        if (chosen != null
                && module.type().isEmpty()
                && TypeNames.distinctIn(chosen, "an application").size() > 1) {
            return of(name, chosen);
        }
        return List.of(new ApplicationChoice(
                name,
                List.of(name),
                List.of(module.typeName(), module.className()),
                module.className(),
                chosen == null ? module.where() : chosen.where(),
                chosen == null ? null : chosen.entry(),
                module.type().isPresent()));
    }
}
