package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout of its own, whose Maven counts its calls and whose Java prints its arguments. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.toRealPath().resolve("my checkout");
        source = Files.createDirectories(checkout.resolve("core/src/main")).resolve("Source.java");
        Files.writeString(source, "");
        Files.writeString(checkout.resolve("pom.xml"), "");
        script(checkout.resolve("venule"), Files.readString(Path.of("../../venule")));
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        script(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo >> calls
                sleep 0.1
                if [ -f broken ]; then echo "cannot find symbol"; exit 1; fi
                for each; do case $each in -Dlauncher.lib=*) mkdir "${each#*=}" ;; esac; done
                mkdir -p benchmarks/target/quick && touch benchmarks/target/quick/benchmarks-1.jar
                """);
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/venule"));
    }

    @Test
    void launchesThatMeetShareOneBuildAndOnlyAChangeBringsAnother() throws Exception {
        List<Process> launches =
                List.of(launcher().start(), launcher().start(), launcher().start());
        for (Process launch : launches) {
            assertThat(Venule.await(launch).expect(0).out())
                    .contains(checkout + "/target/launcher/build-")
                    .endsWith("run\ntwo  words\n**.x=$HOME\n");
        }
        assertThat(Venule.await(launcher().start()).expect(0).err()).isEmpty();
        assertThat(checkout.resolve("calls")).hasSize(1);

        Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
        Venule.await(launcher().start()).expect(0);
        Files.delete(source);
        Venule.await(launcher().start()).expect(0);
        assertThat(checkout.resolve("calls")).hasSize(3);
    }

    @Test
    void gitIsAskedAgainOnlyAfterItHasChanged() throws Exception {
        script(folder.resolve("bin/git"), "#!/bin/sh\necho >> asked\n[ \"$3\" != rev-parse ] || cat head\n");
        Files.createDirectories(checkout.resolve(".git/logs"));
        FileTime earlier = FileTime.from(Instant.now().minusSeconds(9));
        Files.setLastModifiedTime(Files.createFile(checkout.resolve(".git/index")), earlier);
        Path log = Files.setLastModifiedTime(Files.createFile(checkout.resolve(".git/logs/HEAD")), earlier);
        Files.writeString(folder.resolve("head"), "first\n");
        for (int launch = 0; launch < 2; launch++) {
            assertThat(Venule.await(launcher().start()).expect(0).out()).contains("-Dvenule.commit=first\n");
        }
        assertThat(folder.resolve("asked")).hasSize(2);

        Files.writeString(folder.resolve("head"), "second\n");
        Files.writeString(log, "a commit");
        assertThat(Venule.await(launcher().start()).expect(0).out()).contains("-Dvenule.commit=second\n");
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws Exception {
        Path broken = Files.createFile(checkout.resolve("broken"));
        assertThat(Venule.await(launcher().start()).expect(1).err()).contains("cannot find symbol", "build.log");

        Files.delete(broken);
        Venule.await(launcher().start()).expect(0);
    }

    @Test
    void theEnvironmentSetsTheJvmUp() throws Exception {
        ProcessBuilder launcher = launcher();
        launcher.environment().putAll(Map.of("VENULE_HEAP", "3g", "VENULE_JAVA_OPTS", "-XX:+UseG1GC -Dx=*"));
        assertThat(Venule.await(launcher.start()).expect(0).out().lines())
                .contains("-Xmx3g", "-Dx=*")
                .filteredOn(word -> word.matches("-XX:.Use.*GC"))
                .containsExactly("-XX:+UseG1GC");

        launcher.environment().put("VENULE_HEAP", "3 GB");
        assertThat(Venule.await(launcher.start()).expect(2).err()).contains("3 GB", "4g");

        launcher.environment().put("JAVA_HOME", "/nowhere");
        assertThat(Venule.await(launcher.start()).expect(1).err()).contains("/nowhere/bin/java", "JAVA_HOME");
    }

    @Test
    void theHeapIsAShareOfASlurmJobsMemory() throws Exception {
        assertThat(memoryOptions("MEM_PER_NODE=3000")).containsExactly("-Xmn64m", "-XX:MaxRAM=3000m");
        assertThat(memoryOptions("MEM_PER_CPU=150", "CPUS_ON_NODE=8", "STEP_TASKS_PER_NODE=4(x2),3"))
                .containsExactly("-XX:MaxRAM=300m");
        assertThat(memoryOptions("MEM_PER_NODE=0")).containsExactly("-Xmn64m");
    }

    private List<String> memoryOptions(String... variables) throws Exception {
        ProcessBuilder launcher = launcher();
        launcher.environment().keySet().removeIf(name -> name.startsWith("SLURM_") || name.startsWith("VENULE_"));
        launcher.environment().put("SLURM_JOB_ID", "1");
        for (String variable : variables) {
            launcher.environment().put("SLURM_" + variable.split("=", 2)[0], variable.split("=", 2)[1]);
        }
        return Venule.await(launcher.start())
                .expect(0)
                .out()
                .lines()
                .filter(word -> word.startsWith("-XX:MaxRAM=") || word.startsWith("-Xmn"))
                .toList();
    }

    private ProcessBuilder launcher() {
        ProcessBuilder launcher = new ProcessBuilder(
                        folder.resolve("bin/link").toString(), "run", "two  words", "**.x=$HOME")
                .directory(folder.toFile());
        launcher.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        launcher.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return launcher;
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }
}
