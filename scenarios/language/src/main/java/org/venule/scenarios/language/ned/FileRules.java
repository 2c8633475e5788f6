package org.venule.scenarios.language.ned;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ned.NedType.Gate;
import org.venule.scenarios.language.ned.NedType.ParameterLine;

/** What OMNeT++ asks of all types of a file, used or not: unique names, and that each is like its interfaces. */
record FileRules(NedLibrary library) {
    void check(NedType.Source file) {
        Map<String, String> names = new HashMap<>();
        for (NedType type : file.types()) {
            claim(names, type.qualifiedName(), type.where());
            check(type);
        }
    }

    private void check(NedType type) {
        Map<String, String> names = new HashMap<>();
        for (ParameterLine line : type.parameters) {
            if (type.kind().isInterface() && line.hasValue() && !line.isDefault()) {
                throw line.entry()
                        .refuse("an interface gives no values", "Move the value to the types that are like it.");
            } else if (line.declares()) {
                claim(names, line.entry().key(), line.entry().where());
            }
        }
        type.gates.stream()
                .filter(gate -> gate.direction() != null)
                .forEach(gate -> claim(names, gate.name(), gate.where()));
        type.innerTypes.forEach(inner -> claim(names, inner.name(), inner.where()));
        type.submodules.forEach(submodule -> claim(names, submodule.name(), submodule.where()));
        type.arrows()
                .filter(arrow -> !arrow.channelName().equals("channel"))
                .forEach(arrow -> claim(names, arrow.channelName(), arrow.where()));
        type.innerTypes.forEach(this::check);
        if (!type.kind().isInterface() && !type.interfaces.isEmpty()) {
            interfacesOf(type).forEach(each -> checkLikeness(type, each));
        }
    }

    private static void claim(Map<String, String> names, String name, String where) {
        String earlier = names.putIfAbsent(name, where);
        if (earlier != null) {
            throw new InputException(where, name + " is declared at " + earlier + " too", "Rename or remove one.");
        }
    }

    /** None for a type whose members are not all known: it extends one of another framework, or one of Veins' here. */
    private List<NedType> interfacesOf(NedType type) {
        try {
            boolean isKnown = library.chain(type).stream()
                    .allMatch(each -> each.file().isPresent() || each.kind() == NedType.Kind.CHANNEL);
            return library.lineage(type).stream()
                    .filter(each -> isKnown && each.kind().isInterface())
                    .sorted(Comparator.comparing(NedType::qualifiedName))
                    .toList();
        } catch (InputException refusedIfEverUsed) {
            return List.of();
        }
    }

    private void checkLikeness(NedType type, NedType like) {
        TypeMembers members = TypeMembers.of(library.chain(type));
        for (ParameterLine wanted : like.parameters) {
            ParameterLine found = members.parameters().get(wanted.entry().key());
            if (wanted.declares()) {
                require(type, like, written(wanted), found == null ? null : written(found));
            }
        }
        for (Gate wanted : like.gates) {
            Gate found = members.gates().get(wanted.name());
            if (wanted.direction() != null) {
                require(type, like, written(wanted), found == null ? null : written(found));
            }
        }
    }

    private static String written(ParameterLine line) {
        return (line.isVolatile() ? "volatile " : "") + line.type() + " "
                + line.entry().key();
    }

    private static String written(Gate gate) {
        String size = gate.size() == null ? "" : gate.size().value().replace(" ", "");
        return gate.direction() + " " + gate.name() + (gate.isVector() ? "[" + size + "]" : "");
    }

    private static void require(NedType type, NedType like, String wanted, @Nullable String found) {
        if (!wanted.equals(found)) {
            throw new InputException(
                    type.where(),
                    type.name() + " is like " + like.name() + ", but "
                            + (found == null ? "" : "has '" + found + "' and ") + "lacks '" + wanted + "'",
                    "Declare it as the interface does, at " + like.where() + ".");
        }
    }
}
