package org.venule.scenarios.language.ned;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Assignment;
import org.venule.scenarios.language.ini.Declarations.Lines;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Names;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.ModuleTemplate.Declaration;
import org.venule.scenarios.language.ned.NedType.Submodule;

/**
 * A module or a channel of a network. Any thread may use it.
 *
 * @param index that in the outermost vector that the module is in, or 0
 */
public record NedModule(ModuleTemplate template, int index) {
    /** The most modules of a vector. */
    public static final int MAX_VECTOR_SIZE = 10_000;

    public NedModule {
        index = template.isIndexed() ? index : 0;
    }

    /** The path below the network, with {@code #} for {@link #index}. */
    public String pathOfVector() {
        return template.path;
    }

    /** The path below the network. */
    public String path() {
        return template.path.replace("#", Integer.toString(index));
    }

    String below(String name) {
        return template.below(name).replace("#", Integer.toString(index));
    }

    String fullPath() {
        return template.parent == null ? template.typeName : template.network.fullPath(path());
    }

    /** The last part of the path, without an index. */
    public String name() {
        return ModuleTemplate.nameIn(segment());
    }

    private String segment() {
        return template.path.substring(template.path.lastIndexOf('.') + 1);
    }

    /** The module that another index of the same vector has in this place, if its type is the same. */
    public NedModule at(int otherIndex) {
        return new NedModule(template, otherIndex);
    }

    Optional<NedModule> parent() {
        return Optional.ofNullable(template.parent).map(parent -> new NedModule(parent, index));
    }

    /** The file and line that declare the module, or else its type. */
    public String where() {
        Declaration declaration = template.declaration;
        return declaration != null
                ? declaration.submodule().where()
                : type().map(NedType::where).orElse(path());
    }

    /** As it is written. It is empty if nothing chooses the type of a submodule with {@code like}. */
    public String typeName() {
        return template.typeName;
    }

    /** Empty if a string chooses the type, and no NED type has that name. */
    public Optional<NedType> type() {
        return Optional.ofNullable(template.type);
    }

    /** Whether the type is, extends or implements one of this simple name, or is chosen to be like it. */
    public boolean isA(String name) {
        synchronized (template.network) {
            return template.kinds().contains(name);
        }
    }

