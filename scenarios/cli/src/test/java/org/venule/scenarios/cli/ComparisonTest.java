package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    private int compare(String... more) {
        List<String> arguments = new ArrayList<>(List.of(
                "compare", "motorway", "--sim-time-limit", "1.02s", "--warm-up", "0", "--out", folder.toString()));
        arguments.addAll(List.of(more));
        return Main.execute(new PrintWriter(output), new PrintWriter(output), arguments.toArray(String[]::new));
    }

    private List<String> rows() throws IOException {
        return Files.readAllLines(folder.resolve("comparison.csv"));
    }

    @Test
    void itWritesARowForEachCandidateAndKeepsThemFromALaterComparison() throws Exception {
        assertThat(compare(
                        "--strategies",
                        "hybrid:4",
                        "--kernels",
                        "sequential,unison",
                        "--threads",
                        "2",
                        "--repeats",
                        "2"))
                .isZero();
        assertThat(rows()).hasSize(6);
        assertThat(rows().get(1)).startsWith("2,sync,sequential,1,false,2,").contains(",1.0000,1.0000,1.0000,");
        assertThat(rows().get(4)).startsWith("2,hybrid:4,unison,2,true,2,").endsWith(",true");
        assertThat(rows().get(5)).startsWith("2,hybrid:4,unison,2,false,2,");
        var plot = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("comparison.svg").toFile());
        assertThat(plot.getDocumentElement().getTextContent()).contains("hybrid:4, unison, 2 threads, early start");

        assertThat(compare()).isEqualTo(2);
        assertThat(output.toString()).contains("--overwrite");
    }

    @Test
    void earlyStartTakesItsValueAsTheNextArgument() throws IOException {
        assertThat(compare("--strategies", "hybrid:4", "--threads", "2", "--repeats", "1", "--early-start", "true"))
                .isZero();
        assertThat(rows()).hasSize(3);
        assertThat(rows().get(2)).startsWith("2,hybrid:4,sequential,2,true,");
    }
}
