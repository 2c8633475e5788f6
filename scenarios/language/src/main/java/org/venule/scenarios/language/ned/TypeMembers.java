package org.venule.scenarios.language.ned;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ned.ModuleTemplate.Declaration;
import org.venule.scenarios.language.ned.NedType.Gate;
import org.venule.scenarios.language.ned.NedType.ParameterLine;
import org.venule.scenarios.language.ned.NedType.Submodule;

/**
 * What a type declares and inherits, by name and in the order of the declarations. All its modules share this. A file
 * may declare again only what is built in.
 */
record TypeMembers(
        Map<String, ParameterLine> parameters, Map<String, Gate> gates, Map<String, Declaration> submodules) {
    static final TypeMembers NONE = new TypeMembers(Map.of(), Map.of(), Map.of());

    /** @param chain a type and all that it extends, from the base on */
    static TypeMembers of(List<NedType> chain) {
        TypeMembers members = new TypeMembers(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        for (NedType type : chain) {
            type.submodules.forEach(submodule -> members.add(submodule, type));
            type.parameters.forEach(line -> members.add(line, type));
            type.gates.forEach(gate -> members.add(gate));
        }
        return members;
    }

    private void add(Submodule submodule, NedType owner) {
        Declaration earlier = submodules.put(submodule.name(), new Declaration(submodule, owner));
        if (earlier != null) {
            refuseTwice(
                    "submodule " + submodule.name(),
                    submodule.where(),
                    earlier.submodule().where());
        }
    }

    private void add(Gate gate) {
        Gate earlier = gate.direction() == null ? null : gates.put(gate.name(), gate);
        if (earlier != null) {
            refuseTwice("gate " + gate.name(), gate.where(), earlier.where());
        }
    }

    private static void refuseTwice(String what, String where, String earlier) {
        if (!NedLibrary.isBuiltIn(earlier)) {
            throw new InputException(
                    where, "there is a " + what + " already, from " + earlier, "Rename one of the two.");
        }
    }

    private void add(ParameterLine line, NedType owner) {
        ParameterLine earlier = parameters.get(line.entry().key());
        if (!line.declares()) {
            checkAssignment(line, owner.qualifiedName());
        } else if (earlier != null && !NedLibrary.isBuiltIn(earlier.entry().where())) {
            throw line.entry()
                    .refuse("it is declared already, at " + earlier.entry().where(), "Leave out the type.");
        } else {
            parameters.put(line.entry().key(), line);
        }
    }

    /** Refuses a line without a type unless it is a pattern, or about one of these parameters. */
    void checkAssignment(ParameterLine line, String typeName) {
        String name = line.entry().key();
        ParameterLine declaration = parameters.get(name);
        if (declaration == null && !line.isPattern()) {
            throw line.entry()
                    .refuse(
                            typeName + " has no parameter " + name,
                            "Correct the name, or declare the parameter with its type in " + typeName + ".");
        } else if (declaration != null
                && !line.unit().isEmpty()
                && !line.unit().equals(declaration.unit())
                && !NedLibrary.isBuiltIn(declaration.entry().where())) {
            throw line.entry()
                    .refuse(
                            "its unit is that of its declaration, at "
                                    + declaration.entry().where(),
                            "Write @unit only there.");
        }
    }
}
