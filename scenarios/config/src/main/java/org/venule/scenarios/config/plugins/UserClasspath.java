package org.venule.scenarios.config.plugins;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.text.TextFile;

/** Turns the entries of {@code --classpath} into a class loader. It writes no file. */
public final class UserClasspath {
    static final String OPTION = "--classpath";

    private static final int MOST_FILES = 100_000;
    private static final int MOST_SOURCES = 5_000;

    private final List<String> named = new ArrayList<>();
    private final List<Path> binaries = new ArrayList<>();
    private final Set<Path> sources = new LinkedHashSet<>();
    private final Set<String> classNames = new TreeSet<>();

    private UserClasspath(List<String> entries) throws IOException {
        for (String entry : split(entries)) {
            add(entry);
        }
    }

    /**
     * Compiles all sources together, against Venule and the other entries. They take precedence over class files of the
     * same name, which may be stale. The loader is meant to live as long as the process.
     *
     * @param entries each a jar, a folder of classes or sources, a {@code .java} file, or a list of those with the
     *     system's path separator
     * @throws InputException for an entry that is none of these, and for a source that does not compile
     */
    public static ClassLoader load(List<String> entries) {
        ClassLoader venule = UserClasspath.class.getClassLoader();
        if (entries.isEmpty()) {
            return venule;
        }
        try {
            return new UserClasspath(entries).loader(venule);
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(e);
        }
    }

    /** The sources, jars and class files that {@link #load} may use, in a fixed order. */
    public static List<Path> files(List<String> entries) {
        try {
            UserClasspath classpath = new UserClasspath(entries);
            List<Path> files = new ArrayList<>(classpath.sources);
            for (Path binary : classpath.binaries) {
                try (Stream<Path> walk = Files.walk(binary, FileVisitOption.FOLLOW_LINKS)) {
                    walk.filter(file -> file.equals(binary) || file.toString().endsWith(".class"))
                            .filter(Files::isRegularFile)
                            .sorted()
                            .forEach(files::add);
                }
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(e);
        }
    }

    /** The file of Venule's own class with this full name, if there is one. */
    static @Nullable URL venulesClass(String name) {
        return name.startsWith("org.venule.")
                ? UserClasspath.class.getClassLoader().getResource(name.replace('.', '/') + ".class")
                : null;
    }

    static InputException unreadable(Exception cause) {
        return new InputException(OPTION, "cannot read " + cause.getMessage(), "Check the names and the permissions.");
    }

    /** The single entries in a list that may hold lists with the system's path separator. */
    public static List<String> split(List<String> entries) {
        return entries.stream()
                .flatMap(entry -> !entry.contains(File.pathSeparator) || new File(entry).exists()
                        ? Stream.of(entry)
                        : Stream.of(entry.split(File.pathSeparator)).filter(part -> !part.isEmpty()))
                .toList();
    }

    private void add(String name) throws IOException {
        Path path = TextFile.resolve(Path.of(""), name, OPTION).normalize();
        named.add(path.toAbsolutePath().toString());
        if (name.isEmpty() || !Files.exists(path)) {
            throw new InputException(
                    OPTION,
                    "there is no file or folder '" + name + "'",
                    "Name a jar, a folder or a .java file, relative to the current folder.");
        } else if (Files.isDirectory(path)) {
            binaries.add(path);
            addSourcesIn(path);
        } else if (name.endsWith(".java")) {
            sources.add(path);
        } else {
            binaries.add(checkedJar(path));
        }
    }

    private void addSourcesIn(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            files = walk.limit(MOST_FILES + 1).sorted().toList();
        }
        files.stream()
                .filter(file -> isSource(folder.relativize(file)))
                .filter(Files::isRegularFile)
                .forEach(sources::add);
        files.forEach(file -> noteIfClass(folder.relativize(file).toString().replace(File.separatorChar, '/')));
        if (files.size() > MOST_FILES || sources.size() > MOST_SOURCES) {
            throw new InputException(
                    OPTION,
                    folder.toAbsolutePath() + " holds more than " + MOST_FILES + " files or " + MOST_SOURCES
                            + " sources",
                    "Name the folder of your classes alone, or build a jar.");
        }
    }

    /**
     * Hidden files and folders hold editors' backups and the like. A module declaration would hide Venule's classes.
     */
    private static boolean isSource(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".")) {
                return false;
            }
        }
        return relative.toString().endsWith(".java") && !relative.endsWith("module-info.java");
    }

    private void noteIfClass(String file) {
        if (file.endsWith(".class")) {
            classNames.add(file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
        }
    }

    private Path checkedJar(Path file) throws IOException {
        try (ZipFile jar = new ZipFile(file.toFile())) {
            jar.stream().forEach(entry -> noteIfClass(entry.getName()));
            return file;
        } catch (ZipException e) {
            throw new InputException(
                    OPTION,
                    file + " is neither a jar nor a .java file",
                    "For a .class file, name the folder at the root of its package.");
        }
    }

    private ClassLoader loader(ClassLoader parent) throws IOException {
        URL[] urls = new URL[binaries.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = binaries.get(i).toUri().toURL();
        }
        Map<String, byte[]> compiled = sources.isEmpty() ? Map.of() : compile();
        classNames.addAll(compiled.keySet());
        return new UserClassLoader(named, urls, compiled, classNames, parent);
    }

    /** The check comes first because a runtime without the compiler may lack its interfaces too. */
    private Map<String, byte[]> compile() throws IOException {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new InputException(
                    OPTION,
                    sources.iterator().next() + " needs compiling, but the Java in " + System.getProperty("java.home")
                            + " has no compiler",
                    "Run Venule on a JDK, or compile your classes elsewhere and pass a jar.");
        }
        return SourceCompiler.compile(sources, binaries);
    }
}
