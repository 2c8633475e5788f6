package org.venule.scenarios.language.ned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Declarations;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedConnection.Endpoint;

/**
 * A network type with the lines of one run. A parameter takes its value as in OMNeT++: from a NED assignment, else from
 * the ini file, else from the NED default. Any thread may use it.
 */
public final class NedNetwork {
    private static final int MAX_REFERENCE_DEPTH = 32;
    private static final int MAX_TEXT_LENGTH = 1 << 20;

    private final NedLibrary library;
    private final Configuration ini;
    private final ModuleTemplate root;
    private final Set<String> underWay = new LinkedHashSet<>();
    private final Map<String, Optional<Setting>> followed = new HashMap<>();
    private final Set<Entry> entriesRead = Collections.newSetFromMap(new IdentityHashMap<>());
    private final NetworkSize size = new NetworkSize();
    private final Set<NedModule> wired = new HashSet<>();
    private final Map<Endpoint, Integer> grownGates = new HashMap<>();

    /** @throws InputException if the type is no network, or what it extends is wrong */
    public NedNetwork(NedLibrary library, NedType type, Configuration ini) {
        if (type.kind() != NedType.Kind.NETWORK
                && !(type.kind() == NedType.Kind.MODULE && NedType.isSet(type.properties, "isNetwork"))) {
            throw new InputException(type.where(), type + " is no network", "Declare it with the keyword network.");
        }
        this.library = library;
        this.ini = ini;
        root = new ModuleTemplate(this, null, "", null, type.qualifiedName(), type, Map.of());
    }

    public NedLibrary library() {
        return library;
    }

    public NedModule root() {
        return new NedModule(root, 0);
    }

    /** Counts all modules toward the network's {@link NetworkSize limit}. Call it once, before any walk. */
    public synchronized void checkSize() {
        root().countInto(size);
    }

    /** Unrolls the connections within a module. They count toward the limit the first time. */
    ConnectionBuilder connect(NedModule compound) {
        return new ConnectionBuilder(compound, wired.add(compound) ? size : new NetworkSize(), grownGates).build();
    }

    /** How many gates the connections around a module have given to a vector of it with {@code ++}. */
    int grownSize(NedModule module, String gate) {
        module.parent()
                .filter(parent -> !wired.contains(parent) && ConnectionBuilder.mayGrow(parent, module.name(), gate))
                .ifPresent(this::connect);
        return grownGates.getOrDefault(new Endpoint(module, gate, "", -1), 0);
    }

    /**
     * Evaluates the parameters that files declare for some modules, as OMNeT++ does whether or not anything reads
     * them. Their lines do not count as {@link #entriesRead read}.
     */
    public synchronized void checkValues(List<NedModule> modules) {
        Map<ModuleTemplate, List<NedModule>> alike = new LinkedHashMap<>();
        modules.forEach(module -> alike.computeIfAbsent(module.template(), first -> new ArrayList<>())
                .add(module));
        alike.forEach((template, all) -> template.declaredParameters().forEach((name, line) -> {
            if (!line.isVolatile() && !NedLibrary.isBuiltIn(line.entry().where())) {
                Parameter parameter = ini.parameter(template.below(name), null, template.lines(name, true));
                all.forEach(module -> parameter.at(module.index()));
            }
        }));
    }

    /** The first of a vector of modules that are created during the run, with a type that a string names. */
    public synchronized NedModule created(String vector, String typeName) {
        return new NedModule(root.child(vector + "[#]", typeName), 0);
    }

    /** The run's lines, with those of the NED files before and after them. Defaults of built-in types are left out. */
    public Configuration configuration() {
        return ini.with(new Paths(null));
    }

    /** The same, where the whole vector of a module has that module's type, as those that are {@link #created} do. */
    public Configuration configurationWith(NedModule module) {
        return ini.with(new Paths(module.template()));
    }

    /** The lines that have been needed so far to build modules, or for the values that were asked of them. */
    public synchronized List<Entry> entriesRead() {
        return List.copyOf(entriesRead);
    }

    String fullPath(String path) {
        return ini.network() + "." + path;
    }

    Parameter resolve(String path, @Nullable String defaultValue, Declarations.Lines lines) {
        entriesRead.addAll(ini.entriesFor(path, lines));
        return ini.parameter(path, defaultValue, lines);
    }

