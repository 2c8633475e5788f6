package org.venule.scenarios.language.ned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ned.NedType.Kind;
import org.venule.scenarios.language.text.Spelling;

/**
 * The types of some NED files, and those that are built in. A file's type replaces a built-in one of the same qualified
 * name. Any thread may use it.
 */
public final class NedLibrary {
    /** Stands for the file of the types that are built in. */
    private static final String BUILT_IN = "built-in NED";

    private static final int MAX_ANCESTORS = 100;
    private static final String CHANNELS = """
            package ned;
            channelinterface IBidirectionalChannel {}
            channelinterface IUnidirectionalChannel {}
            channel IdealChannel {}
            channel DelayChannel { bool disabled = default(false); double delay @unit(s) = default(0s); }
            channel DatarateChannel {
                bool disabled = default(false);
                double delay @unit(s) = default(0s);
                double datarate @unit(bps) = default(0bps);
                double ber = default(0);
                double per = default(0);
            }
            """;

    /** A name as some type uses it. */
    private record Use(String name, @Nullable NedType context) {}

    private final NedFiles files;
    private final List<NedType> builtIn = new ArrayList<>();
    private final Map<NedType, List<NedType>> chains = new HashMap<>();
    private final Map<NedType, Set<NedType>> lineages = new HashMap<>();
    private final Map<NedType, TypeMembers> members = new HashMap<>();
    private final Map<Use, Optional<NedType>> lookedUp = new HashMap<>();
    private final Map<Use, Optional<NedType>> chosen = new HashMap<>();
    private final Set<Path> checkedFiles = new HashSet<>();

    /**
     * @param files where several declare one qualified name in different folders, the first counts
     * @param builtInTypes NED text, in which a {@code package} line holds until the next
     */
    public NedLibrary(List<Path> files, String builtInTypes) {
        this.files = new NedFiles(files);
        builtIn.addAll(NedParser.parse(CHANNELS, BUILT_IN, null));
        builtIn.addAll(NedParser.parse(builtInTypes, BUILT_IN, null));
    }

    /** Whether a file and line are those of a type that is built in. */
    static boolean isBuiltIn(String where) {
        return where.startsWith(BUILT_IN);
    }

    /** The files from which a type has been taken or looked for so far. */
    public synchronized List<Path> filesRead() {
        return files.parsedSoFar();
    }

    /** The network that an ini file in this folder names. A simple name may lie in any package, if only in one. */
    public synchronized Optional<NedType> network(String name, Path folder, String where) {
        List<NedType> found = candidates(name, type -> name.indexOf('.') < 0 || isCalled(type, name));
        Path home = folder.toAbsolutePath().normalize();
        for (NedType type : found) {
            if (type.file().filter(file -> home.equals(folderOf(file))).isPresent()) {
                return Optional.of(type);
            }
        }
        return found.stream()
                .filter(type -> type.qualifiedName().equals(name))
                .findFirst()
                .or(() -> theOnly(found, name, where).map(type -> unlessBelow(home, type, where)));
    }

    /** The package of a folder below the ini file's cannot be the ini file's own. */
    private static NedType unlessBelow(Path home, NedType type, String where) {
        if (type.file()
                .map(NedLibrary::folderOf)
                .filter(folder -> folder.startsWith(home))
                .isPresent()) {
            throw new InputException(
                    where, "the network " + type.name() + " is in another package", "Write network = " + type + ".");
        }
        return type;
    }

