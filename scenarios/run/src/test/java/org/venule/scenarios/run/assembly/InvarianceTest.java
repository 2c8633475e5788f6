package org.venule.scenarios.run.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.demo.Beacon;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.event.Message;
import org.venule.core.mobility.Mobility;
import org.venule.core.radio.Reception;
import org.venule.core.stats.DistanceTally;
import org.venule.core.units.Time;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.bundled.SampleTown;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.strategies.attenuation.StrategyProfile;

/** Whole runs on recorded traffic, computed in every way. */
class InvarianceTest {
    /** Answers some beacons at once with a unicast, which is the soonest that a node can react. */
    public static final class Answering extends DemoBaseApplLayer {
        private record Answer() implements Message {}

        @Override
        protected void onBeacon(Beacon beacon, Reception reception) {
            if (node().random().nextInt(40) == 0) {
                send(dataPacket(new Answer())
                        .to(reception.sender())
                        .withUserPriority(node().random().nextInt(8)));
            }
        }
    }

    /** Mixes all that it hears into what it sends and records. The fingerprint sees neither. */
    public static class Mixing extends DemoBaseApplLayer {
        private record Mixture(int value) implements Message {}

        private int value;

        @Override
        protected void onBeaconDue() {
            node().statistics().series("mixture").record(value);
            send(beaconPacket(new Mixture(value + node().address())));
        }

        @Override
        protected void onData(Message message, Reception reception) {
            int heard = ((Mixture) message).value();
            if (heard % 8 == 0) {
                long more = Math.floorMod(heard, 3) * Time.MILLISECOND;
                long end = node().now() + 200 * Time.MICROSECOND + more;
                Supplier<Integer> work = () -> {
                    node().extendProcessing(more);
                    return 3 * heard;
                };
                node().process(200 * Time.MICROSECOND, work, result -> {
                    assertThat(node().now()).isEqualTo(end);
                    value = 31 * value + result;
                });
            } else {
                value = 31 * value + heard;
            }
        }

        @Override
        protected void onFinish() {
            node().statistics().scalar("lastMixture", value);
        }
    }

    /** Fails in several nodes at about one time. */
    public static final class Failing extends Mixing {
        @Override
        protected void onData(Message message, Reception reception) {
            super.onData(message, reception);
            if (node().now() > FAILING_FROM && node().address() % 5 == 0) {
                throw new IllegalStateException("broken application");
            }
        }
    }

    private static final long FAILING_FROM = 1900 * Time.MILLISECOND;
    private static final String FADING =
            "**.analogueModels=xml(\"<AnalogueModels><AnalogueModel type='SimplePathlossModel'/>"
                    + "<AnalogueModel type='NakagamiFading'><parameter name='constM' type='bool' value='false'/>"
                    + "</AnalogueModel></AnalogueModels>\")";

    @TempDir
    Path folder;

    private static RunPlan plan(String name) {
        return switch (name) {
            case "motorway" -> plan("motorway", 1, 1040);
            case "urban" -> plan("urban", 1, 1020);
            case "fading" -> plan("motorway", 1, 1040, FADING);
            case "switching" -> plan("motorway", 1, 1210, "**.useServiceChannel=true", "*.manager.penetrationRate=0.4");
            case "lte" -> sidelink("**.nicType=\"NicLteV2x\"", "**.transmissions=2", "**.congestionControl=\"etsi\"");
            case "nr" -> sidelink("**.nicType=\"NicNrV2x\"", "*.node[*0].nic.nr.reservationPeriod=0ms");
            case "mixed" ->
                sidelink("*.node[0..19].nicType=\"NicLteV2x Nic80211p\"", "**.lte.carrierFrequency=5.89GHz");
            default ->
                plan("motorway", 1, 1060, "**.useAcks=true", "**.applType=\"" + Answering.class.getName() + "\"");
        };
    }

    /** Long enough for radios to select again on what they have sensed. */
    private static RunPlan sidelink(String... sets) {
        String[] all = Stream.concat(Stream.of(sets), Stream.of("*.manager.penetrationRate=0.12", "warmup-period=0s"))
                .toArray(String[]::new);
        return plan("technologies", 1, 2100, all);
    }

    /** Opens the traffic from the recording and builds the models once, so that each further run is quick. */
    private static RunPlan plan(String bundled, long seed, long limitMillis, String... sets) {
        RunPlan plan = Scenario.withoutSumo(new ScenarioRequest(
                        bundled,
                        null,
                        0,
                        seed,
                        limitMillis + "ms",
                        List.of(sets),
                        InvarianceTest.class.getClassLoader()))
                .plan();
        try (Mobility mobility = plan.openTraffic().mobility()) {
            return withModels(plan, plan.analogueModels(mobility));
        }
    }

    private static RunPlan withModels(RunPlan plan, List<AnalogueModel> models) {
        return (RunPlan) Proxy.newProxyInstance(
                RunPlan.class.getClassLoader(),
                new Class<?>[] {RunPlan.class},
                (proxy, method, arguments) ->
                        method.getName().equals("analogueModels") ? models : method.invoke(plan, arguments));
    }

    private static RunResult run(RunPlan plan, String strategy, String kernel, int threads) {
        return Run.complete(plan, Computation.checked(strategy, kernel, threads));
    }

    /** A few vehicles, of which some enter and leave at the mobility step of 2 s. */
    private static RunPlan acrossAStep(Class<?> application) {
        return plan(
                "motorway",
                1,
                2150,
                "*.manager.penetrationRate=0.15",
                "**.mixture.vector-recording=true",
                "**.applType=\"" + application.getName() + "\"");
    }

