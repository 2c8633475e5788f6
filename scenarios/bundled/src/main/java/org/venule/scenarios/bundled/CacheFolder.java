package org.venule.scenarios.bundled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/**
 * A folder of generated files. Each appears whole or not at all, so any number of runs may fill the folder at once, and
 * a file that was deleted is made again.
 */
public record CacheFolder(Path path) {
    /** Writes a file. It may leave others beside it, which are removed. */
    interface Generator {
        void write(Path file) throws IOException;
    }

    /** A folder in the user's cache, or a temporary one for this run if the cache cannot be written to. */
    public static CacheFolder inUserCache(String name) throws IOException {
        Path folder = userCache(System.getenv()).resolve("venule").resolve(name);
        if (folder.isAbsolute()
                && (folder.toFile().mkdirs() || Files.isDirectory(folder))
                && Files.isWritable(folder)) {
            return new CacheFolder(folder);
        }
        Path temporary = Files.createTempDirectory("venule-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary)));
        return new CacheFolder(temporary);
    }

    static Path userCache(Map<String, String> environment) {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            Path folder = Path.of(environment.getOrDefault(variable, ""));
            if (folder.isAbsolute()) {
                return folder;
            }
        }
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        return home.resolve(System.getProperty("os.name", "").startsWith("Mac") ? "Library/Caches" : ".cache");
    }

    /** The file of this name, generated first if it is missing. */
    Path provide(String name, Generator generator) throws IOException {
        Path file = path.resolve(name);
        if (!Files.exists(file)) {
            Path workshop = Files.createTempDirectory(path, "unfinished-");
            try {
                generator.write(workshop.resolve(name));
                Files.move(workshop.resolve(name), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(workshop);
            }
        }
        return file;
    }

    /** Deletes a folder of plain files as far as it can; what stays does no harm. */
    private static void delete(Path folder) {
        String[] names = folder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            folder.resolve(name).toFile().delete();
        }
        folder.toFile().delete();
    }
}
