package org.venule.scenarios.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.tools.fixtures.Browser;
import org.venule.scenarios.tools.fixtures.StudyCall;
import org.venule.scenarios.tools.link.CoverageRequest;

@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportPageTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)><!--";
    private static final String PLOTS = "[...document.querySelectorAll('section:has(.series)')].map(each => each.id)";
    private static final String NODES = "document.querySelector('[data-layer=Node]').getAttribute('d')";

    private Browser browser;

    @BeforeAll
    void start(@TempDir Path profile) throws Exception {
        browser = new Browser(profile);
    }

    @AfterAll
    void stop() {
        browser.close();
    }

    @AfterEach
    void theConsoleIsQuiet() throws Exception {
        assertThat(browser.complaint()).isEmpty();
    }

    @Test
    void aRunHasItsPlotsAndItsReplayMoves(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("out");
        ScenarioRun.of(Convoy.write(folder, "description = ${name=\"" + MARKUP + "\"}\n")
                        .toString())
                .run(out);
        open(out);

        assertThat(browser.value(PLOTS)).isEqualTo("delivery,causes-0,load,latency,losses,time");
        assertThat(browser.value("document.querySelector('dl').textContent")).contains(MARKUP);
        assertThat(browser.value("document.images.length")).isEqualTo("0");
        assertThat(browser.value("document.querySelector('[data-layer=Received]').getAttribute('d')"))
                .contains("L");

        // The first car is at x = 10 m at 1 s, and at 30 m at 3 s.
        assertThat(browser.value(NODES)).startsWith("M100,0h0");
        browser.value("d3.select('#replay input').property('value', 3000).dispatch('input')");
        assertThat(browser.value(NODES)).startsWith("M300,0h0");
        assertThat(browser.value("""
                new Promise(done => {
                  const button = document.querySelector('#replay button');
                  button.click();
                  setInterval(() => button.textContent == 'Play' && done(d3.select('#replay output').text()), 50);
                })""")).isEqualTo("4.00 s");
        assertThat(browser.value(NODES)).startsWith("M400,0h0");
    }

    @Test
    void aComparisonsPlotsExportAsSvg(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("comparison.csv"), """
                format_version,strategy,kernel,threads,runs,wall_s,speedup,speedup_low,speedup_high,cpu_s,\
                worst_real_time_factor,main_computing_s,main_waiting_s,amdahl_limit,fingerprint,complete
                1,sync,sequential,1,1,2,1,,,2,1.1,1,0,2,00ff,false
                1,%s,sequential,2,3,1.25,1.6,1.5,1.7,2.4,1.8,0.1,0.1,2,00ff,false
                """.formatted(MARKUP));
        open(folder);

        assertThat(browser.value(PLOTS)).startsWith("speedup,wall_s,cpu_s");
        assertThat(browser.value("d3.select('.warning').text()")).contains("did not reach its end");
        String svg = browser.value("""
                new Promise(done => {
                  URL.createObjectURL = blob => { done(blob.text()); return '#'; };
                  d3.select('#speedup a').dispatch('click');
                }).then(text => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement)
                  .then(svg => svg.namespaceURI + svg.textContent)""");
        assertThat(svg).startsWith("http://www.w3.org/2000/svg").contains(MARKUP, "1.6×");
    }

    @Test
    void aStudyHasACurveForEachPoint(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("out");
        Path ini = Convoy.write(folder, "**.txPower = ${power=1,20}mW", "repeat = 2\n");
        StudyCall.of(ini, out).work().expect(0);
        open(out);

        assertThat(browser.value(PLOTS)).isEqualTo("delivery,causes,load,latency,gap,losses,sending,metric");
        assertThat(browser.value("document.querySelectorAll('#delivery .series').length"))
                .isEqualTo("2");
        assertThat(browser.value("d3.select('#latency').text()")).contains("power = 20 mW", " ms");
        assertThat(browser.value("d3.select('#losses').text()")).contains(" copies");
    }

    @Test
    void aCoverageMapShowsTheShadowOfABuilding(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("coverage.html");
        RunPlan plan = Scenario.load(ScenarioRequest.of(Convoy.withShed(folder).toString(), null))
                .plan();
        new CoverageRequest(null, List.of(20.0, 10.0), null, 60, 1.895)
                .writePage(plan, page, new PrintWriter(Writer.nullWriter()));
        browser.open(page);

        assertThat(browser.value("d3.select('#coverage image').attr('href')")).startsWith("data:image/png");
        // The ends of the middle row are equally far away, and the shed stands before the eastern one.
        assertThat(Double.parseDouble(browser.value("data.dbm[150 * 300] - data.dbm[151 * 300 - 1]")))
                .isCloseTo(8, within(0.11));
    }

    private void open(Path folder) throws Exception {
        Report.write(folder);
        browser.open(folder.resolve("report.html"));
    }
}
