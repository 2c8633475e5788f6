package org.venule.scenarios.language.ned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Assignment;
import org.venule.scenarios.language.ini.Declarations.Lines;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedType.ParameterLine;
import org.venule.scenarios.language.ned.NedType.Submodule;
import org.venule.scenarios.language.ned.NedType.TypeChoice;

/**
 * A module or channel of one type, for all indexes of the outermost vector that it is in. That index is {@code #} in
 * its path, so that parameters are resolved once for a vector of any size. Its network's lock guards it.
 */
final class ModuleTemplate {
    private static final int MAX_DEPTH = 50;

    /** An entry of a {@code submodules} section, with the type that has it. */
    record Declaration(Submodule submodule, NedType owner) {}

    final NedNetwork network;
    final @Nullable ModuleTemplate parent;
    /** Below the network. */
    final String path;
    /** Null for a module that is created during the run, or that only a key names. */
    final @Nullable Declaration declaration;
    /** Null if no NED type has the name. */
    final @Nullable NedType type;

    final String typeName;
    /** The loops around a channel. */
    final Map<String, Integer> variables;

    private final Map<String, Declaration> submodules = new LinkedHashMap<>();
    private final Map<String, ParameterLine> declared = new LinkedHashMap<>();
    private final Map<String, ModuleTemplate> children = new HashMap<>();
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final int depth;
    private @Nullable Set<String> kinds;

    ModuleTemplate(
            NedNetwork network,
            @Nullable ModuleTemplate parent,
            String segment,
            @Nullable Declaration declaration,
            String typeName,
            @Nullable NedType type,
            Map<String, Integer> variables) {
        this.network = network;
        this.parent = parent;
        this.declaration = declaration;
        this.typeName = typeName;
        this.type = type;
        this.variables = variables;
        path = parent == null ? "" : parent.below(segment);
        depth = parent == null ? 0 : parent.depth + 1;
        if (depth > MAX_DEPTH && declaration != null) {
            throw new InputException(
                    declaration.submodule().where(),
                    "modules nest more than " + MAX_DEPTH + " levels deep",
                    "See to it that " + typeName + " does not contain itself.");
        }
        for (NedType each : chain()) {
            each.submodules.forEach(submodule -> add(submodule, each));
            each.parameters.forEach(line -> add(line, each));
        }
        if (declaration != null && type != null) {
            declaration.submodule().parameters().forEach(line -> add(line, null));
        }
    }

    private void add(Submodule submodule, NedType owner) {
        Declaration earlier = submodules.put(submodule.name(), new Declaration(submodule, owner));
        if (earlier != null && earlier.owner().file().isPresent()) {
            throw new InputException(
                    submodule.where(),
                    "there is a submodule " + submodule.name() + " already, from "
                            + earlier.submodule().where(),
                    "Rename one of the two.");
        }
    }

    private void add(ParameterLine line, @Nullable NedType owner) {
        String name = line.entry().key();
        ParameterLine earlier = declared.get(name);
        if (line.declares() && owner == null) {
            throw line.entry().refuse("a submodule cannot add a parameter", "Leave out the type.");
        } else if (line.declares() && earlier != null && !isBuiltIn(earlier.entry())) {
            throw line.entry()
                    .refuse("it is declared already, at " + earlier.entry().where(), "Leave out the type.");
        } else if (line.declares()) {
            declared.put(name, line);
        } else if (!line.isPattern() && earlier == null && !name.equals("typename")) {
            throw line.entry()
                    .refuse(
                            typeName + " has no parameter " + name,
                            "Correct the name, or declare the parameter with its type in " + typeName + ".");
        }
    }

    /** The simple names of the type, of all that it extends or is like, and of the interface that it is chosen for. */
    Set<String> kinds() {
        if (kinds == null) {
            Set<String> names = new HashSet<>();
            if (type != null) {
                network.library().lineage(type).forEach(each -> names.add(each.name()));
            }
            if (declaration != null && declaration.submodule().type().chooser() != null) {
                String chosenFor = declaration.submodule().type().name();
                names.add(chosenFor.substring(chosenFor.lastIndexOf('.') + 1));
            }
            kinds = names;
        }
        return kinds;
    }

    static boolean isBuiltIn(Entry entry) {
        return entry.where().startsWith(NedLibrary.BUILT_IN);
    }

    List<NedType> chain() {
        return type == null ? List.of() : network.library().chain(type);
    }

