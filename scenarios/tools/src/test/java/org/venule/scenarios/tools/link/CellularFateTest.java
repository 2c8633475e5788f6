package org.venule.scenarios.tools.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.tools.fixtures.CsvRows;
import org.venule.scenarios.tools.fixtures.ServiceStreet;

class CellularFateTest {
    @TempDir
    Path folder;

    @Test
    void aWarningTakesTheTimeThatTheRunRecordedAndArrivesWithThePowerOfTheBudget() throws IOException {
        Path out = run();
        CsvRows reached = CsvRows.in(out.resolve("warnings.csv"))
                .where("event", "reached")
                .where("node", "node[1]");

        String text = explain(out, reached.texts("time_s").get(0) + "s", "near", "own");

        assertThat(number("Received after (\\S+) ms", text))
                .isCloseTo(1e3 * (reached.numbers("time_s").get(0) - 2), within(0.001));
        double subcarriers = 12 * number("node\\[1] decodes it at try \\d: MCS \\d+ on (\\d+) blocks", text);
        assertThat(number("node\\[1] decodes it .* blocks, (\\S+) dBm", text))
                .isCloseTo(number("\\* gnb\\[0]/0 .* (\\S+) dBm", text) + 10 * Math.log10(subcarriers), within(0.011));
        assertThat(text).contains("gnb[0] decodes it", "gnb[0]/1 serves it", "has the run's fingerprint");
    }

    @Test
    void aLossIsNamedWithItsLink() throws IOException {
        Path out = run("*.cellular.fixedErrorRate = 1");

        assertThat(explain(out, "2s", "near", "own")).contains("gnb[0] gives it up at try 4", "Lost in the uplink");
        assertThat(Refusal.of(() -> explain(out, "2s", "near", null))).contains("no packet", "--sender");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.cellular.lineOfSight="always" | clear
            *.cellular.minRsrp=-10dBm       | No cell serves it
            *.cellular.range=20m            | gnb[0] is out of range, 71 m away
            """)
    void aBudgetListsTheSectors(String setting, String words) throws IOException {
        String text = budget("near", "gnb[0]", setting);

        assertThat(text).contains("node[1] (vehicle near)", words);
    }

    @Test
    void aBudgetHasThePathLossOfTheUrbanLaw() throws IOException {
        String text = budget("near", "gnb[0]");

        double meters = Math.hypot(Math.hypot(50, 50), 25 - number("and (\\S+) m high", text));
        assertThat(number("\\* gnb\\[0]/0 .* clear +\\S+ dB +(\\S+) dB", text))
                .isCloseTo(-28 - 22 * Math.log10(meters) - 20 * Math.log10(2.1), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"gnb[0], server[0], only wires", "own, rsu[0], no node with the NIC", "own, node[2], is the sender"})
    void badRequestsAreRefused(String sender, String receiver, String message) {
        assertThat(Refusal.of(() -> budget(sender, receiver))).contains(message);
    }

    private Path run(String... lines) throws IOException {
        ScenarioRun.of(ServiceStreet.write(folder, lines).toString()).run(folder.resolve("out"));
        return folder.resolve("out");
    }

    private String budget(String sender, String receiver, String... lines) throws IOException {
        StringWriter text = new StringWriter();
        ScenarioRequest request = ScenarioRequest.of(ServiceStreet.write(folder).toString(), null, lines);
        new BudgetRequest(Scenario.load(request).plan(), null, sender, receiver, new PrintWriter(text))
                .print(800, null);
        return text.toString();
    }

    private static String explain(Path out, String time, String receiver, String sender) {
        return FrameFateTest.explain(out, time, receiver, sender, null, false);
    }

    private static double number(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}
