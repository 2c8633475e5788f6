package org.venule.scenarios.tools.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.tools.fixtures.StudyCall;
import org.venule.scenarios.tools.fixtures.StudyFiles;
import org.venule.scenarios.tools.report.Report;

/** What a study does with the runs and tables that its folder holds. */
class StudyRunnerTest {
    @TempDir
    Path folder;

    @Test
    void changedInputsAreNoticedAndReplacedOnlyWhenAsked() throws Exception {
        Path ini = Convoy.write(
                folder,
                "include more.ini",
                "**.analogueModels = xmldoc(\"models.xml\")",
                "output-scalar-file = ${runid}.sca");
        Path more = Files.writeString(folder.resolve("more.ini"), "**.txPower = ${power=1,2}mW\n");
        Path models = Files.writeString(
                folder.resolve("models.xml"),
                "<AnalogueModels><AnalogueModel type='SimplePathlossModel'>"
                        + "<parameter name='alpha' type='double' value='2'/></AnalogueModel></AnalogueModels>");
        Path out = folder.resolve("out");
        StudyCall.of(ini, out).work().expect(0);
        List<String> summaries = StudyFiles.summaries(out);
        String tables = StudyFiles.tables(out);

        expectRefusalWhile(more, "mW", "W", "ini lines", ini, out);
        expectRefusalWhile(ini, "4s", "3s", "ini lines", ini, out);
        expectRefusalWhile(models, "'2'", "'3'", "models.xml has changed", ini, out);
        expectRefusalWhile(folder.resolve("convoy.xml"), "y=\"1\"", "y=\"2\"", "convoy.xml has changed", ini, out);
        expectRefusalWhile(out.resolve("runs/1/summary.json"), " build ", "-rc build ", "Venule has changed", ini, out);
        expectRefusalWhile(
                out.resolve("study.json"), "\"formatVersion\": 1", "\"formatVersion\": 2", "later Venule", ini, out);
        expectRefusalWhile(
                out.resolve("runs/1/summary.json"),
                "\"formatVersion\": 1",
                "\"formatVersion\": 2",
                "has format 2",
                ini,
                out);
        assertThat(StudyCall.of(ini, out).set("**.bitrate=3Mbps").refusal()).contains("--overwrite");
        Path source = Files.writeString(folder.resolve("Unused.java"), "public class Unused {}");
        assertThat(StudyCall.of(ini, out).classes(source).refusal()).contains("--classpath");
        assertThat(StudyFiles.tables(out)).isEqualTo(tables);

        Files.writeString(more, "# a longer range\n**.txPower = ${power=1,2,3}mW\n");
        StudyCall.of(ini, out).work().expect(0);
        assertThat(StudyFiles.summaries(out)).hasSize(3).containsAll(summaries);

        Report.write(out);
        Files.writeString(more, "**.txPower = ${power=1,5,3}mW\n");
        assertThat(StudyCall.of(ini, out).overwriting().work().expect(0).err()).contains("[1/1] run 1 ($power=5");
        assertThat(out.resolve("report.html")).doesNotExist();
    }

    @Test
    void theRunsOfAnEarlierVenuleStayFinishedButAreNotMixedWithNewOnes() throws Exception {
        Path ini = Convoy.write(folder, "**.txPower = ${power=1,2,3}mW");
        Path out = folder.resolve("out");
        StudyCall.of(ini, out).runs("0,1").work().expect(0);
        for (String name : List.of("study.json", "runs/0/summary.json", "runs/1/summary.json")) {
            Files.writeString(
                    out.resolve(name), Files.readString(out.resolve(name)).replace(" build ", "-rc build "));
        }
        String tables = StudyFiles.tables(out);

        assertThat(StudyCall.of(ini, out).runs("0,1").work().expect(0).out()).contains("2 finished");
        assertThat(StudyCall.of(null, out).status().expect(0).out()).contains("2 finished");
        StudyCall.of(null, out).overwriting().collect().expect(0);
        assertThat(StudyCall.of(ini, out).refusal()).contains("Venule has changed");
        assertThat(StudyFiles.tables(out)).isEqualTo(tables);

        StudyCall.of(ini, out).runs("1,2").overwriting().work().expect(0);
        assertThat(StudyCall.of(ini, out).status().out()).contains("2 finished, 1 outdated");
    }

    @Test
    void aPageTellsThatThereAreNewerResults() throws Exception {
        Path ini = Convoy.write(folder, "**.txPower = ${power=1,2}mW");
        Path out = folder.resolve("out");
        StudyCall.of(ini, out).runs("0").work().expect(0);
        Path page = Report.write(out);
        String states = Files.readString(out.resolve("run-states.csv"));
        assertThat(states)
                .startsWith("run,power,repetition,state,fingerprint,reason\n0,1,0,finished,")
                .endsWith("1,2,0,to do,,\n");

        StudyCall.of(null, out).collect().expect(0);
        assertThat(page).content().contains("\"newerRuns\":0").doesNotContain("id=\"outdated\"");
        StudyCall.of(ini, out).runs("1").work().expect(0);
        assertThat(page).content().containsOnlyOnce("id=\"outdated\"");

        // So the tables stand when Slurm has made a run since they were collected.
        Files.writeString(out.resolve("run-states.csv"), states);
        assertThat(Report.write(out)).content().contains("\"newerRuns\":1").doesNotContain("id=\"outdated\"");
    }

    @Test
    void valuesStayTextAndABadOneFailsOnlyItsRuns() throws Exception {
        Path ini = Convoy.write(
                folder,
                "repeat = 2",
                "**.txPower = ${value=oops,1}mW",
                "**.noiseFloor = ${noise=-98}dBm",
                "description = ${\"=SUM(A1;A2), $(date)\"}",
                "seed-set = ${seed=70,80 ! repetition}");
        Path out = folder.resolve("out");

        assertThat(StudyCall.of(ini, out).work().expect(1).out()).contains("2 finished, 2 failed", "omnetpp.ini:3");

        assertThat(Files.readString(out.resolve("results.csv")))
                .startsWith("run,$value,noise,$0,seed,repetition,seed_set,")
                .contains("\n3,1,-98,\"'=SUM(A1;A2), $(date)\",80,1,80,");
        assertThat(Files.readString(out.resolve("means.csv")))
                .contains("\n1,-98,\"'=SUM(A1;A2), $(date)\",nodes,,2,5,0,5,5\n");
        Report.write(out);
        assertThat(Files.readString(out.resolve("report.html"))).contains("\"=SUM(A1;A2), $(date)\"");
    }

    @Test
    void aFolderWithSomebodyElsesTableIsRefused() throws Exception {
        Path table = Files.writeString(folder.resolve("results.csv"), "mine");

        assertThat(StudyCall.of(Convoy.write(folder), folder).refusal()).contains("but no study");

        assertThat(table).hasContent("mine");
    }

    private static void expectRefusalWhile(Path file, String from, String to, String message, Path ini, Path out)
            throws IOException {
        String original = Files.readString(file);
        Files.writeString(file, original.replace(from, to));
        assertThat(StudyCall.of(ini, out).refusal()).contains(message);
        Files.writeString(file, original);
    }
}