    /** The value of a parameter that an expression names. Within one outermost expression, each is computed once. */
    Optional<Setting> follow(String path, Entry entry, Supplier<Optional<Setting>> value) {
        Optional<Setting> known = followed.get(path);
        if (known != null) {
            return known;
        }
        Optional<Setting> result = guard(path, entry, value);
        if (result.filter(each -> each.isText() && each.text().length() > MAX_TEXT_LENGTH)
                .isPresent()) {
            throw entry.refuse(path + " has more than " + MAX_TEXT_LENGTH + " characters", "Shorten it.");
        } else if (!underWay.isEmpty()) {
            followed.put(path, result);
        }
        return result;
    }

    /** Computes something that must not need itself. */
    <T> T guard(String what, Entry entry, Supplier<T> computation) {
        if (underWay.size() >= MAX_REFERENCE_DEPTH) {
            throw entry.refuse("this refers through more than " + MAX_REFERENCE_DEPTH + " parameters", "Simplify it.");
        } else if (!underWay.add(what)) {
            throw entry.refuse(
                    "the references go round in a circle: " + String.join(", ", underWay) + ", " + what,
                    "Give one of them a value of its own.");
        }
        try {
            return computation.get();
        } finally {
            underWay.remove(what);
            if (underWay.isEmpty()) {
                followed.clear();
            }
        }
    }

    /** Finds the modules on a parameter's path. */
    private final class Paths implements Declarations {
        private final @Nullable ModuleTemplate given;
        private final Map<String, List<ModuleTemplate>> variantsByPath = new HashMap<>();

        Paths(@Nullable ModuleTemplate given) {
            this.given = given;
        }

        @Override
        public Parameter parameter(String path, @Nullable String defaultValue) {
            String modules = path.substring(0, path.lastIndexOf('.') + 1);
            String name = path.substring(modules.length());
            synchronized (NedNetwork.this) {
                List<ModuleTemplate> variants = variants(modules);
                return variants.size() == 1
                        ? parameter(variants.get(0), name, defaultValue)
                        : new TypeVariants(
                                variants,
                                index -> templateAt(modules, index),
                                variant -> parameter(variant, name, defaultValue));
            }
        }

        private Parameter parameter(ModuleTemplate module, String name, @Nullable String defaultValue) {
            synchronized (NedNetwork.this) {
                return ini.parameter(module.below(name), defaultValue, module.lines(name, false));
            }
        }

        @Override
        public List<Entry> entriesFor(String path) {
            String modules = path.substring(0, path.lastIndexOf('.') + 1);
            String name = path.substring(modules.length());
            Set<Entry> entries = new LinkedHashSet<>();
            synchronized (NedNetwork.this) {
                for (ModuleTemplate variant : variants(modules)) {
                    entries.addAll(ini.entriesFor(path, variant.lines(name, false)));
                }
            }
            return List.copyOf(entries);
        }

        /** @param modules the way to a parameter, with a dot after each name */
        private List<ModuleTemplate> variants(String modules) {
            return variantsByPath.computeIfAbsent(modules, this::findVariants);
        }

        private static List<String> segmentsOf(String modules) {
            List<String> parts = List.of(modules.split("\\.", -1));
            return parts.subList(0, parts.size() - 1);
        }

        private List<ModuleTemplate> findVariants(String modules) {
            List<ModuleTemplate> reached = List.of(root);
            for (String segment : segmentsOf(modules)) {
                List<ModuleTemplate> next = new ArrayList<>();
                for (ModuleTemplate each : reached) {
                    ModuleTemplate chosen = chosen(each, segment);
                    next.addAll(chosen == null ? TypeVariants.of(each, segment) : List.of(chosen));
                }
                reached = next;
            }
            return reached;
        }

        private ModuleTemplate templateAt(String modules, int index) {
            synchronized (NedNetwork.this) {
                ModuleTemplate reached = root;
                for (String segment : segmentsOf(modules)) {
                    ModuleTemplate chosen = chosen(reached, segment);
                    reached = chosen == null ? reached.child(segment, index) : chosen;
                }
                return reached;
            }
        }

        private @Nullable ModuleTemplate chosen(ModuleTemplate parent, String segment) {
            for (ModuleTemplate each = given; each != null; each = each.parent) {
                if (each.parent == parent && each.path.equals(parent.below(segment))) {
                    return each;
                }
            }
            return null;
        }
    }
}
