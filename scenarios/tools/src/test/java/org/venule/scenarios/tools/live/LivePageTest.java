package org.venule.scenarios.tools.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.units.Time;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.cellular.LossyRoad;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.RecordedStreet;
import org.venule.scenarios.tools.fixtures.Browser;
import org.venule.scenarios.tools.fixtures.BrowserKind;
import org.venule.scenarios.tools.fixtures.CsvRows;
import org.venule.scenarios.tools.fixtures.PageNumbers;
import org.venule.scenarios.tools.fixtures.ServiceStreet;

@Tag("browser")
@Timeout(90)
@ParameterizedClass
@EnumSource(BrowserKind.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LivePageTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @Parameter
    BrowserKind kind;

    private Path profiles;
    private Browser browser;

    /** Logs markup. */
    public static final class Talker implements Application {
        @Override
        public void start(Node node) {
            node.log("I say " + MARKUP);
        }
    }

    /** Fails half a second after its start. */
    public static final class Quitter implements Application {
        @Override
        public void start(Node node) {
            node.timer(() -> {
                        throw new IllegalStateException("I give up");
                    })
                    .scheduleAt(node.now() + Time.SECOND / 2);
        }
    }

    @BeforeAll
    void keep(@TempDir Path folder) {
        profiles = folder;
    }

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void start() throws Exception {
        browser = new Browser(kind, Files.createDirectory(profiles.resolve(kind.name())));
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stop() {
        browser.close();
    }

    @Test
    void thePageStepsARunAndShowsWhatAClickedNodeHears(@TempDir Path folder) throws Exception {
        Path street = RecordedStreet.write(folder, "*.node[0].applType = \"" + Talker.class.getName() + "\"\n");
        Path fcd = folder.resolve("fcd.xml");
        Files.writeString(fcd, Files.readString(fcd).replace("'own'", "'" + MARKUP.replace("<", "&lt;") + "'"));
        BackgroundRun run = PausedRun.start(street, Computation.standard());
        browser.open(run);
        assertThat(browser.value("d3.select('dl').text()")).contains("1.0000 s", "paused", "Nodes4");
        assertThat(browser.layer("Roads")).isEqualTo("M0,0m-1000,0,2000,0");
        assertThat(browser.layer("Buildings")).contains("-200,200");

        step(1);
        browser.value("""
                (svg => {
                  const node = svg.querySelector('[data-layer=Node]');
                  const { x, y } = new DOMPoint(0, 0).matrixTransform(node.getScreenCTM());
                  svg.dispatchEvent(new MouseEvent('click', { clientX: x, clientY: y }));
                })(document.querySelector('#map svg'))""");
        browser.await("document.querySelector('#heard td')");

        assertThat(browser.text("#node h3")).isEqualTo("node[0] (vehicle " + MARKUP + ")");
        assertThat(browser.value("search.property('value')")).isEqualTo("node[0]");
        assertThat(browser.text("#heard")).contains("node[2]", "dBm").doesNotContain("node[1]");
        assertThat(browser.text("#log")).contains("I say " + MARKUP);
        assertThat(browser.layer("Received")).contains("M1000,0L0,0");
        assertThat(browser.value("document.images.length")).isEqualTo("0");
        assertThat(browser.value("[...document.querySelectorAll('section:has(.series)')].map(each => each.id)"))
                .isEqualTo("delivery,load");
        assertThat(browser.complaints()).isEmpty();

        browser.value("""
                (window.changes = 0, window.serial = state.serial, new MutationObserver(() => changes++)
                  .observe(document.body, { subtree: true, childList: true, attributes: true }))""");
        browser.await("state.serial > serial + 3");
        assertThat(browser.value("changes")).as("changes of a paused page").isEqualTo("0");

        browser.value("map.centre([90000, 0])");
        assertThat(browser.layer("Chosen")).isEmpty();
        step(0.001);
        browser.await("map.within(0.1)([0, 0])");
        assertThat(browser.layer("Chosen")).isEqualTo("M0,0h0");

        browser.value("d3.select('#pace').property('value', 2).dispatch('change')");
        browser.await("state.pace == 2");
        browser.value("d3.select('#pause').dispatch('click')");
        assertThat(run.ends().summary("fingerprint"))
                .isEqualTo(ScenarioRun.of(street.toString())
                        .run(folder.resolve("plain"))
                        .fingerprint());
        browser.await("d3.select('.warning').text().includes('has ended')");
    }

    @Test
    void theMapDrawsSensorsCellsAndAWarningAndChangesNoResult(@TempDir Path folder) throws Exception {
        Path street = ServiceStreet.write(folder, "*.manager.updateInterval = 0.5s");
        BackgroundRun run = PausedRun.start(street, Computation.checked("auto", "unison", 2));
        browser.open(run);
        browser.value("search.property('value', 'own').dispatch('change')");
        step(1);
        step(1);
        browser.await("state.node");
        ServiceStreet.assertOverlays(browser);
        assertThat(browser.text("#overlays")).contains("RSRP of -");
        assertThat(browser.value("kindAndId('person:0')")).isEqualTo("person 0");
        String warned = browser.layer("Warned");

        browser.value("d3.select('#pause').dispatch('click')");
        browser.await("document.querySelector('#report')");
        assertThat(warned)
                .isEqualTo(String.join("", ServiceStreet.warnedIn(run.ends().file(""))));
        assertThat(run.summary("fingerprint"))
                .isEqualTo(ScenarioRun.of(street.toString())
                        .run(folder.resolve("plain"))
                        .fingerprint());
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void theCellularBooksAreThoseOfTheRunSoFarAndEndAsItsTotals(@TempDir Path folder) throws Exception {
        BackgroundRun run = PausedRun.start(LossyRoad.BUSY.write(folder), Computation.standard());
        browser.open(run);
        for (int step = 0; step < 4; step++) {
            step(0.1);
        }
        step(0.01);
        List<Long> onTheWay = cellularBooks();
        browser.value("d3.select('#pause').dispatch('click')");
        browser.await("document.querySelector('#report')");

        assertThat(onTheWay).isEqualTo(cellularTotals(folder, "0.41s"));
        assertThat(cellularBooks()).isEqualTo(cellularTotals(folder, "0.5s"));
        assertThat(browser.complaints()).isEmpty();
        run.ends();
    }

    private List<Long> cellularBooks() throws Exception {
        return browser.table("cellular-books").get(1).stream()
                .skip(1)
                .map(cell -> Long.valueOf(cell.replace(",", "")))
                .toList();
    }

    /** Of a run that ends at that time, in the order of the page's columns. */
    private static List<Long> cellularTotals(Path folder, String limit) {
        Map<String, Double> totals = ScenarioRun.of(
                        folder.resolve("omnetpp.ini").toString())
                .set("sim-time-limit = " + limit)
                .run(folder.resolve(limit))
                .totals();
        return Stream.of(
                        "CopiesOffered",
                        "CopiesDelivered",
                        "LostOnAir",
                        "LostToDelayBudget",
                        "LostInFullQueue",
                        "LostInHandover",
                        "LostOnLeaving",
                        "LostUnreachable",
                        "LostOnWire",
                        "CopiesUnderWay",
                        "Handovers")
                .map(name -> totals.get(name).longValue())
                .toList();
    }

    /** The first car sends more than its congestion control lets pass. */
    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void theNumbersBalanceOnTheWayAndEndAsThoseOfTheFiles(String nic, @TempDir Path folder) throws Exception {
        Path ini = Convoy.write(
                folder,
                "*.node[*].nicType = \"" + nic + "\"",
                "*.node[0].appl.beaconInterval = 50ms",
                "*.node[0].appl.dcc = \"reactive\"",
                "warmup-period = 1.5s\n");
        BackgroundRun run = PausedRun.start(ini, Computation.standard());
        browser.open(run);

        step(1);
        PageNumbers.balanced(browser.table("books").get(1), 1);
        assertThat(CsvRows.of(browser.saved("delivery", "csv")).numbers("pdr"))
                .isNotEmpty()
                .allMatch(share -> share <= 1);
        browser.value("d3.select('#pause').dispatch('click')");
        browser.await("document.querySelector('#report')");

        Path results = run.ends().file("");
        PageNumbers.assertDelivery(browser, results);
        assertThat(PageNumbers.assertBooks(browser, results)).isPositive();
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aReloadKeepsTheLoadAndANodeThatLeavesItsLog(@TempDir Path folder) throws Exception {
        Path street = RecordedStreet.write(folder, "*.node[1].applType = \"" + Talker.class.getName() + "\"\n");
        BackgroundRun run = PausedRun.start(street, Computation.standard());
        browser.open(run);
        step(1);
        step(1);
        step(0.1);
        List<Double> times = CsvRows.of(browser.saved("load", "csv")).numbers("time_s");

        browser.resize(360, 800);
        browser.open(run);

        assertThat(CsvRows.of(browser.saved("load", "csv")).numbers("time_s"))
                .contains(2.0, 3.1)
                .isEqualTo(times);
        assertThat(browser.value("[...document.querySelectorAll('.key span')].filter(entry =>"
                        + " entry.getBoundingClientRect().right < innerWidth && entry.offsetHeight > 12).length"))
                .isEqualTo("6");
        browser.resize(1400, 1200);
        browser.value("search.property('value', 'near').dispatch('change')");
        browser.await("document.querySelector('#log td')");
        assertThat(browser.text("#node")).contains("It left at 3 s", "I say");
        browser.value("pick(null)");
        browser.await("!document.querySelector('#log')");
        assertThat(browser.value("search.property('value')")).isEmpty();

        browser.value("d3.select('#pause').dispatch('click')");
        browser.await("document.querySelector('#report')");
        assertThat(browser.text(".warning"))
                .contains("has ended.", run.ends().file("").toString());
        assertThat(browser.value("document.querySelectorAll('#pause, #pace, #refresh, #find').length"))
                .isEqualTo("0");
        assertThat(browser.follow("#report", "document.querySelector('dl').textContent"))
                .contains(run.summary("fingerprint"));
        assertThat(run.file("report.html")).exists();
    }

    @Test
    void aFailureIsNamed(@TempDir Path folder) throws Exception {
        Path street = RecordedStreet.write(folder, "*.node[1].applType = \"" + Quitter.class.getName() + "\"\n");
        BackgroundRun run = PausedRun.start(street, Computation.standard());
        browser.open(run);

        browser.value("d3.select('#pause').dispatch('click')");
        browser.await("document.querySelector('#report')");

        assertThat(browser.text(".warning"))
                .contains("ended early", "I give up", run.file("").toString());
        assertThatThrownBy(run::ends).hasMessageContaining("I give up");
        assertThat(browser.value(
                        "runTitle({ file: '/c/venule/motorway-open-1-f00d/omnetpp.ini', config: 'A', run: 0 })"))
                .isEqualTo("motorway-open: A, run 0");
    }

    /** Returns when the page shows the new time. */
    private void step(double seconds) throws Exception {
        double target = Double.parseDouble(browser.value("state.seconds")) + seconds;
        browser.value("d3.select('#stride').property('value', " + seconds + ")");
        browser.value("d3.select('#step').dispatch('click')");
        browser.await("d3.select('dl').text().includes((" + target + ").toFixed(4))");
    }
}
