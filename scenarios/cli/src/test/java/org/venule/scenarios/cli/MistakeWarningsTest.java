package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.run.fixtures.Convoy;

/** Mistakes that would give plausible results are pointed out. */
class MistakeWarningsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "simtime-limit = 2s, sim-time-limit",
        "sum-time-limit = 2s, sim-time-limit",
        "**.vector-recoding = false, vector-recording"
    })
    void aMisspeltOptionIsNotTakenForAnIgnoredOne(String line, String meant) throws IOException {
        Path ini = Convoy.write(folder, line, "simtime-resolution = ps", "cpu-time-limit = 1h", "seed-0-mt = 1");

        assertThat(Venule.call("run", ini, "--out", folder.resolve("out"))
                        .expect(0)
                        .err())
                .containsOnlyOnce("is unknown")
                .contains("omnetpp.ini:2", meant);
    }

    @Test
    void keysThatNoApplicationHasReadAreListedAfterTheRun() throws IOException {
        Path source = Files.writeString(folder.resolve("MyVeinsApp.java"), """
                public class MyVeinsApp extends org.venule.core.demo.DemoBaseApplLayer {
                    protected void onStart() { node().parameters().integer("maxHops", 1); }
                }
                """);
        Path ini = Convoy.write(
                folder, "**.appl.maxHop = 2", "**.txPowr = 1mW", "*.node[1].appl.maxHops = 3", "**.txPower = 2mW");

        Venule run = Venule.call("run", ini, "--classpath", source, "--out", folder.resolve("out"));

        assertThat(run.expect(0).err().lines().filter(line -> line.contains("has read")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("omnetpp.ini:2", "read the key **.appl.maxHop."),
                        second -> assertThat(second).contains("omnetpp.ini:3", "read the key **.txPowr."));
    }

    @Test
    void aRunWithoutNodesSaysSo() throws IOException {
        Path ini = Convoy.write(folder, "*.manager.penetrationRate = 0");

        assertThat(Venule.call("run", ini, "--out", folder.resolve("out"))
                        .expect(0)
                        .err())
                .contains("no node has entered");
    }

    @Test
    void aStudyEndsWithItsWarnings() throws IOException {
        Path ini = Convoy.write(folder, "**.txPowr = ${1,2}mW");

        String err = Venule.call("study", ini, "--out", folder.resolve("out"))
                .expect(0)
                .err();

        assertThat(err.substring(err.indexOf("[2/2]"))).contains("**.txPowr is unknown");
    }

    @Test
    void aStudyMayUseItsClassesInSomeRunsOnly() throws IOException {
        Path ini =
                Convoy.write(folder, "**.nicType = \"NicLteV2x\"", "**.resourceRule = ${\"standard\", \"Quietest\"}");

        Venule study = Venule.command(
                "study -j 1 --classpath ../../docs/examples/Quietest.java", ini, "--out", folder.resolve("out"));

        assertThat(study.expect(0).err()).contains("[2/2]").doesNotContain("warning");
    }

    @Test
    void aPointOffTheMapIsPointedOut() throws IOException {
        Path ini = Convoy.write(folder);

        Venule far = Venule.command("coverage --at 2000,2000", ini, "--out", folder.resolve("far.html"));
        Venule near = Venule.command("coverage --at 200,100", ini, "--out", folder.resolve("near.html"));

        assertThat(far.expect(0).err()).contains("SUMO's frame");
        assertThat(near.expect(0).err()).doesNotContain("--at");
    }

    @Test
    void aMisspeltCommandAndResultsInPlaceOfAScenarioAreNamed() throws IOException {
        Files.writeString(folder.resolve("summary.json"), "{}");

        assertThat(Venule.call("rnu", "motorway").expect(2).err()).contains("Did you mean venule run?");
        assertThat(Venule.call("check", folder).expect(2).err()).contains("results, not a scenario");
    }

    @Test
    void aPortThatTheScenarioDoesNotNameInFullIsNotPassedOverInSilence() throws IOException {
        Path port = Files.writeString(
                folder.resolve("MyVeinsApp.java"),
                "package own; public class MyVeinsApp extends org.venule.core.demo.DemoBaseApplLayer {}");

        Venule builtIn = Venule.call("check", Convoy.write(folder), "--classpath", port);
        Venule own =
                Venule.call("check", Convoy.write(folder, "**.applType = \"own.MyVeinsApp\""), "--classpath", port);

        assertThat(builtIn.expect(0).err()).contains("names none of its classes");
        assertThat(own.expect(0).err()).doesNotContain("--classpath");
    }

    @Test
    void aBundledNameThatHidesAFolderIsPointedOut() throws Exception {
        Convoy.write(Files.createDirectory(folder.resolve("motorway")));

        Venule check = Venule.await(
                Venule.process(folder, List.of(), "check", "motorway").start());

        assertThat(check.expect(0).err()).contains("write ./motorway");
    }
}
