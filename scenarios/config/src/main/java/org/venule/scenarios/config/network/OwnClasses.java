package org.venule.scenarios.config.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.venule.core.builtin.Applications;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.sources.CppClasses;
import org.venule.scenarios.config.sources.VeinsReleases;
import org.venule.scenarios.language.ned.NedModule;

/**
 * The classes that a study has written or changed in C++, and that this run would need. Venule must not run its own in
 * their place unless {@code useBuiltIn} says so.
 */
public final class OwnClasses {
    /** What Veins' applications extend, the nearest first. The first two are one class, in Veins 5 and in Veins 4. */
    private static final List<String> APPLICATION_BASES =
            List.of("DemoBaseApplLayer", "BaseWaveApplLayer", "BaseApplLayer", "BaseLayer");

    private static final List<String> NIC_80211P = List.of(
            "Mac1609_4",
            "BaseMacLayer",
            "PhyLayer80211p",
            "BasePhyLayer",
            "Decider80211p",
            "BaseDecider",
            "NistErrorRate",
            "ChannelInfo",
            "ChannelAccess",
            "PhyUtils",
            "SignalUtils",
            "Consts80211p",
            "ConstsPhy");
    private static final List<String> AROUND_THE_NODES = List.of(
            "TraCIScenarioManager",
            "TraCIMobility",
            "BaseMobility",
            "BaseConnectionManager",
            "ConnectionManager",
            "ObstacleControl",
            "VehicleObstacleControl");

    /** Venule's applications are those of Veins 4.6 and later. */
    private static final Set<String> OLDER_RELEASES = Set.of("4a1", "4a2", "4.3", "4.4");

    /** What settles a finding, beside {@code venule veins}. */
    private enum Remedy {
        PORT,
        PORT_OR_BUILT_IN,
        MOVE
    }

    private record Finding(String where, String problem, Remedy remedy) {}

    private final CppClasses cpp;
    private final Set<String> builtInIsMeant;
    private final Warnings warnings;
    private final Map<String, Finding> found = new LinkedHashMap<>();

    public OwnClasses(CppClasses cpp, NetworkLayout layout, Warnings warnings) {
        this.cpp = cpp;
        this.warnings = warnings;
        builtInIsMeant =
                Set.copyOf(List.of(layout.values().get("useBuiltIn").text().split("[\\s,]+", -1)));
        for (String name : AROUND_THE_NODES) {
            edited(name)
                    .ifPresent(file -> warnings.add(
                            file.toString(),
                            "this is not Veins' own " + name + ", and its changes have no effect in Venule."));
        }
        layout.declared().ifPresent(network -> network.foreign().forEach(this::cannotBuild));
        for (NodeVector vector : layout.nodeVectors()) {
            vector.knownParts().forEach(parts -> parts.foreign().forEach(this::cannotBuild));
            if (!cpp.isEmpty() && layout.declared().isPresent() && vector.leavesApplicationOpen()) {
                warnings.add(
                        vector.name(),
                        "nothing sets its applType, so it runs Venule's default. Set it, or choose a config that "
                                + "does with -c.");
            }
        }
    }

    private Optional<Path> edited(String className) {
        return builtInIsMeant.contains(className) ? Optional.empty() : cpp.ownFile(className);
    }

    /** Notes a class that Venule has built in, if the study has changed it. */
    public synchronized void needsBuiltIn(String className) {
        edited(className)
                .ifPresent(file -> found.putIfAbsent(
                        className,
                        new Finding(
                                file.toString(),
                                className + " differs from that of every Veins release",
                                Remedy.PORT_OR_BUILT_IN)));
    }

    public synchronized void needsBuiltInApplication(String className) {
        needsBuiltIn(className);
        List<String> bases = editedBases(className);
        if (!bases.isEmpty()) {
            // A port of the base class alone would not do: the built-in application does not extend it.
            found.putIfAbsent(
                    className,
                    new Finding(
                            edited(bases.get(0)).orElseThrow().toString(),
                            className + " inherits the changes of " + bases.get(0),
                            Remedy.PORT));
        }
        noteBases(className, bases, true);
        cpp.releaseOf(className)
                .filter(release -> OLDER_RELEASES.contains(release) && !builtInIsMeant.contains(className))
                .ifPresent(release -> warnings.add(
                        className, "the study has that of Veins " + release + ", and Venule runs that of Veins 5."));
    }

    /** Whether the study has changed a built-in application, or one of its base classes. */
    public boolean hasEditedApplication(String className) {
        return edited(className).isPresent() || !editedBases(className).isEmpty();
    }

