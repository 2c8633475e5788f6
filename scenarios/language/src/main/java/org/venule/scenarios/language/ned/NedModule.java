package org.venule.scenarios.language.ned;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Assignment;
import org.venule.scenarios.language.ini.Declarations.Lines;
import org.venule.scenarios.language.ini.DeclaredType;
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

    private static final Pattern TYPENAME = Pattern.compile("\\btypename\\b");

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
                .filter(each -> !NedLibrary.isBuiltIn(each.getValue().entry().where()))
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
                all.addAll(elements(declaration.submodule(), sizeOf(declaration.submodule())));
            }
            return all;
        }
    }

    private List<NedModule> elements(Submodule submodule, int size) {
        List<NedModule> all = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            NedModule element = checked(element(submodule, i));
            if (!element.isOmitted()) {
                all.add(element);
            }
        }
        return all;
    }

    /** Only a string can leave a module out, and not the lack of one. */
    private boolean isOmitted() {
        return template.isOmitted()
                && typeParameter().flatMap(choice -> choice.at(index)).isPresent();
    }

    /** Refuses a node that is created during the run, if it has too many parts for that. */
    public void checkSizeOfNode() {
        synchronized (template.network) {
            countInto(new NetworkSize(typeName(), NetworkSize.MAX_PARTS_OF_A_NODE));
        }
    }

    /** Each vector counts before its modules are made. A submodule that is left out takes time, and counts too. */
    void countInto(NetworkSize size) {
        for (Declaration declaration : template.submodules().values()) {
            Submodule submodule = declaration.submodule();
            int count = sizeOf(submodule);
            size.add(Math.max(1, count), submodule.where());
            elements(submodule, count).forEach(element -> element.countInto(size));
        }
        for (String name : template.gateNames()) {
            Gates.find(template, name)
                    .filter(Gates::isVector)
                    .ifPresent(gates -> size.add(gates.size(this).orElse(0), where()));
        }
    }

    private static NedModule checked(NedModule module) {
        if (module.type().filter(type -> !type.kind().isModule()).isPresent()) {
            throw new InputException(
                    module.where(),
                    module.typeName() + " is no type of a module",
                    "Name a simple or compound module. An interface is named as in <type> like Interface.");
        }
        module.template.checkInterfaceIs(NedType.Kind.MODULEINTERFACE);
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

    /** The connections within this compound module, each in one direction. A gate that lacks one is refused. */
    public List<NedConnection> connections() {
        synchronized (template.network) {
            return template.network.connect(this).checked();
        }
    }

    private NedModule element(Submodule submodule, int position) {
        int inVector = submodule.size() == null || template.isIndexed() ? index : position;
        String brackets = submodule.size() == null ? "" : template.isIndexed() ? "[" + position + "]" : "[#]";
        return new NedModule(template.child(submodule.name() + brackets, inVector), inVector);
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
        NedModule element = checked(element(submodule, step.index()));
        if (element.isOmitted()) {
            throw entry.refuse(step + " is left out, since its type is empty", "Choose a type, or add a condition.");
        }
        return element;
    }

    /** The number of submodules of this name. */
    int sizeOf(String name, Entry entry) {
        Submodule submodule =
                Objects.requireNonNull(template.submodules().get(name)).submodule();
        return template.network.guard("the size of " + below(name), entry, () -> {
            int size = sizeOf(submodule);
            return size == 1
                            && submodule.size() == null
                            && element(submodule, 0).isOmitted()
                    ? 0
                    : size;
        });
    }

    /** @param isConnected whether those count that the connections around this module add with {@code ++} */
    int gateCount(String name, boolean isConnected, Entry entry) {
        return template.network.guard("the size of " + below(name), entry, () -> {
            OptionalInt declared = Gates.find(template, name)
                    .orElseThrow(() -> entry.refuse(fullPath() + " has no submodule " + name, "Correct the name."))
                    .size(this);
            return isConnected
                    ? Math.max(declared.orElse(0), template.network.grownSize(this, name))
                    : declared.orElseThrow(() -> entry.refuse(
                            "the gate vector " + name + " has no declared size",
                            "Give it one, as in " + name + "[4]."));
        });
    }

    private int sizeOf(Submodule submodule) {
        Entry condition = submodule.condition();
        Entry size = submodule.size();
        ModuleNames names = template.names(false, Map.of(), new Stage(template, submodule.name()));
        if (NedType.isSet(submodule.properties(), "dynamic")
                || condition != null
                        && !evaluate(withTypeName(condition, submodule), names).bool()) {
            return 0;
        }
        return size == null ? 1 : evaluate(size, names).integer(0, MAX_VECTOR_SIZE);
    }

    /** In a submodule's condition, {@code typename} is the string that names its type, which need not exist. */
    private Entry withTypeName(Entry condition, Submodule submodule) {
        Matcher word = TYPENAME.matcher(condition.value());
        if (!word.find()) {
            return condition;
        } else if (submodule.size() != null) {
            throw condition.refuse("the modules of a vector have no one typename", "Set the vector's size instead.");
        }
        Parameter choice = template.typeParameter(submodule.name());
        String name = choice == null
                ? submodule.type().name()
                : choice.at(index).map(Setting::text).orElse("");
        return condition.withValue(word.replaceAll(Matcher.quoteReplacement(Entry.quote(name))));
    }

    /** An expression that stands in this module, or in the braces of its declaration. */
    Setting evaluate(Entry expression, ModuleNames names) {
        Assignment only = new Assignment(expression, null, template.path, names);
        // The name only keys the random numbers, and must differ from one expression and round of a loop to the next.
        String name = (expression.key() + expression.value() + names.loops())
                .replace('.', ' ')
                .replace('#', ' ');
        return template.network
                .resolve(template.below(name), null, new Lines(List.of(only), List.of(), null, DeclaredType.ANY))
                .at(index)
                .orElseThrow(() -> expression.refuse("there is no default here", "Give a value."));
    }

    @Override
    public String toString() {
        return fullPath();
    }
}
