package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the tests of scenarios/python against this build, in the Python that {@code VENULE_PYTHON} names. */
@Tag("python")
class PythonPackageTest {
    private static final Path PACKAGE = Path.of("..", "python").toAbsolutePath();
    private static final String WITH_SUMO = "test_sumo.py";

    @TempDir
    Path home;

    static Stream<String> files() throws IOException {
        try (Stream<Path> files = Files.list(PACKAGE.resolve("tests"))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("test_.*\\.py") && !name.equals(WITH_SUMO))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void passes(String file) throws IOException, InterruptedException {
        Path launcher = Files.writeString(home.resolve("venule"), """
                #!/bin/sh
                LC_ALL=C.UTF-8 exec "$TEST_JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData \\
                  -cp "$TEST_CLASSES" org.venule.scenarios.cli.Main "$@"
                """);
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Path log = home.resolve("log.txt");
        ProcessBuilder python = new ProcessBuilder(
                        System.getenv().getOrDefault("VENULE_PYTHON", "python3"), "-B", "-m", "unittest", file)
                .directory(PACKAGE.resolve("tests").toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        python.environment()
                .putAll(Map.of(
                        "PYTHONPATH", PACKAGE.toString(),
                        "VENULE_HOME", home.toString(),
                        "TEST_JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "TEST_CLASSES", System.getProperty("java.class.path")));

        Process tests = python.start();
        try {
            int status = tests.waitFor();
            assertThat(status).as(Files.readString(log)).isZero();
            assertThat(log).content().containsPattern("Ran [1-9]\\d* tests?");
        } finally {
            tests.destroyForcibly();
        }
    }

    @Test
    @Tag("sumo")
    void passesWithSumo() throws IOException, InterruptedException {
        passes(WITH_SUMO);
    }
}
