package org.venule.benchmarks.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.venule.benchmarks.release.Commands.venule;
import static org.venule.benchmarks.release.Commands.venuleInto;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users of each release have stored or written still works. {@code scripts/store-samples} makes the samples. */
class StoredSamplesTest {
    private static final Path RELEASED = Path.of("..", ".ci", "released");
    private static final Pattern PORT = Pattern.compile("listens on 127\\.0\\.0\\.1:(\\d+)\\R");

    @TempDir
    Path folder;

    /** The latest first. */
    static List<String> versions() throws IOException {
        try (Stream<Path> files = Files.list(RELEASED)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".zip"))
                    .map(name -> name.replace(".zip", ""))
                    .sorted(Comparator.comparing(ModuleDescriptor.Version::parse, Comparator.reverseOrder()))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void resultsOpenInTheReport(String version) throws IOException {
        unpack(version);
        assertThat(report("run")).contains(member("run", "fingerprint"), "\"scenes\"");
        assertThat(report("comparison")).contains(lastRow("comparison/comparison.csv"));
        assertThat(report("study")).contains(lastRow("study/means.csv"));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aStudyKeepsItsFinishedRuns(String version) throws IOException {
        unpack(version);
        List<String> results = lines("study/results.csv");
        List<String> means = lines("study/means.csv");
        Files.delete(folder.resolve("study/results.csv"));
        Files.delete(folder.resolve("study/means.csv"));

        assertThat(venule("study", "--out", folder.resolve("study"), "--status"))
                .contains("4 runs: 4 finished");
        venule("study", "--out", folder.resolve("study"), "--collect");
        assertThat(lines("study/results.csv")).containsSubsequence(results);
        assertThat(lines("study/means.csv")).containsSubsequence(means);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void scenarioTraceClassesAndDeviceInputRunAndGiveAllTheirOutputs(String version) throws IOException {
        unpack(version);
        replay();

        assertThat(matches("again/vectors.csv", ".*,pos[xy],.*"))
                .isEqualTo(matches("run/vectors.csv", ".*,pos[xy],.*"));
        assertThat(Integer.parseInt(member("again", "inputsApplied")))
                .isGreaterThanOrEqualTo(Integer.parseInt(member("run", "framesFromDevices")));
        assertThat(matches("again/scalars.csv", ".*,")).containsAll(matches("run/scalars.csv", ".*,"));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aDeviceIsUnderstoodAndUnderstands(String version) throws Exception {
        unpack(version);
        runWithDevice();

        String places = "(Attached|State)\\(time=[^,]*, [^,]*, [^,]*";
        assertThat(matches("heard.txt", places)).isEqualTo(matches("device.txt", places));
        assertThat(lines("heard.txt")).anyMatch(line -> line.startsWith("Frame("));
        assertThat(member("again", "framesFromDevices")).isEqualTo(member("run", "framesFromDevices"));
        assertThat(matches("again/summary.json", "\"\\w+\":")).containsAll(matches("run/summary.json", "\"\\w+\":"));
    }

    /**
     * Correcting a wrong result is the one reason for a difference, and calls for a new version with new samples. Only
     * the fingerprint of an earlier version is computed in another way.
     */
    @ParameterizedTest
    @MethodSource("versions")
    void resultsAreThoseOfEveryRelease(String version) throws IOException {
        unpack(version);
        // The vectors with a value for each reception are recorded only if a key names them.
        replay("--set=**.latency.vector-recording=true", "--set=**.interReceptionTime.vector-recording=true");

        if (!version.equals("0.1.0")) {
            assertThat(member("again", "fingerprint")).isEqualTo(member("run", "fingerprint"));
        }
        for (String file : List.of("pdr-by-distance.csv", "scalars.csv", "vectors.csv", "scalars.sca")) {
            String values = "(?m)^(?!run |attr ).+";
            assertThat(matches("again/" + file, values)).as(file).containsSubsequence(matches("run/" + file, values));
        }
    }

    private void replay(String... options) {
        Stream<String> input = Stream.of("--replay=" + folder.resolve("run/devices.vinput"));
        run(new StringWriter(), Stream.concat(input, Stream.of(options)).toArray());
    }

    private void runWithDevice() throws Exception {
        StringWriter output = new StringWriter();
        CompletableFuture<Void> run = CompletableFuture.runAsync(() -> run(output, "--lockstep", "--gateway", 0));
        Matcher port = PORT.matcher("");
        while (!port.reset(output.toString()).find()) {
            assertThat(run).as(output::toString).isNotDone();
            Thread.sleep(10);
        }
        Process device = new ProcessBuilder("python3", "-B", "device.py", port.group(1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("heard.txt").toFile())
                .start();
        int status = device.waitFor();
        assertThat(status).as("%s", lines("heard.txt")).isZero();
        run.get();
    }

    private void run(StringWriter output, Object... options) {
        Stream<Object> always = Stream.of(
                "run",
                folder.resolve("omnetpp.ini"),
                "--classpath=" + folder.resolve("classes.jar"),
                "--out=" + folder.resolve("again"));
        venuleInto(output, Stream.concat(always, Stream.of(options)).toArray());
    }

    private String report(String results) throws IOException {
        venule("report", folder.resolve(results));
        return Files.readString(folder.resolve(results).resolve("report.html"));
    }

    private String member(String results, String name) throws IOException {
        return matches(results + "/summary.json", "(?<=\"" + name + "\": \"?)\\w+")
                .get(0);
    }

    /** As the report embeds it. */
    private String lastRow(String table) throws IOException {
        List<String> rows = lines(table);
        return rows.get(rows.size() - 1).replace(",", "\",\"");
    }

    private List<String> matches(String file, String pattern) throws IOException {
        List<String> found = Pattern.compile(pattern)
                .matcher(Files.readString(folder.resolve(file)))
                .results()
                .map(match -> match.group())
                .toList();
        assertThat(found).as("%s in %s", pattern, file).isNotEmpty();
        return found;
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    private void unpack(String version) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(RELEASED.resolve(version + ".zip"));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
    }
}
