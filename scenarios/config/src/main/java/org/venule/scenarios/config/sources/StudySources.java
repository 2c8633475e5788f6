package org.venule.scenarios.config.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.keys.TypeNames;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ned.NedLibrary;
import org.venule.scenarios.language.ned.NedNetwork;
import org.venule.scenarios.language.ned.NedType;
import org.venule.scenarios.language.text.Spelling;

/**
 * The NED and C++ around a scenario's ini file.
 *
 * @param ned empty if there are no NED files
 * @param declaresNetwork whether a NED file has the network. If not, the keys imply it, and the files only give types.
 */
public record StudySources(Optional<NedNetwork> ned, boolean declaresNetwork, CppClasses cpp) {
    public static final StudySources NONE = new StudySources(Optional.empty(), false, new CppClasses(List.of()));

    private static final String VEINS_SCENARIO = "org.car2x.veins.nodes.Scenario";

    public static StudySources read(ScenarioSource source, Configuration configuration, Warnings warnings) {
        List<Entry> paths = new ArrayList<>(configuration.entries());
        paths.removeIf(entry -> !entry.key().equals("ned-path"));
        if (!source.isUsersIniFile() && paths.isEmpty()) {
            return NONE;
        }
        String variable = System.getenv("NEDPATH");
        if (variable != null && !variable.isBlank()) {
            paths.add(new Entry("ned-path", variable, "NEDPATH", Path.of("")));
        }
        StudyTree tree = StudyTree.around(source.file(), paths, warnings::add);
        CppClasses cpp = new CppClasses(tree.cppFiles());
        if (tree.nedFiles().isEmpty()) {
            return new StudySources(Optional.empty(), false, cpp);
        }
        NedLibrary library = new NedLibrary(tree.nedFiles(), KeyCatalogue.builtInNed());
        Optional<Entry> line = configuration.option("network");
        Optional<NedType> named =
                line.flatMap(name -> library.network(name.unquoted(), name.directory(), name.where()));
        if (named.isEmpty()) {
            checkInferenceIsMeant(line, library.networksIn(source.file().resolveSibling("")), source, warnings);
        }
        Optional<NedType> declared = named.filter(type -> type.file().isPresent());
        NedType type = declared.or(() -> library.find(VEINS_SCENARIO, "")).orElseThrow();
        return new StudySources(Optional.of(new NedNetwork(library, type, configuration)), declared.isPresent(), cpp);
    }

    /** @param beside the networks that the ini file's own folder declares */
    private static void checkInferenceIsMeant(
            Optional<Entry> line, List<String> beside, ScenarioSource source, Warnings warnings) {
        if (line.isPresent()) {
            String name = line.get().unquoted();
            Optional<String> meant = Spelling.near(TypeNames.withoutPackage(name), beside);
            if (meant.isPresent()) {
                throw line.get().refuse("no NED file declares this network", "Did you mean " + meant.get() + "?");
            }
            warnings.add(
                    line.get().where(),
                    "no NED file declares the network " + name
                            + ", so it is inferred from the keys. Name the folder of its file with -n.");
        } else if (!beside.isEmpty()) {
            warnings.add(
                    source.file().toString(),
                    "it names no network, so that is inferred from the keys. For one of a NED file, set network = "
                            + String.join(" or ", beside) + ".");
        }
    }

    /** The NED files that the run has needed so far. */
    public List<Path> nedFiles() {
        return ned.map(network -> network.library().filesRead()).orElse(List.of());
    }
}
