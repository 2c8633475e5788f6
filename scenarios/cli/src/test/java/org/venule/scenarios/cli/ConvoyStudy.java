package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.venule.scenarios.run.fixtures.Convoy;

/**
 * A study of 24 short runs. Its first car runs a user's class, which misbehaves in the runs that a test names, without
 * any input of the study changing.
 */
record ConvoyStudy(Path folder) {
    private static final String MOODY = """
            import java.nio.file.*;
            import java.util.*;
            import java.util.concurrent.locks.LockSupport;
            import org.venule.core.app.*;

            public class Moody implements Application {
                static int starts;

                public void start(Node node) {
                    node.statistics().scalar("starts", ++starts);
                    long run = node.parameters().integer("run", -1);
                    System.out.println("Moody in " + run);
                    String moods = node.parameters().text("moods", "") + "/" + run;
                    if (Files.exists(Path.of(moods + ".throw"))) throw new IllegalStateException("not today");
                    if (Files.exists(Path.of(moods + ".halt"))) Runtime.getRuntime().halt(42);
                    List<long[]> hoard = new ArrayList<>();
                    while (Files.exists(Path.of(moods + ".hoard"))) hoard.add(new long[1 << 20]);
                    while (Files.exists(Path.of(moods + ".hang"))) LockSupport.parkNanos(20_000_000);
                }
            }
            """;

    static ConvoyStudy in(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("classes"));
        Path source = Files.writeString(folder.resolve("Moody.java"), MOODY);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                folder.resolve("classes").toString(),
                                source.toString()))
                .isZero();
        Convoy.write(
                folder,
                "repeat = 3",
                "**.txPower = ${power=0.5,1,2,20}mW",
                "**.appl.beaconInterval = ${interval=0.1,0.07}s",
                "*.node[0].applType = \"Moody\"",
                "*.node[0].appl.run = ${runnumber}",
                "*.node[0].appl.moods = \"" + folder + "\"");
        return new ConvoyStudy(folder);
    }

    Object[] arguments(Path out, Object... more) {
        return Stream.concat(
                        Stream.of(
                                "study",
                                folder.resolve("omnetpp.ini"),
                                "--classpath",
                                folder.resolve("classes"),
                                "--out",
                                out),
                        Stream.of(more))
                .toArray();
    }

    ProcessBuilder process(Path out, Object... more) {
        return Venule.process(folder, List.of("-Xmx128m"), arguments(out, more));
    }

    /** Deleting the result ends the mood. */
    Path mood(int run, String mood) throws IOException {
        return Files.createFile(folder.resolve(run + "." + mood));
    }

    static void awaitStart(Path out, int run) throws IOException, InterruptedException {
        Path log = out.resolve("runs/" + run + "/log.txt");
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!Files.exists(log) || !Files.readString(log).contains("Moody")) {
            assertThat(deadline - System.nanoTime())
                    .as("time left for run %d to start", run)
                    .isPositive();
            Thread.sleep(20);
        }
    }
}
