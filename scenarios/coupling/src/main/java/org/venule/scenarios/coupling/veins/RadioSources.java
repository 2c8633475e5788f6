package org.venule.scenarios.coupling.veins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.scenarios.bundled.CacheFolder;
import org.venule.scenarios.config.sources.VeinsReleases;

/** Makes sure that the code of Veins which Venule stands in for is that of a release. */
final class RadioSources {
    /** Below {@code src/veins}. */
    private static final List<String> FOLDERS = List.of(
            "modules/mac",
            "modules/phy",
            "modules/analogueModel",
            "modules/obstacle",
            "modules/utility",
            "base/modules",
            "base/phyLayer",
            "base/toolbox",
            "base/connectionManager");

    /** The rest of {@code modules/utility} and {@code base/modules} serves applications. */
    private static final String AMONG_OTHERS = "Consts80211p\\.h|ConstsPhy\\.h|(BBoxLookup|BaseMacLayer)\\..*";

    private RadioSources() {}

    /** Reading the sources takes a tenth of a second, so the user's cache remembers those that have passed. */
    static void requireUnchanged(Path veinsRoot) {
        List<Path> folders = FOLDERS.stream()
                .map(veinsRoot.resolve("src/veins")::resolve)
                .filter(Files::isDirectory)
                .toList();
        try {
            String listing = listingOf(folders);
            Path passed =
                    CacheFolder.inUserCache("veins-sources").path().resolve(Integer.toHexString(veinsRoot.hashCode()));
            if (!Files.exists(passed) || !Files.readString(passed).equals(listing)) {
                compareWithReleases(veinsRoot, folders);
                Files.writeString(passed, listing);
            }
        } catch (IOException | UncheckedIOException withoutCache) {
            compareWithReleases(veinsRoot, folders);
        }
    }

    /** The time of a file's last change of status is one that no copy and no archive can set back. */
    private static String listingOf(List<Path> folders) throws IOException {
        StringBuilder listing = new StringBuilder();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.toList()) {
                    FileTime changed = (FileTime) Files.getAttribute(file, "unix:ctime");
                    listing.append(changed.to(TimeUnit.NANOSECONDS) + " " + file + "\n");
                }
            }
        }
        return listing.toString();
    }

    /** A file that a study has added does nothing by itself. The plug-in refuses it where it is used. */
    private static void compareWithReleases(Path veinsRoot, List<Path> folders) {
        String edited = folders.stream()
                .flatMap(
                        folder -> VeinsReleases.foreignFiles(folder, 5).stream().map(folder::resolve))
                .filter(RadioSources::isOfTheRadio)
                .map(file -> veinsRoot.relativize(file).toString())
                .collect(Collectors.joining(", "));
        if (!edited.isEmpty()) {
            throw new InputException(
                    veinsRoot.toString(),
                    "the MAC or the PHY of this Veins differs from every release, in " + edited,
                    "Venule would compute a release's radio and ignore these changes. Undo them, or use plain Veins.");
        }
    }

    private static boolean isOfTheRadio(Path file) {
        String name = String.valueOf(file.getFileName());
        Path folder = file.resolveSibling(".").normalize();
        return folder.endsWith("utility") || folder.endsWith("base/modules")
                ? name.matches(AMONG_OTHERS)
                : VeinsReleases.hasFile(name);
    }
}
