package org.venule.scenarios.tools.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.venule.core.failure.RunException;
import org.venule.scenarios.run.results.FormatVersion;
import org.venule.scenarios.run.results.ResultFolder;

/**
 * Finds a run's measures by distance. They are in each file {@code *-by-distance.csv} or {@code *-by-message.csv} that
 * has the columns of {@code measures-by-distance.csv}, so those of services and applications are found like Venule's.
 */
public final class MeasureTables {
    private static final String COLUMNS = "nic distance_m measure value n";
    private static final List<String> OWN_FILES =
            List.of(ResultFolder.MEASURES_BY_DISTANCE, ResultFolder.MEASURES_BY_MESSAGE, "warnings-by-distance.csv");

    private MeasureTables() {}

    /** Each table as rows of text, of which the first is the header. */
    public static List<List<List<String>>> in(Path folder) {
        StoredFiles stored = new StoredFiles(folder);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches(".*-by-(distance|message)\\.csv"))
                    .filter(name -> isTable(folder.resolve(name), name))
                    .sorted()
                    .map(name -> stored.table(name, FormatVersion.SUMMARY, "distance_m|value|n", COLUMNS))
                    .toList();
        } catch (IOException e) {
            throw new RunException(folder + " could not be read: " + e);
        }
    }

    /** An application's file of such a name may be of another kind, and then has few of the columns. */
    private static boolean isTable(Path file, String name) {
        if (OWN_FILES.contains(name)) {
            return true;
        }
        List<String> header = CsvTable.header(file);
        boolean lacksAtMostOne = Stream.of(COLUMNS.split(" "))
                        .filter(column -> !header.contains(column))
                        .count()
                <= 1;
        return lacksAtMostOne || (header.contains("measure") && StoredFiles.resembles(header, COLUMNS));
    }
}
