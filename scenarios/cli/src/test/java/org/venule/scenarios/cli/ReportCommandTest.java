package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void store() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("results")).resolve("comparison.csv"),
                "format_version,strategy,kernel,wall_s,speedup\n1,sync,sequential,2,1\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--figures @results, results/figures",
        "@results --figures, results/figures",
        "@results --figures @paper/plots, paper/plots",
        "--figures @paper @results, paper"
    })
    void theFiguresGoBesideTheResultsOrWhereTheyAreWanted(String arguments, String place) {
        assertThat(report(arguments).expect(0).out()).startsWith("2 figures are in " + folder.resolve(place));

        assertThat(folder.resolve(place).resolve("speedup.svg")).content().contains("Speed-up (×)");
        assertThat(folder.resolve("results/report.html")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "--figures, no folder is named",
        "@results --x power, no iteration variable power",
        "@results --figures @results/comparison.csv, cannot be made a folder"
    })
    void badArgumentsAreRefused(String arguments, String message) {
        assertThat(report(arguments).expect(2).err()).contains(message);
    }

    private Venule report(String arguments) {
        return Venule.command("report " + arguments.replace("@", folder + "/"));
    }
}
