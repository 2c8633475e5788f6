package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;
import org.venule.scenarios.tools.fixtures.StudyFiles;

/** Studies on the local cores. */
class StudyTest {
    @TempDir
    static Path shared;

    private static ConvoyStudy convoy;
    private static Path reference;

    @TempDir
    Path folder;

    @BeforeAll
    static void runTheStudyOneRunAtATime() throws Exception {
        convoy = ConvoyStudy.in(shared);
        reference = shared.resolve("reference");
        Venule study =
                Venule.await(convoy.process(reference, "--jobs", 1).start()).expect(0);
        assertThat(study.err()).contains("[24/24] run 23 ($power=20, $interval=0.07, $repetition=2) finished");
        assertThat(study.out()).contains("+-", "24 runs: 24 finished");
    }

    @Test
    void aRunOfTheStudyIsTheRunOfThatNumber() throws IOException {
        Venule.call(
                        "run",
                        shared.resolve("omnetpp.ini"),
                        "-r",
                        10,
                        "--classpath",
                        shared.resolve("classes"),
                        "--out",
                        folder)
                .expect(0);

        assertThat(reference.resolve("runs/10/scalars.csv")).hasSameTextualContentAs(folder.resolve("scalars.csv"));
        assertThat(Files.readString(reference.resolve("results.csv")))
                .startsWith("run,power,interval,repetition,seed_set,fingerprint,metric,distance_m,value\n")
                .contains("\n10,1,0.07,1,10," + WrittenFiles.summary(folder, "fingerprint") + ",SentPackets,,"
                        + WrittenFiles.summary(folder, "SentPackets") + "\n");
        assertThat(Files.readString(reference.resolve("runs/10/log.txt")))
                .containsOnlyOnce("Moody in")
                .contains("Moody in 10");
    }

    @Test
    void anotherSettingReplacesFinishedRunsOnlyWithOverwrite() throws IOException {
        Path ini = Convoy.write(folder, "**.txPower = ${power=1,2}mW");
        Path out = folder.resolve("out");
        Venule.command("study -r 1 --out", out, ini).expect(0);

        String changed = "study -r 1 --set **.bitrate=3Mbps --out";
        assertThat(Venule.command(changed, out, ini).expect(2).err()).contains("--overwrite");
        assertThat(Venule.command(changed, out, ini, "--overwrite").expect(0).err())
                .contains("[1/1] run 1");
    }

    @Test
    void staticFieldsOfUsersClassesStartAfreshInEachRun() throws IOException {
        assertThat(rows(reference.resolve("results.csv")))
                .filteredOn(row -> row.get("metric").equals("sum(appl.starts)"))
                .hasSize(24)
                .allMatch(row -> row.get("value").equals("1"));
    }

