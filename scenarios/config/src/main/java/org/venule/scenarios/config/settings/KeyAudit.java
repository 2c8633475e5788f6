package org.venule.scenarios.config.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.services.Services;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.scenarios.config.applications.ApplicationTypes;
import org.venule.scenarios.config.applications.LayerTypes;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.catalogue.KeySuggestion;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.TypeNames;
import org.venule.scenarios.config.keys.Veins4Keys;
import org.venule.scenarios.config.network.ApplicationChoice;
import org.venule.scenarios.config.network.CellularParts;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.config.network.OwnClasses;
import org.venule.scenarios.config.nics.NicRules;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.config.propagation.Propagation;
import org.venule.scenarios.config.settings.KeyUse.Status;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedModule;
import org.venule.scenarios.language.text.Spelling;

/** Holds each line of a run against the catalogue, and says what becomes of it. */
final class KeyAudit {
    static final String NIC = "NIC";

    private static final String OVERRIDDEN = "An earlier line overrides it.";
    private static final String NO_SUCH_NODE = "The NED network has no such node.";
    private static final int MOST_SLIPS = 2;
    private static final Set<String> DEBUGGING = Set.of("debug", "coreDebug");

    private final Configuration configuration;
    private final NetworkLayout layout;
    private final OwnClasses ownClasses;
    private final ApplicationTypes applications;
    private final ClassLoader classes;
    private final Map<Entry, KeyUse> uses = new IdentityHashMap<>();
    private final Set<Entry> catalogued = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Entry, Set<String>> readers = new IdentityHashMap<>();
    private final Set<OpenModule> openModules = new HashSet<>();

    /** A module that is given all keys below it. */
    private record OpenModule(KeyValues vector, String name, String reader) {
        String pathOf(Entry entry) {
            return vector.pathOf(name + "." + entry.name());
        }
    }

    /** @param ownClasses is told of each class that the run needs */
    KeyAudit(NetworkLayout layout, ClassLoader classes, OwnClasses ownClasses) {
        this.layout = layout;
        this.classes = classes;
        this.ownClasses = ownClasses;
        configuration = layout.values().configuration();
        applications = new ApplicationTypes(classes, ownClasses);
    }

    /** The ini file's lines, and then those of NED files that Venule cannot follow. */
    List<KeyUse> uses() {
        auditModules(layout.values(), false, Set.of());
        for (NodeVector vector : layout.nodeVectors()) {
            auditModules(vector.keys(), auditApplications(vector), nicsOf(vector));
            auditNics(vector);
            auditLayers(vector.keys());
            NicTypes.ownRuleModules(vector.keys(), nicsOf(vector))
                    .forEach(module -> leaveKeysTo(vector.keys(), module, "rule"));
        }
        layout.cellular().allKeys().forEach(keys -> auditModules(keys, false, Set.of()));
        for (CellularParts.Sites sites : layout.cellular().sites()) {
            NicRules.ownScheduler(sites.keys()).ifPresent(module -> leaveKeysTo(sites.keys(), module, "rule"));
        }
        auditDeclarations();
        List<KeyUse> inOrder = new ArrayList<>();
        for (Entry entry : configuration.entries()) {
            if (!isOption(entry) && layout.lacksNodeOf(entry)) {
                uses.put(entry, KeyUse.of(Status.UNKNOWN, entry, NO_SUCH_NODE));
                catalogued.add(entry);
            }
            KeyUse use = isOption(entry) ? optionUse(entry) : uses.get(entry);
            inOrder.add(use != null ? use : withoutEffect(entry));
        }
        Set<KeyUse> listed = new HashSet<>(inOrder);
        uses.values().stream()
                .filter(use -> use.status() == Status.UNSUPPORTED && !listed.contains(use))
                .distinct()
                .sorted(Comparator.comparing(KeyUse::where).thenComparing(KeyUse::key))
                .toList()
                .forEach(inOrder::add);
        return List.copyOf(inOrder);
    }

