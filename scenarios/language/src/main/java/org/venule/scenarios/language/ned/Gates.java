package org.venule.scenarios.language.ned;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ned.NedType.Gate;

/**
 * A gate or a vector of gates, with the size that its type or its submodule's braces give last.
 *
 * @param direction {@code input}, {@code output} or {@code inout}
 * @param mayStayOpen whether it needs no connection from outside: it is loose, or built in
 */
record Gates(
        String direction,
        boolean isVector,
        @Nullable Entry sizeExpression,
        boolean isSizedInBraces,
        boolean mayStayOpen) {
    static Optional<Gates> find(ModuleTemplate module, String name) {
        Gates found = null;
        for (NedType type : module.chain()) {
            found = amended(found, type.gates, name, false);
        }
        ModuleTemplate.Declaration declaration = module.declaration;
        return Optional.ofNullable(
                declaration == null
                        ? found
                        : amended(found, declaration.submodule().gates(), name, true));
    }

    private static @Nullable Gates amended(@Nullable Gates earlier, List<Gate> lines, String name, boolean inBraces) {
        Gates found = earlier;
        for (Gate line : lines) {
            String direction = line.direction();
            if (line.name().equals(name) && direction != null) {
                boolean mayStayOpen = line.isLoose() || NedLibrary.isBuiltIn(line.where());
                found = new Gates(direction, line.isVector(), line.size(), inBraces, mayStayOpen);
            } else if (line.name().equals(name) && found != null) {
                boolean mayStayOpen = found.mayStayOpen() || line.isLoose();
                found = line.size() == null
                        ? new Gates(
                                found.direction(),
                                found.isVector(),
                                found.sizeExpression(),
                                found.isSizedInBraces(),
                                mayStayOpen)
                        : new Gates(found.direction(), true, line.size(), inBraces, mayStayOpen);
            }
        }
        return found;
    }

    /** Empty for a vector that grows with its connections. */
    OptionalInt size(NedModule module) {
        if (sizeExpression == null) {
            return isVector ? OptionalInt.empty() : OptionalInt.of(1);
        }
        ModuleTemplate template = module.template();
        ModuleNames names = template.names(isSizedInBraces, Map.of(), template.stage());
        return OptionalInt.of(module.evaluate(sizeExpression, names).integer(0, NetworkSize.MAX_PARTS));
    }
}