    /** The text of each result file that holds no wall time, with the fingerprint and the failure. */
    private Map<String, String> filesOf(RunPlan plan, Computation computation) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        Map<String, String> texts = new TreeMap<>();
        try (ResultFolder results = ResultFolder.at(out, false)) {
            ExecutionResult result = new Execution(plan, computation).into(results);
            texts.put("fingerprint", result.result().fingerprintText());
            texts.put("failure", String.valueOf(result.failure()));
        }
        try (Stream<Path> files = Files.list(out)) {
            for (Path file :
                    files.filter(each -> !each.endsWith(ResultFolder.SUMMARY)).toList()) {
                texts.put(
                        file.getFileName().toString(),
                        Files.readString(file).replaceAll("(?m)^(run|attr datetime) .*$", ""));
            }
        }
        return texts;
    }

    private Map<String, String> oneSetOfFiles(RunPlan plan) throws IOException {
        Map<String, String> expected = filesOf(plan, Computation.checked("sync", "sequential", 1));
        for (String strategy : List.of("separate", "chunked:16", "hybrid:4", "auto")) {
            assertThat(filesOf(plan, Computation.checked(strategy, "sequential", 2)))
                    .as(strategy)
                    .isEqualTo(expected);
        }
        for (String kernel : List.of("horizon", "unison")) {
            for (String strategy : List.of("sync", "auto")) {
                assertThat(filesOf(plan, Computation.checked(strategy, kernel, 3)))
                        .as("%s under %s", strategy, kernel)
                        .isEqualTo(expected);
            }
        }
        return expected;
    }

    @Test
    void mostRadiosStartTheirVeryFirstFrameEarly() {
        StrategyProfile profile = run(plan("urban"), "sync", "horizon", 2).strategy();
        assertThat(profile.earlyFrames()).isGreaterThan(profile.frames() / 2);
    }

    @Test
    void theResultFilesAreTheSameAcrossAMobilityStep() throws IOException {
        Map<String, String> files = oneSetOfFiles(acrossAStep(Mixing.class));
        assertThat(files.get("failure")).isEqualTo("null");
        assertThat(files.get("scalars.csv")).containsPattern("lastMixture.*[1-9]\\d{6}");
        assertThat(files.get("vectors.csv")).contains("mixture");
    }

    @Test
    void aFailingApplicationEndsEveryRunInOneState() throws IOException {
        assertThat(oneSetOfFiles(acrossAStep(Failing.class)).get("failure")).contains("broken application");
    }

    @Test
    void aFailingModelEndsEveryRunInOneState() throws IOException {
        AnalogueModel failing = links -> {
            long time = links.time();
            return (from, to, powerMw) -> {
                if (time > FAILING_FROM && from <= 20 && 20 < to) {
                    throw new IllegalStateException("broken model at " + time);
                }
            };
        };
        RunPlan plan = acrossAStep(Mixing.class);
        List<AnalogueModel> models = new ArrayList<>(plan.analogueModels(new SampleTown()));
        models.add(failing);
        assertThat(oneSetOfFiles(withModels(plan, models)).get("failure")).contains("broken model");
    }

    private static void assertSame(RunResult expected, RunResult actual, String how) {
        assertThat(actual)
                .as(how)
                .usingRecursiveComparison()
                .ignoringFields("strategy", "kernel")
                .withEqualsForType((one, other) -> counts(one).equals(counts(other)), DistanceTally.class)
                .isEqualTo(expected);
    }

    private static List<Long> counts(DistanceTally tally) {
        return IntStream.range(0, tally.bins()).mapToObj(tally::countIn).toList();
    }

    /** Two plans are run on every number of threads, and the others on one number for each way. */
    @ParameterizedTest
    @ValueSource(strings = {"motorway", "urban", "fading", "switching", "unicast", "lte", "nr", "mixed"})
    void everyStrategyKernelAndThreadCountGivesOneResult(String name) {
        RunPlan plan = plan(name);
        RunResult expected = run(plan, "sync", "sequential", 1);
        assertThat(expected.totals().get(name.equals("unicast") ? "SentAcknowledgements" : "ReceivedBroadcasts"))
                .isGreaterThan(20);
        boolean triesAll = name.equals("unicast") || name.equals("mixed");
        for (String strategy : List.of("sync", "separate", "chunked:16", "hybrid:16", "auto")) {
            for (int threads : triesAll ? new int[] {1, 2, 4} : new int[] {2}) {
                assertSame(expected, run(plan, strategy, "sequential", threads), strategy + " on " + threads);
            }
        }
        for (String kernel : List.of("horizon", "unison")) {
            for (int threads : triesAll ? new int[] {1, 2, 3, 8} : new int[] {2}) {
                assertSame(expected, run(plan, "sync", kernel, threads), kernel + " on " + threads);
            }
            assertSame(expected, run(plan, "chunked:16", kernel, 3), kernel + " with a background strategy");
        }
    }

    @Test
    void anotherSeedGivesAnotherFingerprint() {
        assertThat(run(plan("motorway", 2, 1040), "sync", "sequential", 1).fingerprint())
                .isNotEqualTo(run(plan("motorway"), "sync", "sequential", 1).fingerprint());
    }

    /** A model that declares no greatest gain turns off all culling and thresholding, and this one changes no power. */
    @Test
    void theCityGivesTheSameResultWithoutShortCuts() {
        RunPlan plan = plan("urban");
        List<AnalogueModel> models = new ArrayList<>(plan.analogueModels(new SampleTown()));
        models.add(links -> (from, to, powerMw) -> {});
        RunResult culled = run(plan, "sync", "sequential", 1);
        RunResult whole = run(withModels(plan, models), "sync", "sequential", 1);
        assertThat(whole.kernel().events()).isGreaterThan(10 * culled.kernel().events());
        assertSame(whole, culled, "with short cuts");
    }
}