    /** After {@link #uses}: the lines that only a class of the user's could read, each with the kinds of those. */
    Map<Entry, Set<String>> leftToUsersClasses() {
        Map<Entry, Set<String>> left = new LinkedHashMap<>();
        configuration.entries().stream()
                .filter(entry -> !isOption(entry) && readers.containsKey(entry) && !catalogued.contains(entry))
                .forEach(entry -> left.put(entry, readers.get(entry)));
        return left;
    }

    private boolean isOption(Entry entry) {
        return entry.isGlobal()
                || entry.name().contains("-")
                || entry.name().equals("typename") && layout.declared().isEmpty() && !uses.containsKey(entry);
    }

    private void auditModules(KeyValues values, boolean hasOwnApplication, Set<String> nics) {
        for (Key key : values.keys()) {
            Optional<String> absent = NicTypes.ownerOf(key).filter(nic -> !nics.contains(nic));
            if (absent.isPresent()) {
                auditAbsentNic(values, key, absent.get(), nics.stream().allMatch(NicTypes::isBuiltIn));
            } else if (!hasOwnApplication || !key.path().startsWith("appl.")) {
                for (Entry entry : values.configuration().entriesFor(values.pathOf(key.path()))) {
                    note(
                            entry,
                            replacementOf(key, values)
                                    .map(reason -> KeyUse.of(Status.IGNORED, entry, reason))
                                    .orElseGet(() -> use(key, entry)));
                    catalogued.add(entry);
                }
            }
        }
    }

    private static Set<String> nicsOf(NodeVector vector) {
        return vector.knownNicTypes().stream()
                .flatMap(types -> NicTypes.namesIn(types).stream())
                .collect(Collectors.toSet());
    }

    /** A line such as {@code **.txPower} may be meant for a NIC of the user's, which must then read it. */
    private void auditAbsentNic(KeyValues values, Key key, String nic, boolean areAllBuiltIn) {
        for (Entry entry : configuration.entriesFor(values.pathOf(key.path()))) {
            if (NicTypes.mayMean(entry, key)) {
                note(entry, KeyUse.of(Status.IGNORED, entry, "No such node has " + nic + " in its nicType."));
                if (areAllBuiltIn) {
                    catalogued.add(entry);
                }
            }
        }
    }

    private Optional<String> replacementOf(Key key, KeyValues values) {
        if (key.path().equals("rsuCount") && layout.declared().isPresent()) {
            return Optional.of("The NED file declares the fixed nodes.");
        } else if (key.path().equals("cellular.servers") && layout.cellular().isDeclared()) {
            return Optional.of("The NED file declares the sites and their servers.");
        }
        return Veins4Keys.replacementOf(values, key.path()).map(path -> path + " is set, and has replaced it.");
    }

    /** Tells whether the vector has an application of the user's, which may read any key. */
    private boolean auditApplications(NodeVector vector) {
        boolean hasOwn = !applications.areAllBuiltIn(vector);
        for (ApplicationChoice choice : vector.knownApplications()) {
            Entry line = choice.line();
            if (!applications.noteOwnClasses(choice) && line != null) {
                String remedy =
                        "There is no such application. Port yours to Java (docs/applications.md) and pass it with "
                                + "--classpath, or choose one of " + String.join(", ", Services.APPLICATIONS.names())
                                + ".";
                note(line, KeyUse.of(Status.UNSUPPORTED, line, remedy));
            }
            choice.keyModules().stream()
                    .filter(module -> hasOwn || !module.equals(ApplicationChoice.USUAL_MODULE))
                    .forEach(module -> leaveKeysTo(vector.keys(), module, "application"));
        }
        return hasOwn;
    }

    private void auditLayers(KeyValues vector) {
        vector.parameter(LayerTypes.KEY).samples().stream()
                .flatMap(types -> LayerTypes.namesIn(types).stream())
                .filter(name -> !name.equals(LayerTypes.GEONETWORKING))
                .flatMap(name -> LayerTypes.modulesOf(name).stream())
                .forEach(module -> leaveKeysTo(vector, module, "layer"));
    }

