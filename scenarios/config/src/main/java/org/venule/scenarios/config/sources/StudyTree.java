package org.venule.scenarios.config.sources;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.text.TextFile;

/**
 * The NED and C++ files that belong to an ini file: those on the NED path, in the ini file's folder, and in the project
 * around it. Projects within those folders, hidden folders and those for output are left out.
 */
public final class StudyTree {
    private static final int MAX_ENTRIES = 50_000;
    private static final int MAX_LEVELS_UP = 5;
    private static final String NED_FOLDERS = ".nedfolders";
    private static final List<String> PROJECT_FILES = List.of(NED_FOLDERS, ".oppbuildspec", ".cproject");
    private static final Set<String> PASSED_OVER = Set.of("out", "results", "target", "node_modules");

    private final List<Path> nedFiles = new ArrayList<>();
    private final List<Path> cppFiles = new ArrayList<>();
    private final Set<Path> visited = new HashSet<>();
    private int entries;
    private boolean skipsOtherStudies;

    private StudyTree() {}

    /**
     * @param nedPaths the lines that list folders, as {@code ned-path} does
     * @param warnings takes the place and the text of each warning
     */
    public static StudyTree around(Path iniFile, List<Entry> nedPaths, BiConsumer<String, String> warnings) {
        StudyTree tree = new StudyTree();
        Path home = iniFile.resolveSibling("");
        tree.collect(home, true);
        for (Entry line : nedPaths) {
            // A colon after a single letter is that of a drive.
            for (String name : line.unquoted().split(";|(?<!^[A-Za-z]|;[A-Za-z]):|:(?![/\\\\])", -1)) {
                Path folder = TextFile.resolve(line.directory(), name.strip(), line.where());
                if (Files.isDirectory(folder)) {
                    tree.collect(folder, true);
                } else if (!name.matches("(?is).*veins.*")) {
                    warnings.accept(line.where(), "there is no folder " + folder + " with NED files.");
                }
            }
        }
        projectOf(home).ifPresent(tree::collectProject);
        if (tree.entries > MAX_ENTRIES) {
            warnings.accept(
                    iniFile.toString(),
                    "only " + MAX_ENTRIES + " files around it were searched for NED and C++. "
                            + "Give the study a folder of its own.");
        }
        return tree;
    }

    /** The nearest folder that the OMNeT++ IDE, the usual layout or Git marks as a project. */
    private static Optional<Path> projectOf(Path home) {
        Path folder = home.toAbsolutePath().normalize();
        Path usersHome = Path.of(System.getProperty("user.home"));
        Path relative = home;
        String below = "";
        for (int level = 0; level <= MAX_LEVELS_UP && folder != null && !folder.equals(usersHome); level++) {
            Path shown = relative.normalize();
            shown = shown.toAbsolutePath().normalize().equals(folder) ? shown : folder;
            if (isProject(folder)
                    || Files.exists(folder.resolve(".git"))
                    || below.equals("simulations")
                    || below.matches("examples|sim") && Files.isDirectory(folder.resolve("src"))) {
                return Optional.of(shown);
            }
            below = String.valueOf(folder.getFileName());
            folder = folder.getParent();
            relative = relative.resolve("..");
        }
        return Optional.empty();
    }

    private static boolean isProject(Path folder) {
        return PROJECT_FILES.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
    }

    private void collectProject(Path project) {
        Path list = project.resolve(NED_FOLDERS);
        boolean isListed = Files.isRegularFile(list);
        if (isListed) {
            TextFile.read(list, list.toString())
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("-"))
                    .forEach(line -> collect(TextFile.resolve(project, line.strip(), list.toString()), true));
        }
        skipsOtherStudies = !isProject(project);
        collect(project, !isListed);
    }

    /** Breadth first, so that the nearer of two files comes first. */
    private void collect(Path root, boolean withNed) {
        Deque<Path> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty() && entries <= MAX_ENTRIES) {
            for (Path entry : firstListing(open.remove())) {
                String name = String.valueOf(entry.getFileName());
                entries++;
                if (name.startsWith(".")) {
                    continue;
                } else if (Files.isDirectory(entry)) {
                    if (!PASSED_OVER.contains(name)
                            && !isProject(entry)
                            && !(skipsOtherStudies && isOtherWork(entry))) {
                        open.add(entry);
                    }
                } else if (withNed && name.endsWith(".ned") && Files.isRegularFile(entry)) {
                    nedFiles.add(entry.normalize());
                } else if (CppText.isHandWrittenCpp(name) && Files.isRegularFile(entry)) {
                    cppFiles.add(entry.normalize());
                }
            }
        }
    }

    /** A repository may hold several studies, and Java. */
    private static boolean isOtherWork(Path folder) {
        return Files.exists(folder.resolve("omnetpp.ini")) || Files.exists(folder.resolve("pom.xml"));
    }

    /** Empty for a folder that has been listed before, or that cannot be read. */
    private List<Path> firstListing(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            return visited.add(folder.toRealPath())
                    ? listing.limit(MAX_ENTRIES + 1L).sorted().toList()
                    : List.of();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** In the order in which they count. */
    public List<Path> nedFiles() {
        return List.copyOf(nedFiles);
    }

    public List<Path> cppFiles() {
        return List.copyOf(cppFiles);
    }
}