    /** The C++ class of a simple module, without namespaces: the last {@code @class}, or the name of the base type. */
    public String className() {
        List<NedType> chain = template.chain();
        String name = chain.isEmpty() ? template.typeName : chain.get(0).name();
        for (NedType each : chain) {
            name = each.properties.getOrDefault("class", name);
        }
        return name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('.')) + 1);
    }

    public boolean isCompound() {
        NedType type = template.type;
        return type != null && type.kind().isModule() && type.kind() != NedType.Kind.SIMPLE;
    }

    /** The parameters that files declare, as opposed to the types that are built in. */
    public List<String> parameterNames() {
        return template.declaredParameters().entrySet().stream()
                .filter(each -> !ModuleTemplate.isBuiltIn(each.getValue().entry()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Empty if the parameter is not declared, or has no value. */
    public Optional<Setting> value(String name) {
        synchronized (template.network) {
            return template.declaredParameters().containsKey(name)
                    ? template.parameter(name).at(index)
                    : Optional.empty();
        }
    }

    /** In the order of their declarations, each vector with all its modules. */
    public List<NedModule> submodules() {
        synchronized (template.network) {
            List<NedModule> all = new ArrayList<>();
            for (Declaration declaration : template.submodules().values()) {
                Submodule submodule = declaration.submodule();
                for (int i = 0, size = sizeOf(submodule); i < size; i++) {
                    all.add(checked(element(submodule, i)));
                }
            }
            return all;
        }
    }

    private static NedModule checked(NedModule module) {
        if (module.type().filter(type -> !type.kind().isModule()).isPresent()) {
            throw new InputException(
                    module.where(),
                    module.typeName() + " is no type of a module",
                    "Name a simple or compound module. An interface is named as in <type> like Interface.");
        }
        return module;
    }

    /**
     * This submodule in each type that it has for some index of its vector. Where an expression chooses the type, only
     * the first thousand indexes are looked at.
     */
    public List<NedModule> variants() {
        ModuleTemplate parent = template.parent;
        if (parent == null) {
            return List.of(this);
        }
        synchronized (template.network) {
            return TypeVariants.of(parent, segment()).stream()
                    .map(variant -> new NedModule(variant, index))
                    .toList();
        }
    }

    /** What chooses the type of this submodule, if it is declared with {@code like}. */
    public Optional<Parameter> typeParameter() {
        ModuleTemplate parent = template.parent;
        synchronized (template.network) {
            return Optional.ofNullable(parent == null ? null : parent.typeParameter(segment()));
        }
    }

    /** The connections within this compound module, each in one direction. */
    public List<NedConnection> connections() {
        synchronized (template.network) {
            return new ConnectionBuilder(this).build();
        }
    }

    private NedModule element(Submodule submodule, int position) {
        String name = submodule.name();
        if (submodule.size() == null || template.isIndexed()) {
            String segment = submodule.size() == null ? name : name + "[" + position + "]";
            return new NedModule(template.child(segment, index), index);
        }
        return new NedModule(template.child(name + "[#]", position), position);
    }

    NedModule submodule(Names.Step step, Entry entry) {
        Declaration declaration = template.submodules().get(step.name());
        if (declaration == null) {
            throw entry.refuse(fullPath() + " has no submodule " + step.name(), "Correct the name.");
        }
        Submodule submodule = declaration.submodule();
        int size = sizeOf(step.name(), entry);
        if (submodule.size() == null != (step.index() == Names.Step.NO_INDEX)) {
            throw entry.refuse(
                    step.name() + (submodule.size() == null ? " is no vector" : " is a vector"),
                    submodule.size() == null ? "Leave out the index." : "Give an index.");
        } else if (Math.max(step.index(), 0) >= size) {
            throw entry.refuse(
                    "there is no " + step + ", since there are " + size + " of these",
                    "Correct the index, or add a condition.");
        }
        return checked(element(submodule, step.index()));
    }

    /** The number of submodules or gates of this name. */
    int sizeOf(String name, Entry entry) {
        Declaration declaration = template.submodules().get(name);
        return template.network.guard("the size of " + below(name), entry, () -> {
            if (declaration != null) {
                return sizeOf(declaration.submodule());
            }
            return Gates.find(template, name)
                    .orElseThrow(() -> entry.refuse(fullPath() + " has no submodule " + name, "Correct the name."))
                    .size(this)
                    .orElseThrow(() -> entry.refuse(
                            "the gate vector " + name + " has no declared size",
                            "Give it one, as in " + name + "[4]."));
        });
    }

    private int sizeOf(Submodule submodule) {
        Entry condition = submodule.condition();
        Entry size = submodule.size();
        if (submodule.isDynamic() || condition != null && !holds(condition, submodule)) {
            return 0;
        }
        return size == null ? 1 : evaluate(size, false, Map.of()).integer(0, MAX_VECTOR_SIZE);
    }

    private boolean holds(Entry condition, Submodule submodule) {
        Entry line = condition;
        if (submodule.size() == null && condition.value().matches(".*\\btypename\\b.*")) {
            String type = Entry.quote(element(submodule, 0).typeName());
            String value = condition.value().replaceAll("\\btypename\\b", Matcher.quoteReplacement(type));
            line = condition.withValue(value);
        }
        return evaluate(line, false, Map.of()).bool();
    }

    /** An expression that stands in this module, or in the braces of its declaration. */
    Setting evaluate(Entry expression, boolean inBraces, Map<String, Integer> loops) {
        Assignment only = new Assignment(expression, null, template.path, template.names(inBraces, loops));
        // The name only keys the random numbers, and must differ from one expression and round of a loop to the next.
        String name = (expression.key() + expression.value() + loops).replaceAll("[.#]", " ");
        return template.network
                .resolve(template.below(name), null, new Lines(List.of(only), List.of(), null))
                .at(index)
                .orElseThrow(() -> expression.refuse("there is no default here", "Give a value."));
    }

    @Override
    public String toString() {
        return fullPath();
    }
}
