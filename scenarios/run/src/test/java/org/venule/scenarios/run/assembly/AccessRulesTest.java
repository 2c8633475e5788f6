package org.venule.scenarios.run.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.demo.RoadWarning;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.radio.Packet;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.EvaluatedRadios;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.results.ResultFolder;

/** Whole runs in which scenarios replace the rules of the radios. */
class AccessRulesTest {
    private static final Path EXAMPLE = Path.of("../../docs/examples/Quietest.java");

    @TempDir
    Path folder;

    /** Sends one unicast that nobody acknowledges. */
    public static final class Unanswered implements Application {
        @Override
        public void start(Node node) {
            node.send(Packet.of(new RoadWarning(""), 800).to(99));
        }
    }

    private static String named(String key, Class<?> rule) {
        return "**." + key + " = \"" + rule.getName() + "\"";
    }

    private static String[] allRules(Class<?> rule, String... more) {
        return Stream.concat(
                        Stream.of("resourceRule", "backoffRule", "powerAndRateRule")
                                .map(key -> named(key, rule)),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private Scenario convoy(ClassLoader classes, String nic, String... lines) throws IOException {
        Path ini = Convoy.write(folder, String.join("\n", lines), "**.nicType = \"" + nic + "\"\n");
        return Scenario.load(new ScenarioRequest(ini.toString(), null, 0, null, null, List.of(), classes));
    }

    private Scenario convoy(String nic, String... lines) throws IOException {
        return convoy(getClass().getClassLoader(), nic, lines);
    }

    /** Some dozens of vehicles, which contend and exclude each other's resources. */
    private RunPlan road(String nic, String limit, String... lines) {
        List<String> sets = Stream.concat(
                        Stream.of(lines),
                        Stream.of(
                                "**.nicType = \"" + nic + "\"",
                                "*.manager.penetrationRate = 0.08",
                                "**.transmissions = 2"))
                .toList();
        return Scenario.withoutSumo(new ScenarioRequest(
                        "technologies", null, 0, null, limit, sets, getClass().getClassLoader()))
                .plan();
    }

    private static RunResult run(RunPlan plan) {
        return Run.complete(plan, Computation.checked("sync", "sequential", 1));
    }

    private List<String> scalars(Scenario scenario) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        try (ResultFolder results = ResultFolder.at(out, false)) {
            assertThat(new Execution(scenario.plan(), Computation.checked("sync", "sequential", 1))
                            .into(results)
                            .failure())
                    .isNull();
        }
        return Files.readAllLines(out.resolve("scalars.csv"));
    }

    private static double scalar(List<String> scalars, String start) {
        String line = scalars.stream()
                .filter(each -> each.startsWith(start + ","))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.substring(start.length() + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void theStandardsChoicesGiveTheStandardsResult(String nic) {
        long expected = run(road(nic, "1.5s")).fingerprint();

        assertThat(run(road(nic, "1.5s", "**.*Rule = \"standard\"")).fingerprint())
                .isEqualTo(expected);
        assertThat(run(road(nic, "1.5s", allRules(SampleRules.Following.class))).fingerprint())
                .isEqualTo(expected);
        assertThat(run(road(nic, "1.5s", allRules(SampleRules.Remembering.class)))
                        .fingerprint())
                .isNotEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nic80211p | **.useServiceChannel = true
            Nic80211p | **.useAcks = true
            NicLteV2x | **.congestionControl = "etsi"
            NicNrV2x  | *.node[*0].nic.nr.reservationPeriod = 0ms
            """)
    void aRuleWithStateGivesOneResultHoweverItIsComputed(String nic, String line) {
        RunPlan plan = road(
                nic,
                "1.3s",
                allRules(SampleRules.Remembering.class, line, named("applType", InvarianceTest.Answering.class)));
        RunResult expected = run(plan);
        assertThat(expected.totals().get("ReceivedBroadcasts")).isGreaterThan(100);

        for (Computation computation : List.of(
                Computation.checked("chunked:16", "sequential", 2),
                Computation.checked("sync", "horizon", 2),
                Computation.checked("chunked:16", "horizon", 3),
                Computation.checked("sync", "unison", 3))) {
            RunResult actual = Run.complete(plan, computation);
            assertThat(actual.fingerprint()).as("%s", computation).isEqualTo(expected.fingerprint());
            assertThat(actual.totals()).isEqualTo(expected.totals());
        }
    }

    /** Only the first car differs, and the others receive it. */
    @ParameterizedTest
    @CsvSource({"Nic80211p, bitrate, 12Mbps, 4", "NicLteV2x, mcs, 2, 2", "NicNrV2x, mcs, 3, 3"})
    void aChosenPowerAndRateActAsTheKeysDo(String nic, String key, String value, int mcs) throws IOException {
        RunResult byKeys = run(convoy(nic, "*.node[0].**.txPower = 3mW", "*.node[0].**." + key + " = " + value)
                .plan());
        RunResult byRule = run(convoy(
                        nic,
                        named("powerAndRateRule", SampleRules.Configured.class),
                        "*.node[0].**.powerAndRateRule.milliwatts = 3",
                        "*.node[0].**.powerAndRateRule.scheme = " + mcs)
                .plan());

        assertThat(byRule.fingerprint())
                .isEqualTo(byKeys.fingerprint())
                .isNotEqualTo(run(convoy(nic).plan()).fingerprint());
    }

    @Test
    void aRuleThatSelectsAnewPlacesEachPacket() throws IOException {
        List<String> scalars = scalars(convoy(
                "NicLteV2x",
                named("resourceRule", SampleRules.Configured.class),
                "**.resourceRule.ahead = \"7\"",
                "**.resourceRule.anew = true"));

        assertThat(scalar(scalars, "node[0],nic.lte,resourceSelections")).isEqualTo(30);
        assertThat(scalar(scalars, "node[0],nic,latency:min")).isBetween(0.0069, 0.008);
        assertThat(scalar(scalars, "node[0],nic,latency:max")).isBetween(0.0069, 0.008);
    }

    @Test
    void thePlugInRefusesARuleThatItWouldNotFollow() {
        EvaluatedRadios radios = new EvaluatedRadios(List.of("**.backoffRule = \"Own\""), 0, warning -> {});

        assertThatThrownBy(() -> radios.add("node[0]", Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only the standard's rules");
    }

    @Test
    void aBackoffRuleSetsEachCountAndLearnsWhy() throws IOException {
        List<String> scalars = scalars(convoy(
                "Nic80211p",
                named("backoffRule", SampleRules.Configured.class),
                "**.useAcks = true",
                named("applType", Unanswered.class)));

        String mac = "node[0],nic.mac1609_4";
        assertThat(scalar(scalars, mac + ",SlotsBackoff")).isEqualTo(77 * 8);
        assertThat(scalar(scalars, mac + ".backoffRule,RETRY:count")).isEqualTo(7);
        assertThat(scalar(scalars, mac + ".backoffRule,RETRY:max")).isEqualTo(7);
        assertThat(scalar(scalars, mac + ".backoffRule,GIVEN_UP:count")).isEqualTo(1);
        assertThat(scalar(scalars, mac + ".backoffRule,failedTo")).isEqualTo(99);
    }

    @ParameterizedTest
    @CsvSource({"NicLteV2x, lte", "NicNrV2x, nr"})
    void aRuleSensesWhatTheOthersHaveSent(String nic, String module) throws IOException {
        List<String> scalars =
                scalars(convoy(nic, named("resourceRule", SampleRules.Checking.class), "**.txPower = 2000mW"));

        String rule = "node[2],nic." + module + ".resourceRule,";
        assertThat(scalar(scalars, rule + "sensedOverReceived:min")).isCloseTo(1, within(0.01));
        // The last packet before a reselection, about one in ten, reserves nothing.
        assertThat(scalar(scalars, rule + "reserved:mean")).isBetween(0.8, 0.99);
    }

    @ParameterizedTest
    @CsvSource({"NicLteV2x, lte", "NicNrV2x, nr"})
    void theExampleSharesThePoolWithOtherRules(String nic, String module) throws IOException {
        Scenario scenario = convoy(
                UserClasspath.load(List.of(EXAMPLE.toString())),
                nic,
                "*.node[0..1].**.resourceRule = \"Quietest\"",
                "*.node[2].**.resourceRule = \"random\"",
                "**.resourceRule.best = 5",
                "**.resourceRule.bets = 5");
        List<String> scalars = scalars(scenario);
        scenario.review(5);

        for (int node = 0; node < 5; node++) {
            assertThat(scalar(scalars, "node[" + node + "],nic." + module + ",ReceivedBroadcasts"))
                    .isGreaterThan(100);
        }
        assertThat(scalars).filteredOn(line -> line.contains("limitMw:count")).hasSize(2);
        assertThat(scenario.warnings()).singleElement().asString().contains("no rule has read the key", "bets", "best");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NicLteV2x | resourceRule | ahead = "0" | illegal choice | outside the selection window
            NicNrV2x | resourceRule | ahead = "201" | illegal choice | outside the selection window
            NicLteV2x | resourceRule | ahead = "5" & **.subchannel = 5 | illegal choice | outside the pool
            NicLteV2x | resourceRule | ahead = "" | illegal choice | it has 0 resources
            NicLteV2x | resourceRule | ahead = "1 2" | illegal choice | allows 1 to 1
            NicLteV2x | resourceRule | ahead = "1 17" & **.transmissions = 2 | illegal choice | 1 to 15 slots after
            NicNrV2x | resourceRule | ahead = "9 9" & **.transmissions = 2 | illegal choice | 1 to 31 slots after
            NicLteV2x | resourceRule | ahead = "9" & **.beaconInterval = 0.1ms | illegal choice | sends another packet
            NicLteV2x | resourceRule | ahead = "null" | illegal choice | it is null
            NicLteV2x | resourceRule | ahead = "send" | failed at | it sends, which a rule may not
            Nic80211p | backoffRule | window = -1 | illegal choice | window -1 is not one of 0 to 32767
            Nic80211p | backoffRule | slots = 101 | illegal choice | outside the window of 0 to 100
            Nic80211p | powerAndRateRule | scheme = 8 | illegal choice | not one of 0 to 7
            NicNrV2x | powerAndRateRule | milliwatts = -1 | illegal choice | sent with -1.0 mW
            NicLteV2x | powerAndRateRule | scheme = 0 & **.beaconLengthBits = 4000bit | illegal choice | carries 1320
            NicNrV2x | powerAndRateRule | scheme = 9 & **.errorCurve = "curve.csv" | illegal choice | that of MCS 13
            """)
    void anIllegalChoiceEndsTheRunWithTheRuleAndTheReason(
            String nic, String key, String lines, String kind, String reason) throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "0,1\n9,0\n");
        RunPlan plan = convoy(
                        nic, named(key, SampleRules.Configured.class), "**." + key + "." + lines.replace(" & ", "\n"))
                .plan();

        assertThatThrownBy(() -> run(plan))
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll(
                        "the rule " + SampleRules.Configured.class.getName() + " of node[", kind, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NicNrV2x  | **.resourceRule = "Quietst"             | Choose "standard" or "random", or pass a class
            Nic80211p | **.backoffRule = "random"               | implements BackoffRule
            Nic80211p | **.powerAndRateRule = "java.lang.String" | is no PowerAndRateRule
            """)
    void aRuleThatIsNotThereIsToldBeforeTheRun(String nic, String line, String message) {
        assertThatThrownBy(() -> convoy(nic, line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("omnetpp.ini:2", message);
    }
}