    private void auditNics(NodeVector vector) {
        for (Setting types : vector.knownNicTypes()) {
            for (String name : NicTypes.namesIn(types)) {
                NicTypes.remedyFor(name, types, classes)
                        .ifPresent(remedy -> note(types.entry(), KeyUse.of(Status.UNSUPPORTED, types.entry(), remedy)));
                if (name.equals(Nic80211p.NAME)) {
                    ownClasses.needsBuiltInNic();
                } else if (!NicTypes.isBuiltIn(name)) {
                    leaveKeysTo(vector.keys(), "nic", NIC);
                }
            }
        }
        Propagation.modelTypes(vector).forEach(ownClasses::needsBuiltIn);
    }

    /** The parameters of a study's compound modules and channels only serve its other NED. */
    private void auditDeclarations() {
        List<NedModule> compounds = new ArrayList<>();
        layout.declared().ifPresent(network -> compounds.addAll(network.groups()));
        layout.nodeVectors()
                .forEach(vector -> vector.module().filter(NedModule::isCompound).ifPresent(compounds::add));
        List<Entry> lines = new ArrayList<>();
        for (NedModule module : compounds) {
            String prefix = module.pathOfVector().isEmpty() ? "" : module.pathOfVector() + ".";
            module.parameterNames().forEach(name -> lines.addAll(configuration.entriesFor(prefix + name)));
        }
        lines.removeIf(catalogued::contains);
        layout.ned().ifPresent(network -> lines.addAll(network.entriesRead()));
        for (Entry entry : lines) {
            uses.putIfAbsent(entry, KeyUse.of(Status.USED, entry, "A NED file declares it."));
            catalogued.add(entry);
        }
    }

    /** Counts all keys directly below a module as used, because a class of the user's is given them. */
    private void leaveKeysTo(KeyValues vector, String module, String reader) {
        if (!openModules.add(new OpenModule(vector, module, reader))) {
            return;
        }
        for (String name :
                configuration.entries().stream().map(Entry::name).distinct().toList()) {
            for (Entry entry : vector.configuration().entriesFor(vector.pathOf(module + "." + name))) {
                if (entry.name().equals(name) && !DEBUGGING.contains(name)) {
                    note(entry, KeyUse.of(Status.USED, entry, "The " + reader + " may read it."));
                    readers.computeIfAbsent(entry, first -> new LinkedHashSet<>())
                            .add(reader);
                }
            }
        }
    }

    private void note(Entry entry, KeyUse use) {
        KeyUse earlier = uses.get(entry);
        if (earlier == null || use.status().compareTo(earlier.status()) < 0) {
            uses.put(entry, use);
        }
    }

    private static KeyUse use(Key key, Entry entry) {
        if (key.isRead()) {
            return KeyUse.of(Status.USED, entry, "");
        } else if (key.support() == Key.Support.IGNORED) {
            return KeyUse.of(Status.IGNORED, entry, key.description());
        } else if (isAtDefault(key, entry)) {
            return KeyUse.of(Status.IGNORED, entry, "It is at its default, the only value that is supported.");
        }
        String remedy = key.defaultValue() == null ? " Remove the line." : " Set it to " + key.defaultValue() + ".";
        return KeyUse.of(Status.UNSUPPORTED, entry, key.description() + remedy);
    }

    private static boolean isAtDefault(Key key, Entry entry) {
        String defaultValue = key.defaultValue();
        if (defaultValue == null || !entry.setsValue()) {
            return defaultValue != null;
        }
        Entry standard = entry.withValue(defaultValue);
        if (key.type().equals("text") || key.type().equals("string")) {
            return TypeNames.withoutPackage(entry.unquoted()).equals(TypeNames.withoutPackage(standard.unquoted()));
        }
        try {
            return Setting.of(entry).isSameAs(Setting.of(standard));
        } catch (InputException drawnOrMalformed) {
            return false;
        }
    }

    private @Nullable KeyUse optionUse(Entry entry) {
        List<Key> options = KeyCatalogue.of(entry.isGlobal() ? Key.Scope.RUN : Key.Scope.OBJECT);
        if (isMisspelt(entry.name(), options)) {
            return null;
        }
        for (Key key : options) {
            if (key.isNamed(entry.name())) {
                boolean overridden = entry.isGlobal()
                        && !key.path().equals("extends")
                        && configuration.option(entry.key()).orElseThrow() != entry;
                return overridden ? KeyUse.of(Status.IGNORED, entry, OVERRIDDEN) : use(key, entry);
            }
        }
        return null;
    }

