package org.venule.scenarios.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;
import org.venule.scenarios.tools.fixtures.Browser;

@Tag("browser")
@Timeout(90)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LivePageTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private Browser browser;

    /** Logs markup. */
    public static final class Talker implements Application {
        @Override
        public void start(Node node) {
            node.log("I say " + MARKUP);
        }
    }

    @BeforeAll
    void start(@TempDir Path profile) throws Exception {
        browser = new Browser(profile);
    }

    @AfterAll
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

        browser.value("d3.select('#stride').property('value', 1)");
        browser.value("d3.select('#step').dispatch('click')");
        browser.await("state.seconds == 2");
        browser.value("""
                (svg => {
                  const node = svg.querySelector('[data-layer=Node]');
                  const { x, y } = new DOMPoint(0, 0).matrixTransform(node.getScreenCTM());
                  svg.dispatchEvent(new MouseEvent('click', { clientX: x, clientY: y }));
                })(document.querySelector('#map svg'))""");
        browser.await("document.querySelector('#heard td')");

        assertThat(browser.text("#node h3")).isEqualTo("node[0] (vehicle " + MARKUP + ")");
        assertThat(browser.text("#heard")).contains("node[2]", "dBm").doesNotContain("node[1]");
        assertThat(browser.text("#log")).contains("I say " + MARKUP);
        assertThat(browser.layer("Received")).contains("M1000,0L0,0");
        assertThat(browser.value("document.images.length")).isEqualTo("0");
        assertThat(browser.value("[...document.querySelectorAll('section:has(.series)')].map(each => each.id)"))
                .isEqualTo("delivery,load");
        assertThat(browser.complaint()).isEmpty();

        browser.value("""
                (window.changes = 0, window.serial = state.serial, new MutationObserver(() => changes++)
                  .observe(document.body, { subtree: true, childList: true, attributes: true }))""");
        browser.await("state.serial > serial + 3");
        assertThat(browser.value("changes")).as("changes of a paused page").isEqualTo("0");

        browser.value("map.centre([90000, 0])");
        assertThat(browser.layer("Chosen")).isEmpty();
        browser.value("d3.select('#stride').property('value', 0.001)");
        browser.value("d3.select('#step').dispatch('click')");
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
}
