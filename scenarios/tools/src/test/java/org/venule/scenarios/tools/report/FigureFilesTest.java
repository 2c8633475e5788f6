package org.venule.scenarios.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.tools.fixtures.CsvRows;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The figures as {@code --figures} writes them, without a browser. */
class FigureFilesTest {
    private static final String MEANS = "metric,distance_m,n,mean,stddev,ci95_low,ci95_high\n";

    @TempDir
    Path folder;

    @Test
    void aFigureStandsAloneAndItsCurvesDifferInGrey() throws Exception {
        study("power," + MEANS + """
                2,age_p99_s,0,3,0.1,0,0.09,0.11
                2,age_p99_s,50,2,0.2,0,0.1,0.3
                20,age_p99_s,0,3,0.3,0,0.2,0.4
                <b>&\u0001,age_p99_s,0,3,0.3,0,0.2,0.4
                """, FigureChoice.OPEN);

        Element svg = svg("age_p99_s");

        assertThat(svg.getAttribute("width")).isEqualTo("3.5in");
        assertThat(String.join(" ", texts("age_p99_s")))
                .startsWith("Age of information, 99th percentile, by distance")
                .contains("Age of information (ms)", "Distance (m)", "power = 2 mW", "power = <b>&", "n = 2 to 3");
        assertThat(all(svg, "path").stream()
                        .map(path -> path.getAttribute("stroke-dasharray"))
                        .distinct())
                .hasSize(4);
        assertThat(Files.readString(folder.resolve("figures/age_p99_s.csv")))
                .startsWith("curve,distance_m,age_p99_s,ci95_low,ci95_high,n\npower = 2 mW,0,0.1,0.09,0.11,3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.123456,0,0.083456,0.163456 | 0.12 ± 0.04
            12345.6,0,12211.6,12479.6    | 12,350 ± 130
            -5.4321,0,-5.4341,-5.4301    | −5.4321 ± 0.0020
            1234.56,,,                   | 1,235
            0.012345,0,0.012345,0.012345 | 0.0123
            """)
    void aMeanIsRoundedToWhatItsIntervalSupports(String fields, String text) throws Exception {
        study(MEANS + "mean(appl.x),,2," + fields + "\n", FigureChoice.OPEN);

        assertThat(texts("metrics/mean-appl.x")).contains(text, "General");
    }

    /** Twenty powers, three densities and two further variables, of which one goes with the density. */
    @Test
    void aLargeStudyStaysReadable() throws Exception {
        StringBuilder means = new StringBuilder("power,density,lanes,size," + MEANS);
        for (int point = 0; point < 120; point++) {
            String values = (1 + point / 6) + "," + (point / 2 % 3) + "," + (10 + point / 2 % 3) + "," + point % 2;
            means.append(values + ",prr,0,1,0.5,,,\n" + values + ",appl.gapMeters:min,,1," + point + ",,,\n");
        }

        study(means.toString(), FigureChoice.OPEN);

        assertThat(csv("prr").texts("curve")).containsExactly("density = 0", "density = 1", "density = 2");
        assertThat(texts("prr")).anyMatch(text -> text.startsWith("For power = 1 mW, size = 0."));
        assertThat(csv("metrics/appl.gapMeters-min")
                        .where("curve", "density = 1")
                        .texts("appl.gapMeters:min"))
                .hasSize(20)
                .startsWith("2", "8");
        assertThat(texts("metrics/appl.gapMeters-min")).contains("Gap (m)", "power (mW)");

        study(means.toString(), new FigureChoice("density", "power", List.of("size=1")));

        assertThat(csv("prr").texts("curve"))
                .hasSize(8)
                .startsWith("power = 1 mW")
                .endsWith("power = 20 mW");
        assertThat(csv("metrics/appl.gapMeters-min")
                        .where("curve", "power = 1 mW")
                        .texts("appl.gapMeters:min"))
                .containsExactly("1", "3", "5");
    }

    @Test
    void eachNicOfANodeHasItsOwnLatencyAndDelivery() throws Exception {
        study(MEANS + """
                mean(nic.latency:mean),,1,0.02,,,
                latency(Nic80211p),,1,0.0005,,,
                latency(NicNrV2x),,1,0.04,,,
                pdr,0,1,0.7,,,
                pdr(Nic80211p),0,1,0.6,,,
                pdr(NicNrV2x),0,1,0.8,,,
                packets.total(Nic80211p),,1,200,,,
                packets.dropped(Nic80211p),,1,50,,,
                packets.total(NicNrV2x),,1,200,,,
                packets.dropped(NicNrV2x),,1,0,,,
                """, FigureChoice.OPEN);

        assertThat(texts("mean-latency")).containsSequence("IEEE 802.11p", "0.5 ms", "NR-V2X", "40 ms");
        assertThat(csv("delivery").numbers("pdr")).containsExactly(0.6, 0.8);
        assertThat(String.join(" ", texts("delivery")))
                .contains("Packets dropped: 25.0% (IEEE 802.11p), 0.0% (NR-V2X)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed |       |          | no iteration variable speed
                  | nic   |          | Name one of: power
                  |       | power=3  | one of: 2, 20
                  |       | power    | Write power=VALUE
            """)
    void aChoiceThatTheStudyLacksIsRefused(String x, String curves, String where, String message) throws Exception {
        study("power," + MEANS + "2,nodes,,1,5,,,\n20,nodes,,1,5,,,\n", FigureChoice.OPEN);

        FigureChoice choice = new FigureChoice(x, curves, where == null ? List.of() : List.of(where));

        assertThat(Refusal.of(() -> Report.of(folder, choice))).contains(message);
        assertThat(Refusal.of(() -> Report.of(folder, FigureChoice.OPEN).writeFigures(folder)))
                .contains("holds results");
    }

    @Test
    void theMeasuresAndVectorsOfApplicationsGetFiguresToo() throws Exception {
        Files.writeString(
                folder.resolve("summary.json"), "{\"formatVersion\": 1, \"scenario\": {}, \"complete\": true}");
        Files.writeString(
                folder.resolve("objects-by-distance.csv"),
                "nic;distance_m;measure;value;n\r\nNicNrV2x;50;object_awareness;0,75;4\r\n",
                StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("notes-by-distance.csv"), "mine\n1,2\n");
        StringBuilder vectors = new StringBuilder("node,module,name,time_s,value\n");
        for (int row = 0; row < 11 * 2500; row++) {
            vectors.append("node[" + row % 11 + "],appl,../gap_m," + row / 11 + "," + row + "\n");
        }
        Files.writeString(folder.resolve("vectors.csv"), vectors);

        Report.of(folder, FigureChoice.OPEN).writeFigures(folder.resolve("figures"));

        assertThat(texts("object_awareness")).contains("Objects known (%)", "NR-V2X");
        assertThat(csv("object_awareness").numbers("object_awareness")).containsExactly(0.75);
        assertThat(String.join(" ", texts("vectors/appl...-gap_m")))
                .contains("gap (m)", "10 of 11 nodes", "one value in 4");
        assertThat(csv("vectors/appl...-gap_m").where("curve", "node[1]").texts("../gap_m"))
                .hasSize(625)
                .startsWith("1", "45", "89");
    }

    private void study(String means, FigureChoice choice) throws IOException {
        Files.writeString(
                folder.resolve("study.json"),
                "{\"formatVersion\": 1, \"scenario\": \"a\", \"config\": \"General\", \"units\": {\"power\": \"mW\"}}");
        Files.writeString(folder.resolve("means.csv"), means);
        Report.of(folder, choice).writeFigures(folder.resolve("figures"));
    }

    private CsvRows csv(String figure) throws IOException {
        return CsvRows.in(folder.resolve("figures/" + figure + ".csv"));
    }

    private Element svg(String figure) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("figures/" + figure + ".svg").toFile())
                .getDocumentElement();
    }

    private List<String> texts(String figure) throws Exception {
        return all(svg(figure), "text").stream().map(Element::getTextContent).toList();
    }

    private static List<Element> all(Element svg, String tag) {
        NodeList found = svg.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }
}
