package org.venule.scenarios.run.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;

/**
 * The folder of one run or comparison, which no other may use meanwhile. Results that are overwritten stay until the
 * new ones are ready. Files of other names are never touched.
 */
public final class ResultFolder implements AutoCloseable {
    public static final String SUMMARY = "summary.json";
    public static final String SCALARS = CsvFiles.SCALARS;
    public static final String DELIVERY = "pdr-by-distance.csv";
    public static final String DELIVERY_BY_NIC = "delivery-by-nic.csv";
    public static final String MEASURES_BY_DISTANCE = "measures-by-distance.csv";
    public static final String MEASURES_BY_MESSAGE = "measures-by-message.csv";
    public static final String MEASURES_BY_PLACE = "measures-by-place.csv";
    public static final String REPLAY = "replay.json";
    public static final String SUMO_LOG = "sumo.log";
    public static final String STUDY_LOG = "log.txt";
    public static final String STUDY_FAILURE = "failed.txt";
    public static final String REPORT = "report.html";
    public static final String COMPARISON = "comparison.csv";
    public static final String COMPARISON_PLOT = "comparison.svg";

    /** The summary is the first to go and the last to come, so it never describes the files of another run. */
    private static final List<String> RESULTS = List.of(
            SUMMARY,
            DELIVERY,
            DELIVERY_BY_NIC,
            MEASURES_BY_DISTANCE,
            MEASURES_BY_MESSAGE,
            MEASURES_BY_PLACE,
            REPLAY,
            SUMO_LOG,
            REPORT,
            COMPARISON,
            COMPARISON_PLOT,
            OmnetppFiles.SCALARS,
            OmnetppFiles.VECTORS,
            CsvFiles.SCALARS,
            CsvFiles.VECTORS);

    private static final String LOCK = ".running";
    private static final int LONGEST_NAME = 80;

    private final Path path;
    private final boolean isNew;
    private final boolean overwrite;
    private final FileChannel lock;
    private boolean isTemporary;

    /** The names that are this run's to write and to delete. */
    private final Set<String> claimed = new LinkedHashSet<>();

    /** The same in any case, with the names that a study adds. */
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** The files that are whole and wait for their names. */
    private final Queue<Path> unnamed = new ArrayDeque<>();

    private boolean defersNames;

    private ResultFolder(Path path, boolean isNew, boolean overwrite) {
        this.path = path;
        this.isNew = isNew;
        this.overwrite = overwrite;
        lock = lock(path, LOCK, "another run is writing to this folder", "Name another folder with --out.");
        taken.addAll(RESULTS);
        taken.addAll(List.of(STUDY_LOG, STUDY_FAILURE));
    }

    /** Takes the folder that the user has named, and makes it if need be. */
    public static ResultFolder at(Path path, boolean overwrite) {
        ResultFolder folder = new ResultFolder(path, !Files.isDirectory(path), overwrite);
        try {
            RESULTS.forEach(folder::claim);
        } catch (InputException occupied) {
            folder.close();
            throw occupied;
        }
        return folder;
    }