    /** Whole families of options are ignored, and {@code simtime-limit} must not pass for one of {@code simtime-*}. */
    private static boolean isMisspelt(String name, List<Key> options) {
        return options.stream().noneMatch(key -> key.path().equals(name))
                && options.stream().anyMatch(key -> key.isRead() && Spelling.distance(name, key.path()) <= MOST_SLIPS);
    }

    private KeyUse withoutEffect(Entry entry) {
        if (mayMatchAnyModule(entry)) {
            return KeyUse.of(
                    Status.IGNORED,
                    entry,
                    layout.ned().isEmpty() ? OVERRIDDEN : "An earlier line, or a value in a NED file, overrides it.");
        } else if (entry.name().equals("typename")) {
            return KeyUse.of(Status.UNKNOWN, entry, "No submodule of the NED network takes its type from it.");
        } else if (DEBUGGING.contains(entry.name())) {
            return KeyUse.of(Status.IGNORED, entry, "It switches the log of Veins 4.");
        } else if (layout.inferredRoadside()
                .filter(rsu -> mayMatch(entry, rsu.keys()))
                .isPresent()) {
            return KeyUse.of(Status.IGNORED, entry, "There is no roadside unit.");
        } else if (layout.cellular().isAbsentFor(entry)) {
            return KeyUse.of(Status.IGNORED, entry, "No node has NicNrUu in its nicType.");
        } else if (entry.key().contains(".tls[") && layout.trafficLights().isEmpty()) {
            return KeyUse.of(Status.IGNORED, entry, "No traffic light gets a node.");
        } else if (entry.key().contains(".person[") && layout.persons().isEmpty()) {
            return KeyUse.of(Status.UNKNOWN, entry, "Persons get nodes once *.manager.personModuleType is set.");
        } else if (layout.declared().isPresent() && isForAbsentNode(entry)) {
            return KeyUse.of(Status.UNKNOWN, entry, NO_SUCH_NODE);
        } else if (entry.key().endsWith(".mobility.x") && !entry.value().equals("0")) {
            return KeyUse.of(
                    Status.UNSUPPORTED,
                    entry,
                    "The only nodes with a fixed place are *.rsu[i]. Rename it, or name the folder of the network's "
                            + "NED file with -n.");
        }
        List<KeyValues> modules = new ArrayList<>(List.of(layout.values()));
        layout.nodeVectors().forEach(vector -> modules.add(vector.keys()));
        modules.addAll(layout.cellular().allKeys());
        layout.inferredRoadside()
                .filter(vector -> entry.key().contains("rsu"))
                .ifPresent(vector -> modules.add(vector.keys()));
        return KeyUse.of(Status.UNKNOWN, entry, KeySuggestion.of(entry, modules));
    }

    private boolean mayMatchAnyModule(Entry entry) {
        return mayMatch(entry, layout.values())
                || layout.nodeVectors().stream().anyMatch(each -> mayMatch(entry, each.keys()))
                || layout.cellular().allKeys().stream().anyMatch(keys -> mayMatch(entry, keys))
                || isForOpenModule(entry);
    }

    private boolean isForOpenModule(Entry entry) {
        return !DEBUGGING.contains(entry.name())
                && openModules.stream().anyMatch(module -> configuration.mayMatch(entry, module.pathOf(entry)));
    }

    private static boolean isForAbsentNode(Entry entry) {
        return KeyCatalogue.KEYS.stream()
                .anyMatch(key ->
                        Key.Scope.RSU.includes(key.scope()) && entry.key().endsWith("." + key.path()));
    }

    private boolean mayMatch(Entry entry, KeyValues values) {
        return values.keys().stream()
                .filter(key -> NicTypes.mayMean(entry, key))
                .anyMatch(key -> configuration.mayMatch(entry, values.pathOf(key.path())));
    }
}
