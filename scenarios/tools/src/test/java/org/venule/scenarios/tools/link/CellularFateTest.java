package org.venule.scenarios.tools.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.radio.Packet;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.phy.cellular.packets.CopyId;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.cellular.BookWatcher;
import org.venule.scenarios.run.cellular.LossyRoad;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.tools.fixtures.CsvRows;
import org.venule.scenarios.tools.fixtures.ServiceStreet;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CellularFateTest {
    private final Map<LossyRoad, Watched> lossy = new EnumMap<>(LossyRoad.class);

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
        assertThat(text)
                .containsSubsequence(
                        "gnb[0] decodes it",
                        "gnb[0] puts it on the wire to server[0]",
                        "server[0] receives it",
                        "server[0] sends it on to node[1]",
                        "server[0] puts it on the wire to gnb[0]",
                        "gnb[0] queues it for node[1]",
                        "gnb[0]/1 serves it",
                        "has the run's fingerprint");
        assertThat(explain(out, "2s", "server[0]", "own")).contains("server[0] receives it", "Received after");
    }

    @Test
    void aLossIsNamedWithItsLink() throws IOException {
        Path out = run("*.cellular.fixedErrorRate = 1");

        assertThat(explain(out, "2s", "near", "own"))
                .contains(
                        "gnb[0] gives it up at try 4", "Lost at gnb[0]", "failed in the uplink", "The cause is noise");
        assertThat(Refusal.of(() -> explain(out, "2s", "near", null))).contains("no packet", "--sender");
    }

    @Test
    void aServerThatKeepsAPacketIsNamed() throws IOException {
        Path out = run("**.camCast = \"off\"", "**.warningCast = \"off\"");

        assertThat(explain(out, "2s", "near", "own"))
                .containsPattern("server\\[0] received it after \\S+ ms, and did not send it on to node\\[1]");
    }

    /** Asks about the first copy that each step has ended, by the time at which it was sent. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BUSY      | UPLINK_QUEUE_FULL   | LostInFullQueue   | the uplink's queue is full
            BUSY      | DOWNLINK_QUEUE_FULL | LostInFullQueue   | the downlink's queue is full
            WIRES     | WIRE_QUEUE_FULL     | LostInFullQueue   | the queue of the wire to mast is full
            BUSY      | LATE_FOR_UPLINK     | LostToDelayBudget | delay budget in the uplink's queue
            BUSY      | LATE_FOR_DOWNLINK   | LostToDelayBudget | delay budget in the downlink's queue
            BUSY      | UPLINK_FAILED       | LostOnAir         | failed in the uplink
            BUSY      | DOWNLINK_FAILED     | LostOnAir         | failed in the downlink
            BUSY      | UPLINK_CUT_OFF      | LostInHandover    | its sender has changed or lost its cell
            BUSY      | DOWNLINK_CUT_OFF    | LostInHandover    | lost its cell while it was being sent
            BUSY      | NOT_FORWARDED       | LostInHandover    | has left the cell in which it waited
            BUSY      | BROADCAST_MISSED    | LostInHandover    | missed the broadcast
            BUSY      | SENDER_LEFT         | LostOnLeaving     | its sender has left the run
            BUSY      | RECIPIENT_LEFT      | LostOnLeaving     | node[3] has left the run
            BUSY      | NO_CELL             | LostUnreachable   | no cell serves node[
            BUSY      | UNKNOWN_ADDRESS     | LostUnreachable   | node[3] is no terminal or server
            NO_SERVER | NO_SERVER           | LostUnreachable   | the network has no server
            WIRES     | NO_WIRE             | LostUnreachable   | no wire leads
            WIRES     | LOST_ON_WIRE        | LostOnWire        | has lost it
            """)
    void eachLossIsNamedWithItsNodeTimeAndReason(LossyRoad road, CopyStep step, String total, String reason) {
        Watched run = lossy.get(road);
        BookWatcher.Seen loss = run.books.with(step).get(0);

        String text = run.explain(loss.entry().copy());

        assertThat(text.lines())
                .anySatisfy(line -> assertThat(line)
                        .startsWith(String.format(
                                Locale.ROOT,
                                "Lost at %s at %.6f s,",
                                loss.node(),
                                Time.toSeconds(loss.entry().time())))
                        .contains(reason));
        assertThat(text).contains("The books count it in " + total);
    }

    @Test
    void aPacketIsFollowedThroughAHandover() {
        Watched run = lossy.get(LossyRoad.BUSY);
        BookWatcher.Seen follows = run.books.with(CopyStep.FOLLOWS_HANDOVER).get(0);

        assertThat(run.explain(follows.entry().copy()))
                .containsSubsequence(
                        follows.node() + " queues it",
                        follows.node() + " lets it follow",
                        follows.node() + " puts it on the wire to gnb[",
                        "queues it",
                        "changed from " + follows.node());
    }

    /** A run in which all copies are known. Any other car may be asked about a terminal's broadcast. */
    private record Watched(Path out, BookWatcher books) {
        String explain(CopyId copy) {
            long sentAt = books.with(CopyStep.OFFERED).stream()
                    .filter(offer -> offer.entry().copy().equals(copy))
                    .findFirst()
                    .orElseThrow()
                    .entry()
                    .time();
            int recipient = copy.recipient();
            String receiver = recipient == Packet.BROADCAST ? "node[0]" : books.names.get(recipient);
            String sender = books.names.get(copy.origin());
            return FrameFateTest.explain(
                    out, Time.format(sentAt) + "s", receiver.equals(sender) ? "node[1]" : receiver, sender, null, true);
        }
    }

    @BeforeAll
    void runLossyRoads(@TempDir Path common) throws IOException {
        for (LossyRoad road : LossyRoad.values()) {
            Path ini = road.write(Files.createDirectory(common.resolve(road.name())));
            ScenarioRun.of(ini.toString()).run(ini.resolveSibling("out"));
            BookWatcher books = new BookWatcher();
            RunPlan plan =
                    Scenario.load(ScenarioRequest.of(ini.toString(), null)).plan();
            try (Run run = Run.open(plan, Computation.standard(), ResultSink.NONE, List.of(books))) {
                run.advanceTo(Time.NEVER);
            }
            lossy.put(road, new Watched(ini.resolveSibling("out"), books));
        }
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
    void aTerminalBeyondAllSitesIsToldTheRange() throws IOException {
        assertThat(budget("near", "own", "*.cellular.range=20m"))
                .contains("no site is within 20 m")
                .doesNotContain("RSRP");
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
