package org.venule.scenarios.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.run.fixtures.WrittenFiles;

class ReportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFformat_version,strategy,kernel,wall_s,speedup\r\n\"1\",sync,unison,0.25,1\r\n,,,,\r\n",
                "sep=,\nformat_version,strategy,kernel,wall_s,speedup\n1,sync,unison,0.25,1\n",
                "format_version;strategy;kernel;wall_s;speedup\n1;sync;unison;0,25;1\n",
                "format_version\tstrategy\tkernel\twall_s\tspeedup\n1\tsync\tunison\t0.25\t1"
            })
    void aTableMayHaveBeenThroughASpreadsheet(String table) throws IOException {
        Files.writeString(folder.resolve("comparison.csv"), table);

        Report.write(folder);

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("\"speedup\"],[\"1\",\"sync\",\"unison\",\"0.25\",\"1\"]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,sync,unison,"1,234.5",1 | comparison.csv:3: wall_s is "1,234.5"
            1,sync,unison,2           | comparison.csv:3: this row has 4 of 5
            Total,,,2,1               | format_version is "Total"
            3,sync,unison,soon,1      | has format 3
            """)
    void aBadRowIsRefusedWithItsLine(String row, String message) throws IOException {
        Files.writeString(
                folder.resolve("comparison.csv"), "format_version,strategy,kernel,wall_s,speedup\n\n" + row + "\n");

        assertThat(Refusal.of(() -> Report.write(folder))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            warnings-by-distance.csv | garbage                        | nic is missing
            gaps-by-distance.csv     | nic,distance_m,measure,valeu,n | value is missing
            gaps-by-distance.csv     | distance_m,measure,value       | nic is missing
            """)
    void aDamagedHeaderOfMeasuresIsRefusedAndAnotherKindOfTableLeftAlone(String file, String header, String message)
            throws IOException {
        Files.writeString(folder.resolve("summary.json"), "{\"formatVersion\": 1, \"scenario\": {}}");
        Files.writeString(folder.resolve("own-by-distance.csv"), "distance_m,value\n0,soon\n");
        assertThat(Report.write(folder)).exists();

        Files.writeString(folder.resolve(file), header + "\n");
        assertThat(Refusal.of(() -> Report.write(folder))).contains(file, message);
    }

    @ParameterizedTest
    @CsvSource({"replay.json, summary.json", "study.json, means.csv"})
    void aLaterFormatIsNamed(String file, String companion) throws IOException {
        Files.writeString(folder.resolve(companion), "{\"formatVersion\": 1, \"scenario\": {}}");
        Files.writeString(folder.resolve(file), "{\"formatVersion\": 2}");

        assertThat(Refusal.of(() -> Report.write(folder))).contains(file, "has format 2", "later Venule");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            notes.txt      | hello                   | holds no results
            summary.json   | {"formatVersion": 2}    | has format 2
            summary.json   | {"formatVersion": 1, "s | summary.json:1: this is not JSON
            summary.json   | []                      | formatVersion is missing
            comparison.csv | format_version,strategy | kernel is missing
            study.json     | {}                      | --collect
            """)
    void whatCannotBeShownIsRefused(String file, String text, String message) throws IOException {
        Files.writeString(folder.resolve(file), text);

        assertThat(Refusal.of(() -> Report.write(folder))).contains(message);
        assertThat(WrittenFiles.filesIn(folder)).containsExactly(file);
    }
}