    @Test
    void meansHaveStudentsInterval() throws IOException {
        double tOfTwoDegrees = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));
        List<String> key = List.of("power", "interval", "metric", "distance_m");
        Map<List<String>, List<Double>> values = rows(reference.resolve("results.csv")).stream()
                .collect(Collectors.groupingBy(
                        row -> key.stream().map(row::get).toList(),
                        Collectors.mapping(row -> number(row, "value"), Collectors.toList())));

        List<CSVRecord> means = rows(reference.resolve("means.csv"));

        assertThat(means)
                .hasSize(values.size())
                .anyMatch(row -> row.get("metric").equals("pdr"));
        means = means.stream().filter(row -> row.get("n").equals("3")).toList();
        assertThat(means).anyMatch(row -> number(row, "stddev") > 0.5);
        for (CSVRecord row : means) {
            List<Double> three = values.get(key.stream().map(row::get).toList());
            double mean = three.stream().mapToDouble(value -> value).sum() / 3;
            double variance = three.stream()
                            .mapToDouble(value -> (value - mean) * (value - mean))
                            .sum()
                    / 2;
            double half = tOfTwoDegrees * Math.sqrt(variance / 3);
            assertThat(number(row, "mean")).isCloseTo(mean, within(1e-9));
            assertThat(number(row, "ci95_low")).isCloseTo(mean - half, within(1e-9));
            assertThat(number(row, "ci95_high")).isCloseTo(mean + half, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 137", "false, 143"})
    void aKilledStudyLeavesNoProcessAndResumesToTheSameTables(boolean forcibly, int status) throws Exception {
        List<Path> moods = List.of(convoy.mood(11, "hang"), convoy.mood(12, "hang"));
        Process study = convoy.process(folder, "--jobs", 2).start();
        try {
            ConvoyStudy.awaitStart(folder, 11);
            ConvoyStudy.awaitStart(folder, 12);
            assertThat(Venule.call(convoy.arguments(folder)).expect(2).err()).contains("another study is working");
            assertThat(Venule.call("study", "--out", folder, "--status")
                            .expect(0)
                            .out())
                    .contains("11 finished, 13 to do");
            List<ProcessHandle> workers = study.descendants().toList();

            assertThat(
                            forcibly
                                    ? study.toHandle().destroyForcibly()
                                    : study.toHandle().destroy())
                    .isTrue();

            Venule.await(study).expect(status);
            assertThat(workers).isNotEmpty();
            Venule.awaitEnd(workers);
        } finally {
            study.destroyForcibly();
            moods.forEach(mood -> mood.toFile().delete());
        }
        List<String> before = StudyFiles.summaries(folder);

        Venule.await(convoy.process(folder, "--jobs", 2).start()).expect(0);

        assertThat(StudyFiles.summaries(folder)).containsAll(before);
        assertThat(before).hasSize(11);
        assertThat(StudyFiles.tables(folder)).isEqualTo(StudyFiles.tables(reference));
    }

    @Test
    void failedRunsAreListedTakeNoOtherWithThemAndAreTriedAgain() throws Exception {
        List<Path> moods = List.of(convoy.mood(2, "throw"), convoy.mood(9, "halt"), convoy.mood(20, "hoard"));
        Venule first;
        try {
            first = Venule.await(convoy.process(folder, "--jobs", 2).start());
        } finally {
            moods.forEach(mood -> mood.toFile().delete());
        }

        assertThat(first.expect(1).out())
                .contains(
                        "21 finished, 3 failed",
                        "not today",
                        "exit status 42",
                        "does not fit into the heap",
                        folder.resolve("runs/9/log.txt").toString());
        assertThat(folder.resolve("runs/2/log.txt")).content().contains("Moody.java:");
        assertThat(rows(folder.resolve("results.csv")).stream()
                        .map(row -> row.get("run"))
                        .distinct())
                .hasSize(21)
                .doesNotContain("2");
        Venule.call("study", "--out", folder, "--status").expect(1);

        assertThat(Venule.call("study", "--out", folder).expect(0).err()).contains("[3/3]");
        assertThat(StudyFiles.tables(folder)).isEqualTo(StudyFiles.tables(reference));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set | **.x=${1..400}${1..400} | more than 100000 runs
            --set | **.txPower=loud         | loud
            -c    | Missing                 | no config
            -r    | 0..7                    | 0..0
            -r    | $nothing > 1            | nothing
            -j    | 0                       | --jobs
            """)
    void badInputIsRefusedBeforeAFolderIsMade(String option, String value, String message) throws IOException {
        Path out = folder.resolve("out");

        assertThat(Venule.call("study", Convoy.write(folder), "--out", out, option, value)
                        .expect(2)
                        .err())
                .contains(message);

        assertThat(out).doesNotExist();
    }

    private static List<CSVRecord> rows(Path table) throws IOException {
        try (CSVParser rows = CSVParser.parse(
                Files.readString(table), CSVFormat.RFC4180.builder().setHeader().get())) {
            return rows.getRecords();
        }
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
