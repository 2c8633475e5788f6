package org.venule.scenarios.coupling.veins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;

/** The folder of a built Veins 5.1 to 5.3, or of a study that carries one. */
public record VeinsInstallation(Path root) {
    private static final String OPTION = "--veins";
    private static final String GENERATED_HEADER = "veins/modules/messages/BaseFrame1609_4_m.h";

    /** Folders of Veins 4 and of those before it, which have no header with their version. */
    private static final List<String> BEFORE_VEINS_5 =
            List.of("src/veins/modules/mobility/traci", "src/modules/mobility/traci");

    /** @throws InputException if the plug-in cannot be built for this folder */
    public static VeinsInstallation at(Path folder) {
        String version;
        VeinsInstallation veins;
        try {
            String header = Files.readString(folder.resolve("src/veins/veins.h"), StandardCharsets.ISO_8859_1);
            version = number(header, "MAJOR") + "." + number(header, "MINOR");
            veins = new VeinsInstallation(folder.toRealPath());
        } catch (IOException e) {
            if (BEFORE_VEINS_5.stream().map(folder::resolve).anyMatch(Files::isDirectory)) {
                throw unsupported(folder, "4.7 or older");
            }
            throw new InputException(
                    OPTION,
                    folder + " is no Veins: it has no src/veins/veins.h",
                    "Name the folder that holds Veins' src and examples. That may be the study's own.");
        }
        if (!version.matches("5\\.[123]")) {
            throw unsupported(folder, version);
        }
        if (!Files.exists(veins.sources().resolve(GENERATED_HEADER))) {
            throw new InputException(
                    OPTION, "the Veins in " + folder + " has not been built", "Run ./configure and make there.");
        }
        RadioSources.requireUnchanged(veins.root);
        return veins;
    }

    private static InputException unsupported(Path folder, String version) {
        return new InputException(
                OPTION,
                folder + " is Veins " + version + ", and the plug-in is for 5.1 to 5.3",
                "Move the study to one of those. Without C++ of its own, it needs no Veins: try venule run.");
    }

    private static String number(String header, String part) {
        Matcher definition =
                Pattern.compile("#define VEINS_VERSION_" + part + "\\s+(\\d+)").matcher(header);
        return definition.find() ? definition.group(1) : "?";
    }

    Path sources() {
        return root.resolve("src");
    }

    /** Empty if Veins has no library at all, and so is part of the study's executable. */
    Optional<Path> library(BuildMode mode) {
        Optional<Path> library = find(mode);
        BuildMode other = mode == BuildMode.DEBUG ? BuildMode.RELEASE : BuildMode.DEBUG;
        if (library.isEmpty() && find(other).isPresent()) {
            throw new InputException(
                    OPTION,
                    "this is a " + mode + " run, but " + root + " has only a " + other + " library",
                    "Run make MODE=" + mode + " there, or make a " + other + " run: "
                            + (other == BuildMode.DEBUG ? "opp_run_dbg, with --debug" : "opp_run, without --debug")
                            + ".");
        }
        return library;
    }

    private Optional<Path> find(BuildMode mode) {
        return Stream.of(".so", ".dylib")
                .map(extension -> sources().resolve("libveins" + mode.librarySuffix() + extension))
                .filter(Files::exists)
                .findFirst();
    }
}