    /** Makes the first of {@code NAME-1}, {@code NAME-2} and so on that does not exist in {@code parent}. */
    public static ResultFolder fresh(Path parent, String name) {
        String safe = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("[^A-Za-z0-9_-]", "_");
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            for (int number = 1; ; number++) {
                try {
                    return new ResultFolder(Files.createDirectory(parent.resolve(safe + "-" + number)), true, false);
                } catch (FileAlreadyExistsException taken) {
                    // Trying to make it is the only test that two runs cannot both pass.
                }
            }
        } catch (IOException e) {
            throw unusable(parent, e);
        }
    }

    /** A folder for results that nobody wants, of runs that must cost what real ones do. Closing deletes them. */
    public static ResultFolder temporary() {
        try {
            ResultFolder folder = at(Files.createTempDirectory("venule-scratch"), true);
            folder.isTemporary = true;
            return folder;
        } catch (IOException e) {
            throw new RunException("No temporary folder could be made: " + e, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Begins a file in this folder. An earlier one of that name is refused, unless it is to be overwritten. */
    public OutputFile create(String name) {
        claim(name);
        return new OutputFile(path.resolve(name), this::name);
    }

    /** Writes a whole file, as {@link #create} would. */
    public void write(String name, String text) {
        create(name).text(text).commit();
    }

    static boolean isOfEveryRun(String name) {
        return RESULTS.stream().anyMatch(name::equalsIgnoreCase);
    }

    static RunException nameIsTaken(String name) {
        return new RunException("An application writes a file " + name
                + ", but another file of the run has that name.\n  Give it another name.");
    }

    /** Takes a name for a file of the applications. Some file systems ignore case, so this does too. */
    Path reserve(String name) {
        if (taken.contains(name)) {
            throw nameIsTaken(name);
        }
        try {
            claim(name);
        } catch (InputException occupied) {
            // Or the earlier file would be deleted when the results so far are saved.
            claimed.remove(name);
            throw occupied;
        }
        return path.resolve(name);
    }

    /** Lets the files that are committed from now on stay parts until {@link #replaceEarlierResults}. */
    public void deferNames() {
        defersNames = true;
    }

    /** Deletes the results of an earlier run, and gives the deferred files their names. */
    public void replaceEarlierResults() {
        deleteEarlierResults();
        defersNames = false;
        while (!unnamed.isEmpty()) {
            name(unnamed.remove());
        }
    }

    /** The part of this file is whole. */
    void name(Path file) {
        if (defersNames) {
            unnamed.add(file);
        } else {
            OutputFile.name(file);
        }
    }

    /** Deletes the results of an earlier run, so that none of them stays among the new ones. */
    public void deleteEarlierResults() {
        for (String name : claimed) {
            try {
                Files.deleteIfExists(path.resolve(name));
            } catch (IOException e) {
                throw OutputFile.failure(path.resolve(name), e);
            }
        }
    }

    /** Frees the folder, and removes it if it was made for this run and is empty. */
    @Override
    public void close() {
        unnamed.forEach(file -> OutputFile.partOf(file).toFile().delete());
        if (isTemporary) {
            deleteEarlierResults();
        }
        try (lock) {
            Files.deleteIfExists(path.resolve(LOCK));
        } catch (IOException e) {
            // The lock ends with the process, whether or not its file stays.
        }
        if (isNew || isTemporary) {
            path.toFile().delete();
        }
    }

    /** Makes the folder if need be, and locks a file in it until the result is closed or this process ends. */
    public static FileChannel lock(Path folder, String name, String problemIfTaken, String remedy) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            FileChannel lock =
                    FileChannel.open(folder.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isTaken(lock)) {
                lock.close();
                throw new InputException(folder.toString(), problemIfTaken, remedy);
            }
            return lock;
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    /** Locks the file, or tells that somebody else has. On a file system without locks nobody has. */
    private static boolean isTaken(FileChannel lock) {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException byThisProcess) {
            return true;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    /** Refuses an earlier file of this name now, and not only when the new one is written. */
    public void claim(String name) {
        taken.add(name);
        if (claimed.add(name) && !overwrite && Files.exists(path.resolve(name))) {
            throw new InputException(
                    path.toString(),
                    "this folder holds the results of an earlier run (" + name + ")",
                    "Name another folder with --out, or add --overwrite.");
        }
    }

    /** Says why a folder could not be made or locked. */
    private static RuntimeException unusable(Path path, IOException cause) {
        if (OutputFile.saysDiskIsFull(cause)) {
            return OutputFile.failure(path, cause);
        }
        return new InputException(
                path.toString(),
                cause instanceof FileAlreadyExistsException
                        ? "this is a file, not a folder"
                        : "no results can be written here (" + cause.getMessage() + ")",
                "Name a folder that you may write to with --out.");
    }
}
