package org.venule.scenarios.language.ned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Assignment;
import org.venule.scenarios.language.ini.Declarations.Lines;
import org.venule.scenarios.language.ini.DeclaredType;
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
    private static final String OMITTED = "omittedTypename";

    /** An entry of a {@code submodules} section, with the type that has it. */
    record Declaration(Submodule submodule, NedType owner) {
        /** The interface after {@code like}, if it is known. */
        Optional<NedType> likeness(NedLibrary library) {
            return submodule.type().chooser() == null
                    ? Optional.empty()
                    : library.lookUp(submodule.type().name(), owner);
        }

        /** What {@code @omittedTypename} makes of an empty string: a type, or if that is empty too, no module. */
        Optional<String> omittedType(NedLibrary library) {
            String name = null;
            for (NedType each : likeness(library).map(library::chain).orElse(List.of())) {
                name = each.properties.getOrDefault(OMITTED, name);
            }
            return Optional.ofNullable(submodule.properties().getOrDefault(OMITTED, name))
                    .map(found -> found.equals("-") ? "" : found);
        }
    }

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

    private final TypeMembers members;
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
        // Of a type that only a string names, the interface is all that is known.
        members = Optional.ofNullable(type)
                .or(() -> declaration == null ? Optional.empty() : declaration.likeness(network.library()))
                .map(network.library()::members)
                .orElse(TypeMembers.NONE);
        if (declaration != null && type != null) {
            declaration.submodule().parameters().forEach(this::checkInBraces);
        }
    }

    /** With {@code like}, a line may be meant for another of the types that can be chosen. */
    private void checkInBraces(ParameterLine line) {
        String name = line.entry().key();
        if (line.declares()) {
            throw line.entry().refuse("a submodule cannot add a parameter", "Leave out the type.");
        } else if (!isChosen()
                || name.equals("typename")
                || declaredParameters().containsKey(name)) {
            members.checkAssignment(line, typeName);
        }
    }

    private boolean isChosen() {
        return declaration != null && declaration.submodule().type().chooser() != null;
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

    private static boolean isBuiltIn(ParameterLine line) {
        return NedLibrary.isBuiltIn(line.entry().where());
    }

    /** Whether this is the other module, or inside it. */
    boolean isWithin(ModuleTemplate other) {
        return this == other || parent != null && parent.isWithin(other);
    }

    /** Whether an empty string has chosen its type, and {@code @omittedTypename} says that this means no module. */
    boolean isOmitted() {
        return typeName.isEmpty()
                && declaration != null
                && declaration.omittedType(network.library()).isPresent();
    }

    /** When the parameters are evaluated. A vector that is declared empty is filled during the run. */
    Stage stage() {
        if (parent == null) {
            return Stage.FIRST;
        } else if (isChannel()) {
            return new Stage(parent, "");
        } else if (declaration == null) {
            return Stage.RUNNING;
        }
        Submodule line = declaration.submodule();
        boolean isCreatedLater = NedType.isSet(line.properties(), "dynamic")
                || line.size() != null && line.size().value().equals("0");
        return isCreatedLater ? Stage.RUNNING : new Stage(parent, line.name());
    }

    private boolean isChannel() {
        return type != null && type.kind() == NedType.Kind.CHANNEL;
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
        return members.submodules();
    }

    Map<String, ParameterLine> declaredParameters() {
        return members.parameters();
    }

    /** The names of all gates and vectors of gates. */
    Set<String> gateNames() {
        return members.gates().keySet();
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
                absent -> create(segment, submodules().get(nameIn(segment)), chosenType, Map.of()));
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
            if (name.isEmpty() && choice.chooser() != null) {
                name = of.omittedType(library).orElse("");
            }
            if (!name.isEmpty()) {
                NedType wanted = choice.chooser() == null ? null : library.resolve(choice.name(), of.owner(), where);
                found = library.find(name, wanted, where).orElse(null);
                if (wanted != null) {
                    checkIsLike(found, wanted, where);
                }
            } else if (choice.chooser() == null) {
                found = library.resolve(choice.name(), of.owner(), where);
                name = found.qualifiedName();
            }
        }
        return new ModuleTemplate(network, this, segment, of, name, found, loops);
    }

    /** Veins' interfaces ask for nothing where they are built in, since a Java class may stand for their modules. */
    private void checkIsLike(@Nullable NedType found, NedType wanted, String where) {
        if (found != null
                && found.file().isPresent()
                && wanted.file().isPresent()
                && !network.library().lineage(found).contains(wanted)) {
            throw new InputException(
                    where,
                    found + " is not like " + wanted,
                    "Choose another type, or add 'like " + wanted.name() + "' at " + found.where() + ".");
        }
    }

    /** Refuses what stands after {@code like} unless it is of this kind. */
    void checkInterfaceIs(NedType.Kind kind) {
        Declaration of = declaration;
        if (of != null
                && of.likeness(network.library())
                        .filter(like -> like.kind() != kind)
                        .isPresent()) {
            throw new InputException(
                    of.submodule().where(),
                    of.submodule().type().name() + " is no " + kind.name().toLowerCase(Locale.ROOT),
                    "Name one after like.");
        }
    }

    static String nameIn(String segment) {
        int bracket = segment.indexOf('[');
        return bracket < 0 ? segment : segment.substring(0, bracket);
    }

    /** What chooses the type of a submodule with {@code like}; null for all others. */
    @Nullable
    Parameter typeParameter(String segment) {
        Declaration of = submodules().get(nameIn(segment));
        if (of == null || of.submodule().type().chooser() == null) {
            return null;
        }
        return cached(
                segment + ".typename",
                () -> typeParameter(segment, of.submodule().type(), Map.of()));
    }

    Parameter typeParameter(String segment, TypeChoice choice, Map<String, Integer> loops) {
        Entry chooser = Objects.requireNonNull(choice.chooser());
        if (!choice.isDefault() && declaredParameters().containsKey(chooser.value())) {
            return parameter(chooser.value());
        }
        Stage stage = new Stage(this, submodules().containsKey(nameIn(segment)) ? nameIn(segment) : "");
        LineCollector lines = new LineCollector(true);
        if (!chooser.value().isEmpty()) {
            ParameterLine line = new ParameterLine(chooser, "", "", false, choice.isDefault());
            lines.add(line, null, this, names(false, loops, stage));
        }
        addPatterns(lines, stage);
        return network.resolve(
                below(segment + ".typename"), null, lines.build(names(false, loops, stage), DeclaredType.ANY));
    }

    /** A parameter with the defaults of built-in types, as an expression or a caller of {@link NedModule} sees it. */
    Parameter parameter(String name) {
        Supplier<Parameter> resolver = () -> network.resolve(below(name), null, lines(name, true));
        // Channels are many, and each is read once.
        return isChannel() ? resolver.get() : cached(name, resolver);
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
        ParameterLine declared = declaredParameters().get(name);
        Stage stage = declared != null && declared.isVolatile() ? Stage.RUNNING : stage();
        DeclaredType valueType = declared == null || !withBuiltIn && isBuiltIn(declared)
                ? DeclaredType.ANY
                : new DeclaredType(
                        declared.type(), declared.unit(), declared.entry().where());
        LineCollector lines = new LineCollector(withBuiltIn);
        forEachLine(withBuiltIn, (line, inBraces) -> {
            if (line.entry().key().equals(name)) {
                lines.add(line, null, this, names(inBraces, variables, stage));
            }
        });
        if (parent != null) {
            parent.addPatterns(lines, stage);
        }
        return lines.build(names(true, variables, stage), valueType);
    }

    private void addPatterns(LineCollector lines, Stage stage) {
        forEachLine(lines.withBuiltIn, (line, inBraces) -> {
            if (line.isPattern()) {
                String prefix = network.fullPath(below("")).replace('#', '*');
                lines.add(line, prefix + line.entry().key(), this, names(inBraces, Map.of(), stage));
            }
        });
        if (parent != null) {
            parent.addPatterns(lines, stage);
        }
    }

    /** Gives each line of the type and then of the submodule's braces, and whether it stands in these. */
    private void forEachLine(boolean withBuiltIn, BiConsumer<ParameterLine, Boolean> action) {
        for (NedType each : chain()) {
            if (withBuiltIn || !NedLibrary.isBuiltIn(each.where())) {
                each.parameters.forEach(line -> action.accept(line, false));
            }
        }
        if (declaration != null) {
            declaration.submodule().parameters().forEach(line -> action.accept(line, true));
        }
    }

    ModuleNames names(boolean inBraces, Map<String, Integer> loops, Stage stage) {
        return new ModuleNames(this, inBraces, loops, stage);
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
            if (!line.hasValue() || !withBuiltIn && isBuiltIn(line)) {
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

        Lines build(ModuleNames names, DeclaredType type) {
            Collections.reverse(defaults);
            return new Lines(fixed, defaults, names, type);
        }
    }
}
