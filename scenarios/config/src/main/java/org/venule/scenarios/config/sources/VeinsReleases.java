package org.venule.scenarios.config.sources;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.text.TextFile;

/**
 * Tells whether a C++ file is that of a release of Veins, from 4a1 on. Comments, blanks, line ends and the encoding do
 * not count. The resource {@code veins-releases.txt} has a digest of each file, and none of Veins' text.
 */
public final class VeinsReleases {
    private static final int DIGEST_DIGITS = 12;

    /** By the name of a file and its digest, the latest release that has it. */
    private static final Map<String, Map<String, String>> RELEASES = read();

    private VeinsReleases() {}

    /** The latest release, such as {@code 5.3.1}, that has a file of this name and content. */
    public static Optional<String> releaseOf(Path file) {
        Map<String, String> known = RELEASES.get(String.valueOf(file.getFileName()));
        return known == null
                ? Optional.empty()
                : Optional.ofNullable(known.get(digest(TextFile.read(file, file.toString()))));
    }

    /** Whether some release has a file of this name. */
    public static boolean hasFile(String name) {
        return RELEASES.containsKey(name);
    }

    /**
     * The C++ files below a folder that no release of one major version has: edited ones, and added ones. Those that
     * the message compiler writes are left out.
     *
     * @return paths relative to the folder, sorted
     */
    public static List<Path> foreignFiles(Path folder, int majorVersion) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file ->
                            CppText.isHandWrittenCpp(String.valueOf(file.getFileName())) && Files.isRegularFile(file))
                    .filter(file -> !releaseOf(file).orElse("").startsWith(Integer.toString(majorVersion)))
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder.toString(), "cannot list the sources: " + e, "Check the folder.");
        }
    }

    static String digest(String source) {
        return DigestUtils.sha256Hex(CppText.essence(source)).substring(0, DIGEST_DIGITS);
    }

    private static Map<String, Map<String, String>> read() {
        Map<String, Map<String, String>> releases = new HashMap<>();
        for (String line :
                TextFile.resource(VeinsReleases.class, "veins-releases.txt").split("\\R")) {
            String[] words = line.split("[ =]", -1);
            for (int i = 1; i + 1 < words.length && !line.startsWith("#"); i += 2) {
                releases.computeIfAbsent(words[0], name -> new HashMap<>()).put(words[i + 1], words[i]);
            }
        }
        return releases;
    }
}
