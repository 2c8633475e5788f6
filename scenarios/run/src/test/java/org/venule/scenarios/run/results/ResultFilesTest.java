package org.venule.scenarios.run.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.stats.Summary;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.runs.IniFile;

class ResultFilesTest {
    @TempDir
    Path folder;

    @Test
    void namesStayTextInEveryFormat() throws IOException {
        RunPlan.Identity identity = new RunPlan.Identity(
                "org.example.Net", "A", 3, 1, Map.of("who", "\"a b\""), Path.of("x.ini"), Map.of(), List.of());
        try (ResultFolder results = ResultFolder.at(folder, false);
                ResultFiles files = new ResultFiles(results, identity, 7, EnumSet.allOf(ResultFormat.class))) {
            files.scalar("node[0]", "appl", "=1+\"é\",\n\\", -0.5);
            files.summary("node[0]", "nic", "delay", new Summary(2, 4, 10, 1, 3));
            int vector = files.beginVector("node[0]", "appl", "@x y");
            files.values(
                    vector, new long[] {Time.SECOND, 1_500_000_000_001L, 0}, new double[] {1e-9, Double.NaN, 0}, 2);
            files.commit();
        }

        assertThat(Files.readString(folder.resolve("scalars.sca")))
                .startsWith("version 2\nrun A-3-")
                .contains(
                        "attr seedset 7\n",
                        "itervar who \"\\\"a b\\\"\"\n",
                        "scalar Net.node[0].appl \"=1+\\\"é\\\",\\n\\\\\" -0.5\n",
                        "statistic Net.node[0].nic delay:stats\nfield count 2\nfield mean 2\n",
                        "field stddev 1.4142135623730951\n");
        assertThat(Files.readString(folder.resolve("vectors.vec")))
                .endsWith("vector 0 Net.node[0].appl \"@x y\" TV\n0\t1\t1.0E-9\n0\t1.500000000001\tNaN\n");
        assertThat(Files.readString(folder.resolve("scalars.csv")))
                .contains("node[0],appl,\"'=1+\"\"é\"\",\n\\\",-0.5\n", "node[0],nic,delay:max,3\n");
        assertThat(Files.readString(folder.resolve("vectors.csv")))
                .startsWith("node,module,name,time_s,value\nnode[0],appl,'@x y,1,1.0E-9\n");
    }

    @Test
    void theHeaderHasTheLabelsAndTheParameters() throws IOException {
        Configuration run =
                IniFile.parse("""
                        experiment-label = "power study"
                        measurement-label = at-${p}
                        replication-label = r${repetition}
                        **.txPower = ${p=10,20}mW
                        **.vector-recording = false
                        **.applType = "My App"
                        """, "a.ini", folder).runs("General", List.of()).configuration(1);
        try (ResultFolder results = ResultFolder.at(folder, false);
                ResultFiles files = new ResultFiles(
                        results, RunPlan.Identity.of(run, folder), 1, EnumSet.of(ResultFormat.OMNETPP))) {
            files.commit();
        }
        assertThat(Files.readAllLines(folder.resolve("scalars.sca")))
                .contains("attr experiment \"power study\"", "attr measurement at-20", "attr replication r0")
                .contains("attr iterationvarsf p=20-", "attr resultdir results")
                .endsWith("itervar p 20", "param **.txPower 20mW", "param **.applType \"\\\"My App\\\"\"", "");
    }

    @Test
    void numbersAreShortestOnEveryJdk() {
        // JDK 17 spells the first two as 1.9999999999999998E23 and 2.82879384806159008E17.
        assertThat(Stream.of(2e23, 2.82879384806159E17, 12345678.0, -3.0, Double.NEGATIVE_INFINITY)
                        .map(NumberText::of))
                .containsExactly("2.0E23", "2.82879384806159E17", "12345678", "-3", "-Inf");
    }

    @Test
    void timesAndNumbersReadBackExactlyAcrossManyBuffers() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder expected = new StringBuilder();
        try (OutputFile file = new OutputFile(folder.resolve("numbers"))) {
            for (int i = 0; i < 20_000; i++) {
                long time = (random.nextLong(Time.NEVER) >> random.nextInt(62)) / 100 * (i % 3 == 0 ? 100 : 1);
                double value = i % 2 == 0
                        ? random.nextLong() >> random.nextInt(64)
                        : Double.longBitsToDouble(random.nextLong());
                file.seconds(time).character(' ').number(value).character('\n');
                expected.append(Time.format(time) + ' ' + NumberText.of(value) + '\n');
                assertThat(Double.valueOf(NumberText.of(value))).isEqualTo(Double.valueOf(value));
            }
            assertThat(folder.resolve("numbers")).doesNotExist();
            file.commit();
        }

        assertThat(Files.readString(folder.resolve("numbers"))).isEqualTo(expected.toString());
    }

    @Test
    void twoRunsNeverShareAFolder() {
        try (ResultFolder first = ResultFolder.fresh(folder, "../a b");
                ResultFolder second = ResultFolder.fresh(folder, "../a b")) {
            assertThat(List.of(first.path(), second.path()))
                    .containsExactly(folder.resolve("___a_b-1"), folder.resolve("___a_b-2"));
            assertThatThrownBy(() -> ResultFolder.at(first.path(), true)).hasMessageContaining("another run");
        }
    }

    @Test
    void emissionsFollowTheModel() {
        // 1.11 + 0.0134 * 36 + 1.98e-6 * 36^3 + 0.241 * 1 * 10
        assertThat(EmitModel.carbonDioxideGramsPerSecond(10, 1)).isCloseTo(4.09477888, within(1e-9));
        assertThat(EmitModel.carbonDioxideGramsPerSecond(10, -1)).isEqualTo(0.973);
    }
}
