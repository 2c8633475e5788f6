package org.venule.scenarios.language.ned;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far OMNeT++ has built a network when it evaluates an expression. It builds a compound module's submodules in
 * their order, each with its parameters, then the connections, and only then what is inside the submodules.
 *
 * @param compound the module whose inside is being built; null before the network's, and for {@link #RUNNING}
 * @param submodule the one that is being built; empty for the connections
 */
record Stage(@Nullable ModuleTemplate compound, String submodule) {
    /** The network's own parameters are evaluated. */
    static final Stage FIRST = new Stage(null, "");
    /** All is built. */
    static final Stage RUNNING = new Stage(null, "*");

    /** Whether the building of a module's inside has begun. Its gates are then connected from outside. */
    boolean hasEntered(ModuleTemplate module) {
        return compound == null ? equals(RUNNING) : module == compound || !module.isWithin(compound);
    }

    boolean hasBuilt(ModuleTemplate owner, String name) {
        if (owner != compound || submodule.isEmpty()) {
            return hasEntered(owner);
        }
        List<String> order = List.copyOf(owner.submodules().keySet());
        return order.indexOf(name) <= order.indexOf(submodule);
    }
}
