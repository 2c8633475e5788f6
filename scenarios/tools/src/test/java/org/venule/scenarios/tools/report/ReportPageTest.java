package org.venule.scenarios.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.RecordedStreet;
import org.venule.scenarios.tools.fixtures.Browser;
import org.venule.scenarios.tools.fixtures.BrowserKind;
import org.venule.scenarios.tools.fixtures.CsvRows;
import org.venule.scenarios.tools.fixtures.PageNumbers;
import org.venule.scenarios.tools.fixtures.ServiceStreet;
import org.venule.scenarios.tools.fixtures.StudyCall;
import org.venule.scenarios.tools.link.CoverageRequest;

@Tag("browser")
@ParameterizedClass
@EnumSource(BrowserKind.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportPageTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)><!--";
    private static final List<String> NICS = List.of("Nic80211p", "NicLteV2x", "NicNrV2x");
    private static final String CURVES =
            "[...document.querySelectorAll('#%s .legend text')].map(each => each.textContent).join('|')";

    @Parameter
    BrowserKind kind;

    private Path shared;
    private Browser browser;

    /** The first car sends more than its congestion control lets pass. Of the study's runs, five fail. */
    @BeforeAll
    void simulate(@TempDir Path folder) throws Exception {
        shared = folder;
        for (String nic : NICS) {
            Path ini = Convoy.write(
                    folder,
                    "description = ${name=\"" + MARKUP + "\"}",
                    "*.node[*].nicType = \"" + nic + "\"",
                    "*.node[0].appl.beaconInterval = 50ms",
                    "*.node[0].appl.dcc = \"reactive\"",
                    "**.txPower = 5mW",
                    "*.measures.byMessage = true",
                    "warmup-period = 2s\n");
            ScenarioRun.of(ini.toString()).run(folder.resolve(nic));
            Report.of(folder.resolve(nic), FigureChoice.OPEN).writeFigures(folder.resolve(nic + "-figures"));
            Report.write(folder.resolve(nic));
        }
        Path ini = Convoy.write(
                folder,
                "*.node[*].nicType = ${nic=\"Nic80211p\", \"NicLteV2x\", \"NicNrV2x\"}",
                "**.txPower = ${power=1,20,-1}mW",
                "**.vector-recording = false",
                "repeat = 2\n");
        StudyCall.of(ini, folder.resolve("study")).runs("0..16").work().expect(1);
        Report study = Report.of(folder.resolve("study"), FigureChoice.OPEN);
        study.writeFigures(folder.resolve("study-figures"));
        study.writePage();
    }

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void start() throws Exception {
        browser = new Browser(kind, Files.createDirectory(shared.resolve(kind.name())));
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stop() {
        browser.close();
    }

    @AfterEach
    void theConsoleIsQuiet() throws Exception {
        assertThat(browser.complaints()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Nic80211p, IEEE 802.11p", "NicLteV2x, LTE-V2X", "NicNrV2x, NR-V2X"})
    void aRunShowsTheNumbersOfItsFiles(String nic, String name) throws Exception {
        Path results = shared.resolve(nic);
        browser.open(results.resolve("report.html"));

        PageNumbers.assertDelivery(browser, results);
        assertThat(PageNumbers.assertBooks(browser, results)).isPositive();
        assertThat(browser.value(CURVES.formatted("prr"))).isEqualTo(name);
        assertThat(browser.text("#prr svg")).contains("Packets dropped: ");
        CsvRows measures = CsvRows.in(results.resolve("measures-by-distance.csv"));
        assertThat(measures.texts("measure")).contains("prr", "age_p99_s");
        for (String measure : measures.texts("measure").stream().distinct().toList()) {
            String card = measure.replaceAll("_(mean|p99)_s", "");
            choose("#" + card + " select", measure);
            List<Double> saved = CsvRows.of(browser.saved(card, "csv")).numbers(measure);
            assertThat(measures.where("measure", measure).numbers("value")).startsWith(saved.toArray(Double[]::new));
        }
        assertThat(browser.value("document.querySelector('dl').textContent")).contains(MARKUP);
        assertThat(browser.value("document.images.length")).isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicNrV2x", "study"})
    void eachFigureIsSavedAsTheCommandWritesIt(String results) throws Exception {
        browser.open(shared.resolve(results).resolve("report.html"));

        String[] files = browser.value("""
                withFiles(figuresOf(data))
                  .flatMap(each => [each.file + '.svg', svgOf(each), each.file + '.csv', csvOf(each)]).join('\\f')
                """).split("\f");

        assertThat(files.length).isGreaterThan(60);
        for (int at = 0; at < files.length; at += 2) {
            assertThat(Files.readString(shared.resolve(results + "-figures").resolve(files[at])))
                    .as(files[at])
                    .isEqualTo(files[at + 1]);
        }
        assertThat(browser.saved("prr", "svg"))
                .isEqualTo(Files.readString(shared.resolve(results + "-figures/prr.svg")));
    }

    @Test
    void theReplayPlaysAndColoursItsMapByPlace() throws Exception {
        browser.open(shared.resolve("Nic80211p/report.html"));

        seek(1000);
        // The first car is at x = 10 m at 1 s, and at 30 m at 3 s.
        assertThat(browser.layer("Node")).startsWith("M100,0h0");
        seek(3000);
        assertThat(browser.layer("Node")).startsWith("M300,0h0");
        assertThat(browser.layer("Received")).contains("L");
        seek(3900);
        browser.value("document.querySelector('#replay button').click()");
        browser.await("document.querySelector('#replay button').textContent == 'Play'");
        assertThat(browser.text("#replay output")).isEqualTo("4.00 s");
        assertThat(browser.layer("Node")).startsWith("M400,0h0");

        choose("#cells", "0");
        CsvRows places = CsvRows.in(shared.resolve("Nic80211p/measures-by-place.csv"));
        assertThat(browser.value("document.querySelectorAll('[data-layer=Cells] rect').length"))
                .isEqualTo(""
                        + places.where("measure", places.texts("measure").get(0))
                                .rows()
                                .size());
        assertThat(CsvRows.of(browser.saved("prr-by-place", "csv")).numbers("prr"))
                .isEqualTo(places.where("measure", "prr").numbers("value"));
        assertThat(browser.saved("replay", "svg"))
                .contains("Who hears whom at 4.00 s", "Sampled node")
                .doesNotContain("vector-effect");
    }

    @Test
    void theReplayDrawsSensorsCellsAndAWarningsSpread(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("out");
        ScenarioRun.of(ServiceStreet.write(folder).toString()).run(out);
        browser.open(Report.write(out));
        String[] warned = ServiceStreet.warnedIn(out);

        seek(2000);
        assertThat(browser.layer("Not yet warned")).contains(warned);
        assertThat(browser.layer("Warned")).isEmpty();
        seek(1999);
        assertThat(browser.layer("Event")).isEmpty();
        choose("#warning", "0");
        assertThat(browser.layer("Warned")).isEqualTo(String.join("", warned));
        assertThat(browser.layer("Last hop")).contains("M0,0Q", " 1000,0");
        choose("#follow", browser.value("Object.keys(replay.names).find(id => replay.names[id] == 'node[2]')"));
        ServiceStreet.assertOverlays(browser);

        List<String> books = browser.table("cellular-books").get(1);
        assertThat(Long.parseLong(books.get(2)))
                .isPositive()
                .isEqualTo(CsvRows.in(out.resolve("scalars.csv"))
                        .where("name", "CopiesDelivered")
                        .sum("value"));
        assertThat(Long.parseLong(books.get(1)))
                .isEqualTo(books.subList(2, books.size() - 1).stream()
                        .mapToLong(Long::parseLong)
                        .sum());
        assertThat(CsvRows.of(browser.saved("object_awareness", "csv")).rows()).isNotEmpty();
        browser.value("document.querySelectorAll('#replay [type=checkbox]').forEach(box => box.click())");
        assertThat(browser.layer("Mast") + browser.layer("Warned") + browser.layer("Sensor field"))
                .isEmpty();
    }

    @Test
    void aCoverageMapOfCellsNamesTheStrongest(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("coverage.html");
        RunPlan plan = Scenario.load(
                        ScenarioRequest.of(ServiceStreet.write(folder).toString(), null))
                .plan();
        new CoverageRequest("gnb[0]", List.of(), null, 150, 1.5)
                .writePage(plan, page, new PrintWriter(Writer.nullWriter()));
        browser.open(page);

        assertThat(browser.value("[bestName(150 * 300), bestName(151 * 300 - 1)]"))
                .isEqualTo("gnb[0]/1,gnb[0]/0");
        assertThat(browser.value("powersCsv().slice(0, 22)")).isEqualTo("x_m,y_m,cell,rsrp_dbm\n");
        assertThat(browser.layer("Mast")).startsWith("M500,500h0");
    }

    /** The car drives 300 m a second, and is gone at 3 s. */
    @Test
    void followingANodeSurvivesPanningSeekingAndItsLeaving(@TempDir Path folder) throws Exception {
        Path ini = RecordedStreet.write(folder);
        Path fcd = folder.resolve("fcd.xml");
        Files.writeString(fcd, Files.readString(fcd).replaceFirst("(time='2'.*'near' x=')100", "$1400"));
        ScenarioRun.of(ini.toString()).run(folder.resolve("out"));
        browser.open(Report.write(folder.resolve("out")));
        String spot = """
                (dot => Math.round(dot.getPointAtLength(0).matrixTransform(dot.getScreenCTM()).x))(
                  document.querySelector('[data-layer="Sampled node"]'))""";
        seek(1000);
        choose("#follow", "2");
        int centre = Integer.parseInt(browser.value(spot));

        browser.drag("#replay svg", 80);
        browser.value("document.querySelector('#replay svg').dispatchEvent(new MouseEvent('click'))");
        seek(2000);

        assertThat(browser.layer("Sampled node")).isEqualTo("M4000,0h0");
        assertThat(Integer.parseInt(browser.value(spot))).isCloseTo(centre + 80, within(1));
        seek(3200);
        assertThat(browser.text("#absence")).isEqualTo("node[1] is not in the scenario at this time.");
        seek(1000);
        assertThat(browser.layer("Sampled node")).isEqualTo("M1000,0h0");
        assertThat(Integer.parseInt(browser.value(spot))).isCloseTo(centre + 80, within(1));
    }

    @Test
    void aStudyShowsItsMeansAndBooks() throws Exception {
        browser.open(shared.resolve("study/report.html"));
        CsvRows means = CsvRows.in(shared.resolve("study/means.csv"));

        assertThat(browser.value(CURVES.formatted("prr"))).isEqualTo("IEEE 802.11p|LTE-V2X|NR-V2X");
        assertThat(browser.text("#prr svg")).contains("For power = 1 mW", "n = 2", "dropped");
        CsvRows saved = CsvRows.of(browser.saved("prr", "csv"));
        List<List<String>> books = browser.table("books");
        for (int index = 0; index < NICS.size(); index++) {
            CsvRows point = means.where("nic", NICS.get(index)).where("power", "1");
            CsvRows curve = saved.where("curve", books.get(1 + 2 * index).get(0).split(",")[0]);
            assertThat(point.where("metric", "prr").numbers("ci95_low"))
                    .startsWith(curve.numbers("ci95_low").toArray(Double[]::new));
            assertThat(PageNumbers.balanced(books.get(1 + 2 * index), 2).get(5))
                    .isEqualTo(Math.round(2
                            * point.where("metric", "copies.received")
                                    .numbers("mean")
                                    .get(0)));
        }
        assertThat(CsvRows.of(browser.saved("mean-latency", "csv")).numbers("latency"))
                .isEqualTo(means.where("metric", "latency").numbers("mean"));
        assertThat(browser.text("dl")).contains("Runs in the tables12", "Failed5", "Missing1");
        assertThat(browser.table("unfinished").get(1))
                .startsWith("Run 4: IEEE 802.11p, power = -1 mW", "0 of 2", "failed");
    }

    @Test
    void theReaderOfAStudyChoosesAxisCurvesAndFilter() throws Exception {
        browser.open(shared.resolve("study/report.html"));

        choose("#choose-x", "nic");
        choose("#choose-curves", "power");
        assertThat(browser.value(CURVES.formatted("prr"))).isEqualTo("power = 1 mW|power = 20 mW");
        assertThat(browser.text("#prr svg")).contains("For IEEE 802.11p.");
        assertThat(CsvRows.of(browser.saved("mean-load", "csv")).texts("bar")).contains("NR-V2X, power = 20 mW");
        for (String box : List.of("NicNrV2x", "Nic80211p", "1")) {
            browser.value("document.querySelector('.filter [value=\"" + box + "\"]').click()");
        }

        assertThat(browser.value(CURVES.formatted("prr"))).isEqualTo("NR-V2X, power = 20 mW");
        assertThat(browser.text("#choice .note"))
                .endsWith("--x nic --curves power --where nic=NicNrV2x --where power=20");
        Path figures = shared.resolve("chosen");
        Report.of(shared.resolve("study"), new FigureChoice("nic", "power", List.of("nic=NicNrV2x", "power=20")))
                .writeFigures(figures);
        assertThat(browser.saved("prr", "svg")).isEqualTo(Files.readString(figures.resolve("prr.svg")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5,1.7 | hybrid:4, sequential, 2 threads
            1.3,1.9 | Undecided between 2, whose intervals overlap: hybrid:4
            ,       | Undecided: one round
            """)
    void aComparisonNamesAWinnerOnlyIfItsIntervalStandsClear(String interval, String verdict, @TempDir Path folder)
            throws Exception {
        Files.writeString(folder.resolve("comparison.csv"), """
                format_version,strategy,kernel,threads,runs,wall_s,speedup,speedup_low,speedup_high,cpu_s,\
                worst_real_time_factor,main_computing_s,main_waiting_s,amdahl_limit,fingerprint,complete
                1,sync,sequential,1,3,2,1,1,1,2,1.1,1,0,2,00ff,false
                1,%s,sequential,2,3,1.2,1.3,1.2,1.4,2.4,1.8,0.0001,0.1,2,00ff,false
                1,hybrid:4,sequential,2,3,1.25,1.6,%s,2.4,1.8,0.1,0.1,2,00ff,false
                """.formatted(MARKUP, interval));

        browser.open(Report.write(folder));

        assertThat(browser.text("dl")).contains("Fastest" + verdict);
        assertThat(browser.text(".warning")).contains("did not reach its end");
        assertThat(browser.table("table").get(2)).contains(MARKUP + ", sequential, 2 threads", "1.30 ± 0.10×");
        assertThat(browser.saved("speedup", "svg")).isEqualTo(Report.speedUpPlot(folder));
        assertThat(browser.value("[...document.querySelectorAll('#main_computing_s .series rect')]"
                        + ".every(bar => bar.getBoundingClientRect().width >= 2)"))
                .isEqualTo("true");
    }

    @Test
    void aCoverageMapShowsTheShadowOfABuilding(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("coverage.html");
        RunPlan plan = Scenario.load(ScenarioRequest.of(Convoy.withShed(folder).toString(), null))
                .plan();
        new CoverageRequest(null, List.of(20.0, 10.0), null, 60, 1.895)
                .writePage(plan, page, new PrintWriter(Writer.nullWriter()));

        browser.open(page);

        assertThat(browser.saved("coverage", "svg")).contains("Received power around", "data:image/png");
        // The ends of the middle row are equally far away, and the shed stands before the eastern one.
        assertThat(Double.parseDouble(browser.value("data.dbm[150 * 300] - data.dbm[151 * 300 - 1]")))
                .isCloseTo(8, within(0.11));
        assertThat(browser.value("powersCsv().slice(0, 26)")).isEqualTo("x_m,y_m,power_dbm\n-40,-50,");
    }

    private void choose(String select, String value) throws Exception {
        browser.value(
                "d3.select('" + select + "').property('value', '" + value + "').dispatch('change', { bubbles: true })");
    }

    private void seek(int millis) throws Exception {
        browser.value("d3.select('#replay input').property('value', " + millis + ").dispatch('input')");
    }
}