    /** The simple names of the networks in the files of a folder, sorted. No file is parsed for this. */
    public List<String> networksIn(Path folder) {
        Path home = folder.toAbsolutePath().normalize();
        return files.networks().entrySet().stream()
                .filter(network -> home.equals(folderOf(network.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean isCalled(NedType type, String name) {
        return ("." + type.qualifiedName()).endsWith("." + name);
    }

    private static @Nullable Path folderOf(Path file) {
        return file.toAbsolutePath().normalize().getParent();
    }

    /**
     * The type that a string names, as for a submodule with {@code like}. If none has that qualified name, its last
     * part decides, so that a Java class in any package finds the NED type of its name.
     */
    public synchronized Optional<NedType> find(String name, String where) {
        return find(name, null, where);
    }

    synchronized Optional<NedType> find(String name, @Nullable NedType wantedInterface, String where) {
        return chosen.computeIfAbsent(new Use(name, wantedInterface), use -> choose(name, wantedInterface, where));
    }

    private Optional<NedType> choose(String name, @Nullable NedType wantedInterface, String where) {
        List<NedType> found = candidates(name, type -> true);
        List<NedType> exact = found.stream()
                .filter(type -> name.indexOf('.') >= 0 && type.qualifiedName().equals(name))
                .toList();
        if (!exact.isEmpty()) {
            return Optional.of(exact.get(0));
        } else if (found.size() > 1 && wantedInterface != null) {
            found.removeIf(type -> !lineage(type).contains(wantedInterface));
        }
        // OMNeT++ refuses a name that a study and Veins both have, unless Veins' own is not on the path.
        if (found.stream().anyMatch(type -> type.file().isPresent())) {
            found.removeIf(type -> type.file().isEmpty());
        }
        return theOnly(found, name, where);
    }

    private static Optional<NedType> theOnly(List<NedType> found, String name, String where) {
        if (found.size() > 1) {
            throw new InputException(
                    where,
                    "several NED types are named " + name + ": "
                            + found.stream()
                                    .map(type -> type + " at " + type.where())
                                    .collect(Collectors.joining(", ")),
                    "Write the one that is meant with its package, or name fewer folders with -n.");
        }
        return found.stream().findFirst();
    }

    /** The types whose simple name is the last part of the name, one for each qualified name. */
    private List<NedType> candidates(String name, Predicate<NedType> test) {
        String simpleName = name.substring(name.lastIndexOf('.') + 1);
        List<NedType> all = new ArrayList<>(files.named(simpleName));
        builtIn.stream().filter(type -> type.name().equals(simpleName)).forEach(all::add);
        Map<String, NedType> first = new HashMap<>();
        List<NedType> found = new ArrayList<>();
        for (NedType type : all) {
            NedType earlier = first.putIfAbsent(type.qualifiedName(), type);
            if (earlier == null && test.test(type)) {
                found.add(type);
            } else if (earlier != null && areNeighbours(earlier, type)) {
                throw new InputException(
                        type.where(), type + " is declared at " + earlier.where() + " too", "Rename or remove one.");
            }
        }
        return found;
    }

    private static boolean areNeighbours(NedType one, NedType other) {
        Optional<Path> folder = one.file().map(NedLibrary::folderOf);
        return folder.isPresent() && folder.equals(other.file().map(NedLibrary::folderOf));
    }

    /** The type that a name stands for within another type. */
    synchronized NedType resolve(String name, NedType context, String where) {
        return lookUp(name, context).orElseThrow(() -> missing(name, context, where));
    }

    /** The same, or empty. */
    synchronized Optional<NedType> lookUp(String name, NedType context) {
        return lookedUp.computeIfAbsent(new Use(name, context), use -> search(name, context));
    }

    /** OMNeT++'s order: inner types, imports by name, the own package, imports by pattern. */
    private Optional<NedType> search(String name, NedType context) {
        for (NedType outer = context; outer != null; outer = outer.enclosing) {
            for (NedType inner : outer.innerTypes) {
                if (inner.name().equals(name) || inner.qualifiedName().equals(name)) {
                    return Optional.of(inner);
                }
            }
        }
        List<NedType> found = candidates(name, type -> true);
        List<String> imports = context.source.imports();
        List<Predicate<NedType>> tests = name.indexOf('.') >= 0
                ? List.of(type -> type.qualifiedName().equals(name))
                : List.of(
                        type -> imports.contains(type.qualifiedName()),
                        type -> type.packageName.equals(context.packageName),
                        type -> imports.stream().anyMatch(pattern -> matches(pattern, type.qualifiedName())));
        return tests.stream().flatMap(test -> found.stream().filter(test)).findFirst();
    }

    private static boolean matches(String pattern, String name) {
        // Imports hold only letters, digits, dots and stars. Few stars keep the matching quick.
        String expression =
                pattern.replaceAll("\\*{2,}+", "\0").replace(".", "\\.").replace("*", "[^.]*");
        return pattern.chars().filter(c -> c == '*').count() <= 8
                && Pattern.matches(expression.replace("\0", ".*"), name);
    }

    private InputException missing(String name, NedType context, String where) {
        List<NedType> elsewhere = candidates(name, type -> true);
        if (!elsewhere.isEmpty()) {
            return new InputException(
                    where, "the type " + name + " is not known here", "Add 'import " + elsewhere.get(0) + ";'.");
        }
        String full = context.source.imports().stream()
                .filter(each -> each.endsWith("." + name))
                .findFirst()
                .orElse(name);
        List<String> names = new ArrayList<>(files.names());
        builtIn.forEach(type -> names.add(type.name()));
        return new InputException(
                where,
                "there is no NED type " + full,
                Spelling.near(name, names)
                        .map(near -> "Did you mean " + near + "?")
                        .orElse("Name the folder of its NED file with -n. A type of another framework, such as "
                                + "INET, has no counterpart here."));
    }

    /** The type and all that it extends, from the base to the type itself. */
    synchronized List<NedType> chain(NedType type) {
        return chains.computeIfAbsent(type, absent -> {
            List<NedType> chain = new ArrayList<>(List.of(type));
            for (NedType last = type; !last.bases.isEmpty(); chain.add(last)) {
                last = base(last, chain);
            }
            Collections.reverse(chain);
            return chain;
        });
    }

    /** What a type that is used declares and inherits. This checks the files that it comes from. */
    synchronized TypeMembers members(NedType type) {
        return members.computeIfAbsent(type, absent -> {
            List<NedType> chain = chain(type);
            TypeMembers found = TypeMembers.of(chain);
            for (NedType each : chain) {
                if (each.file().filter(checkedFiles::add).isPresent()) {
                    new FileRules(this).check(each.source);
                }
            }
            return found;
        });
    }

    private NedType base(NedType type, List<NedType> heirs) {
        NedType base = resolve(type.bases.get(0), type, type.where());
        if (heirs.contains(base) || heirs.size() > MAX_ANCESTORS) {
            throw new InputException(
                    type.where(),
                    heirs.contains(base)
                            ? "extends goes round in a circle: "
                                    + heirs.stream().map(NedType::name).collect(Collectors.joining(", ")) + ", "
                                    + base.name()
                            : "extends goes through more than " + MAX_ANCESTORS + " types",
                    "Remove one of these extends.");
        } else if (family(base.kind()) != family(type.kind())) {
            throw new InputException(
                    type.where(),
                    type.name() + " cannot extend " + base + ", which is of another kind",
                    "Declare both with the same keyword. An interface is named with like.");
        }
        return base;
    }

    private static Kind family(Kind kind) {
        return kind == Kind.NETWORK ? Kind.MODULE : kind;
    }

    /** The type, what it extends, and all their interfaces that are known. */
    synchronized Set<NedType> lineage(NedType type) {
        return lineages.computeIfAbsent(type, this::findLineage);
    }

    private Set<NedType> findLineage(NedType type) {
        List<NedType> open = new ArrayList<>(chain(type));
        Set<NedType> all = new HashSet<>(open);
        while (!open.isEmpty()) {
            NedType next = open.remove(open.size() - 1);
            for (List<String> names : List.of(next.bases, next.interfaces)) {
                for (String name : names) {
                    lookUp(name, next).filter(all::add).ifPresent(open::add);
                }
            }
        }
        return all;
    }
}