    /** The study's own and changed classes that an application extends, the nearest first. */
    private List<String> editedBases(String application) {
        List<String> line = new ArrayList<>(List.of(application));
        for (int i = 0; i < line.size(); i++) {
            directBases(line.get(i)).stream()
                    .filter(base -> !line.contains(base))
                    .forEach(line::add);
        }
        return line.stream().skip(1).filter(base -> edited(base).isPresent()).toList();
    }

    private List<String> directBases(String className) {
        List<String> declared = edited(className).isPresent() ? cpp.basesOf(className) : List.of();
        if (!declared.isEmpty()) {
            return declared;
        } else if (APPLICATION_BASES.contains(className)) {
            return APPLICATION_BASES.subList(
                    Math.max(2, APPLICATION_BASES.indexOf(className) + 1), APPLICATION_BASES.size());
        }
        return Applications.BASIC.names().contains(className) ? APPLICATION_BASES : List.of();
    }

    private void noteBases(String application, List<String> bases, boolean isBuiltIn) {
        for (String base : bases) {
            boolean isVeins = VeinsReleases.hasFile(base + ".h");
            Finding finding = new Finding(
                    edited(base).orElseThrow().toString(),
                    base + ", which " + application + " extends, "
                            + (isVeins ? "differs from that of every Veins release" : "is the study's own"),
                    isBuiltIn && isVeins ? Remedy.PORT_OR_BUILT_IN : Remedy.PORT);
            found.merge(
                    base,
                    finding,
                    (first, next) ->
                            first.remedy() == Remedy.PORT && next.remedy() == Remedy.PORT_OR_BUILT_IN ? next : first);
        }
    }

    public void needsBuiltInNic() {
        NIC_80211P.forEach(this::needsBuiltIn);
    }

    /** Notes an application that neither Venule nor the class path has. Tells whether the study has it. */
    public synchronized boolean needs(ApplicationChoice application) {
        String name = application.className();
        Optional<Path> file = cpp.ownFile(name);
        if (file.isEmpty() && !application.isDeclared()) {
            return false;
        }
        String where = file.map(Path::toString).orElse(application.where());
        found.putIfAbsent(name, new Finding(where, name + " is the study's own, and has no Java class", Remedy.PORT));
        noteBases(name, editedBases(name), false);
        return true;
    }

    /** Notes a module for which no Java class can stand in. */
    private void cannotBuild(NedModule module) {
        String name = module.className();
        found.putIfAbsent(
                name,
                new Finding(
                        cpp.ownFile(name).map(Path::toString).orElse(module.where()),
                        "Venule cannot build " + module.path() + ", which is a " + name + ". Give it Veins' usual type",
                        Remedy.MOVE));
    }

    public synchronized boolean isEmpty() {
        return found.isEmpty();
    }

    /** Throws an error that names all classes which have been noted, if there is any. */
    public synchronized void refuseIfAny() {
        List<Finding> findings = new ArrayList<>(found.values());
        if (findings.isEmpty()) {
            return;
        }
        Finding first = findings.remove(0);
        throw new InputException(
                first.where(),
                first.problem()
                        + findings.stream()
                                .map(next -> "\n" + next.where() + ": " + next.problem())
                                .collect(Collectors.joining()),
                remedies());
    }

    private String remedies() {
        String ported = namesWith(EnumSet.of(Remedy.PORT, Remedy.PORT_OR_BUILT_IN), ", ");
        String moved = namesWith(EnumSet.of(Remedy.MOVE), ", ");
        String builtIn = namesWith(EnumSet.of(Remedy.PORT_OR_BUILT_IN), " ");
        List<String> inJava = new ArrayList<>();
        if (!ported.isEmpty()) {
            inJava.add("port " + ported + " to Java (docs/applications.md) and pass that with --classpath");
        }
        boolean changesRadio = NIC_80211P.stream().anyMatch(found::containsKey);
        if (changesRadio) {
            inJava.add("name the port of the MAC and PHY in nicType (docs/extending.md)");
        }
        if (!moved.isEmpty()) {
            inJava.add("move what " + moved + " does into a Java application");
        }
        return "Run the study's C++ with "
                + (changesRadio ? "plain Veins, since 'venule veins' replaces the radio" : "'venule veins'")
                + ",\n  or " + String.join(",\n    and ", inJava)
                + (builtIn.isEmpty()
                        ? "."
                        : ",\n  or, if Venule's own is meant, set *.useBuiltIn = \"" + builtIn + "\".");
    }

    private String namesWith(Set<Remedy> remedies, String separator) {
        return found.entrySet().stream()
                .filter(each -> remedies.contains(each.getValue().remedy()))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(separator));
    }
}