    String below(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    boolean isIndexed() {
        return path.indexOf('#') >= 0;
    }

    Map<String, Declaration> submodules() {
        return submodules;
    }

    Map<String, ParameterLine> declaredParameters() {
        return declared;
    }

    /** @param segment a submodule's name, with its index or {@code #} in brackets if it is in a vector */
    ModuleTemplate child(String segment, int index) {
        Parameter choice = typeParameter(segment);
        return choice == null
                ? child(segment, "")
                : child(segment, choice.at(index).map(Setting::text).orElse(""));
    }

    /** @param chosenType empty for the type that the declaration names */
    ModuleTemplate child(String segment, String chosenType) {
        return children.computeIfAbsent(
                segment + " " + chosenType,
                absent -> create(segment, submodules.get(nameIn(segment)), chosenType, Map.of()));
    }

    ModuleTemplate create(String segment, @Nullable Declaration of, String chosenType, Map<String, Integer> loops) {
        NedLibrary library = network.library();
        NedType found = null;
        String name = chosenType;
        if (of == null) {
            found = name.isEmpty() ? null : library.find(name, below(segment)).orElse(null);
        } else {
            String where = of.submodule().where();
            TypeChoice choice = of.submodule().type();
            if (!name.isEmpty()) {
                NedType wanted = choice.chooser() == null ? null : library.resolve(choice.name(), of.owner(), where);
                found = library.find(name, wanted, where).orElse(null);
            } else if (choice.chooser() == null) {
                found = library.resolve(choice.name(), of.owner(), where);
                name = found.qualifiedName();
            }
        }
        return new ModuleTemplate(network, this, segment, of, name, found, loops);
    }

    static String nameIn(String segment) {
        int bracket = segment.indexOf('[');
        return bracket < 0 ? segment : segment.substring(0, bracket);
    }

    /** What chooses the type of a submodule with {@code like}; null for all others. */
    @Nullable
    Parameter typeParameter(String segment) {
        Declaration of = submodules.get(nameIn(segment));
        if (of == null || of.submodule().type().chooser() == null) {
            return null;
        }
        return cached(
                segment + ".typename",
                () -> typeParameter(segment, of.submodule().type(), Map.of()));
    }

    Parameter typeParameter(String segment, TypeChoice choice, Map<String, Integer> loops) {
        Entry chooser = Objects.requireNonNull(choice.chooser());
        if (!choice.isDefault() && declared.containsKey(chooser.value())) {
            return parameter(chooser.value());
        }
        LineCollector lines = new LineCollector(true);
        if (!chooser.value().isEmpty()) {
            lines.add(new ParameterLine(chooser, false, choice.isDefault()), null, this, names(false, loops));
        }
        addPatterns(lines);
        return network.resolve(below(segment + ".typename"), null, lines.build(names(false, loops)));
    }

    /** A parameter with the defaults of built-in types, as an expression or a caller of {@link NedModule} sees it. */
    Parameter parameter(String name) {
        return cached(name, () -> network.resolve(below(name), null, lines(name, true)));
    }

    /** Resolving one parameter may resolve others, which computeIfAbsent does not allow. */
    private Parameter cached(String key, Supplier<Parameter> resolver) {
        Parameter parameter = parameters.get(key);
        if (parameter == null) {
            parameter = resolver.get();
            parameters.put(key, parameter);
        }
        return parameter;
    }

    /** OMNeT++'s order: the type from its base on, the submodule's braces, then patterns from the inside out. */
    Lines lines(String name, boolean withBuiltIn) {
        LineCollector lines = new LineCollector(withBuiltIn);
        forEachLine((line, inBraces) -> {
            if (line.entry().key().equals(name)) {
                lines.add(line, null, this, names(inBraces, variables));
            }
        });
        if (parent != null) {
            parent.addPatterns(lines);
        }
        return lines.build(names(true, variables));
    }

    private void addPatterns(LineCollector lines) {
        String prefix = network.fullPath(below("")).replace('#', '*');
        forEachLine((line, inBraces) -> {
            if (line.isPattern()) {
                lines.add(line, prefix + line.entry().key(), this, names(inBraces, Map.of()));
            }
        });
        if (parent != null) {
            parent.addPatterns(lines);
        }
    }

    /** Gives each line of the type and then of the submodule's braces, and whether it stands in these. */
    private void forEachLine(BiConsumer<ParameterLine, Boolean> action) {
        chain().forEach(each -> each.parameters.forEach(line -> action.accept(line, false)));
        if (declaration != null) {
            declaration.submodule().parameters().forEach(line -> action.accept(line, true));
        }
    }

    ModuleNames names(boolean inBraces, Map<String, Integer> loops) {
        return new ModuleNames(this, inBraces, loops);
    }

    /** Of fixed values the first counts, and of defaults the last. */
    private static final class LineCollector {
        private final boolean withBuiltIn;
        private final List<Assignment> fixed = new ArrayList<>();
        private final List<Assignment> defaults = new ArrayList<>();

        LineCollector(boolean withBuiltIn) {
            this.withBuiltIn = withBuiltIn;
        }

        void add(ParameterLine line, @Nullable String pattern, ModuleTemplate module, ModuleNames names) {
            if (!line.hasValue() || !withBuiltIn && isBuiltIn(line.entry())) {
                return;
            } else if (pattern == null && !fixed.isEmpty()) {
                throw line.entry()
                        .refuse(
                                "it has a fixed value already, from "
                                        + fixed.get(0).entry().where(),
                                "Write default(...) around that value.");
            }
            (line.isDefault() ? defaults : fixed).add(new Assignment(line.entry(), pattern, module.path, names));
        }

        Lines build(ModuleNames names) {
            Collections.reverse(defaults);
            return new Lines(fixed, defaults, names);
        }
    }
}
