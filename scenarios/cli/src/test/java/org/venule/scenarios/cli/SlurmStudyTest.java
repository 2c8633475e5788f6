package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.tools.fixtures.StudyFiles;

/** A study on a real Slurm of one node, whose arrays hold at most five tasks. */
@Tag("slurm")
class SlurmStudyTest {
    private static final Path SCRIPT = Path.of("../../scripts/slurm-cluster").toAbsolutePath();

    @TempDir
    Path folder;

    @TempDir
    Path cluster;

    @BeforeEach
    void startSlurm() throws Exception {
        command(SCRIPT, "start", cluster, "MaxArraySize=5").expect(0);
    }

    @AfterEach
    void stopSlurm() throws Exception {
        command(SCRIPT, "stop", cluster).expect(0);
        assertThat(ProcessHandle.allProcesses()
                        .map(process -> process.info().commandLine().orElse("")))
                .noneMatch(line -> line.contains(cluster.toString()) || line.contains(folder.toString()));
    }

    @Test
    void afterFailuresAndResubmissionTheTablesAreTheLocalOnes() throws Exception {
        ConvoyStudy convoy = ConvoyStudy.in(folder);
        Path local = folder.resolve("local");
        Path out = folder.resolve("it's 100%j $(touch made) `touch made`; \"x\"");
        call(convoy.process(local)).expect(0);
        List<Path> moods = List.of(convoy.mood(5, "throw"), convoy.mood(23, "hang"));

        assertThat(call(convoy.process(out, "--slurm", "--sbatch=--partition=none"))
                        .expect(1)
                        .err())
                .contains("invalid partition");
        List<String> jobs = call(convoy.process(out, "--slurm", "--runs-per-task", 4, "--sbatch=--comment=two words"))
                .expect(0)
                .out()
                .lines()
                .toList();
        assertThat(jobs.get(0)).endsWith("20 runs in 5 tasks");
        assertThat(jobs.get(1)).endsWith("4 runs in 1 tasks");
        String last = jobs.get(1).replaceAll("Submitted job (\\d+).*", "$1");
        ConvoyStudy.awaitStart(out, 23);
        assertThat(command("scontrol", "show", "job", last).out()).contains("Comment=two words");
        assertThat(call(convoy.process(out, "--status")).expect(1).out()).contains("running", "not today");
        assertThat(call(convoy.process(out)).expect(2).err()).contains("Slurm still holds");

        command("scancel", last).expect(0);
        assertThat(call(Venule.process(folder, List.of(), "study", "--out", out, "--collect", "--wait"))
                        .expect(1)
                        .out())
                .contains(
                        "22 finished, 2 failed",
                        "Slurm has ended its task",
                        out.resolve("slurm/1/task-0.log").toString());
        assertThat(out.resolve("slurm/1/task-0.log")).content().contains("CANCELLED");
        List<String> finished = StudyFiles.summaries(out);
        moods.forEach(mood -> mood.toFile().delete());

        assertThat(call(convoy.process(out, "--slurm", "--wait")).expect(0).out())
                .contains("2 runs in 2 tasks", "24 finished");

        assertThat(StudyFiles.summaries(out)).containsAll(finished);
        assertThat(StudyFiles.tables(out)).isEqualTo(StudyFiles.tables(local));
        assertThat(folder.resolve("made")).doesNotExist();
    }

    private Venule command(Object... words) throws Exception {
        return call(new ProcessBuilder(Stream.of(words).map(Object::toString).toList()));
    }

    private Venule call(ProcessBuilder builder) throws Exception {
        builder.environment().keySet().removeIf(name -> name.startsWith("SLURM_") || name.startsWith("SBATCH_"));
        builder.environment().put("SLURM_CONF", cluster.resolve("slurm.conf").toString());
        return Venule.await(builder.start());
    }
}
