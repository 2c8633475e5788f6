package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.nic.Loss;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Emission;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;

/** Holds {@code venule explain DIR} against what an observer of the same run has seen. */
class FrameFateTest {
    /** Each car of the convoy detects its neighbours, and the next but one only at times. */
    private static final String CROWDED = """
            **.analogueModels = xml("<m><AnalogueModel type='SimplePathlossModel'/>\
            <AnalogueModel type='NakagamiFading'>\
            <parameter name='constM' type='bool' value='true'/><parameter name='m' type='double' value='3'/>\
            </AnalogueModel></m>")
            **.txPower = 1mW
            **.minPowerLevel = -93dBm
            **.noiseFloor = -96dBm
            **.bitrate = 6Mbps
            *.node[*].appl.beaconLengthBits = 8000bit
            *.node[0].appl.beaconInterval = 6.1ms
            *.node[1].appl.beaconInterval = 6.7ms
            *.node[2].appl.beaconInterval = 7.3ms
            *.node[3].appl.beaconInterval = 7.9ms
            *.node[4].appl.beaconInterval = 8.3ms
            """;

    private static final int MIDDLE = 2;

    /** A copy at the middle car. */
    private record Seen(Transmission frame, long end, Loss loss, double dbm) {}

    @TempDir
    Path folder;

    private final List<Seen> seen = new ArrayList<>();
    private final List<Transmission> sent = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SENDING      | Lost, the receiver was sending:\\R +its own frame
            NOT_LOCKED   | locked on to an earlier frame.*\\R +node
            NOISE        | Lost to noise
            INTERFERENCE | Lost to interference(?s).*strongest first:\\R +node.*was hidden from
            """)
    void eachLossIsNamedWithTheFramesBehindIt(Loss loss, String words) throws IOException {
        Path out = runAndWatch(CROWDED);
        Seen copy = seen.stream().filter(each -> each.loss == loss).findFirst().orElseThrow();

        String text = explain(out, copy, "--sender", "car" + copy.frame.sender());

        assertThat(text).containsPattern(words).contains("has the run's fingerprint");
        assertRivalsOverlap(text, copy);
    }

    @Test
    void aRunWithTheFingerprintOfAnEarlierReleaseIsHeldAgainstItsTotals() throws IOException {
        Path out = runAndWatch("");
        Path summary = out.resolve("summary.json");
        String earlier = Files.readString(summary)
                .replaceFirst("\"fingerprintVersion\": 2,", "")
                .replaceFirst("(?<=\"fingerprint\": \")\\w+", "0123456789abcdef");

        Files.writeString(summary, earlier);
        assertThat(explain(out, seen.get(0))).contains("has the run's totals");

        Files.writeString(summary, earlier.replaceFirst("(?<=\"SentPackets\": )\\d+", "7"));
        assertThat(Venule.command("explain --receiver car1 --time 1.5s", out)
                        .expect(2)
                        .err())
                .containsPattern("the repetition has SentPackets \\d+, and the run had 7");
    }

    @Test
    void theBudgetHasTheFadingOfThatVeryFrame() throws IOException {
        Path out = runAndWatch(CROWDED);

        for (Seen copy :
                seen.stream().filter(each -> each.loss == null).limit(3).toList()) {
            String text = explain(out, copy, "--quick");
            assertThat(text).contains("The frame of node[" + copy.frame.sender() + "]", "Received at", "unchecked");
            assertThat(receivedDbm(text)).isCloseTo(copy.dbm, within(0.005));
        }
    }

    @Test
    void theWallsAreNamedThatMadeAFrameTooWeak() throws IOException {
        Path out = folder.resolve("out");
        Venule.call("run", ExplainTest.convoyWithShed(folder), "--out", out, "--set", "**.minPowerLevel=-58dBm")
                .expect(0);

        assertThat(Venule.command("explain --sender car0 --receiver car1 --time 1.5s", out)
                        .expect(0)
                        .out())
                .contains(
                        "too weak to be detected",
                        "Without them it would have been detected",
                        "building shed: 2 walls");
    }

    @Test
    void aScenarioThatHasChangedIsNotExplained() throws IOException {
        Path out = runAndWatch("**.txPower = 20mW\n");
        Venule.convoy(folder, "**.txPower = 21mW\n");

        Venule refused =
                Venule.command("explain --receiver car1 --time 1.5s", out).expect(2);

        assertThat(refused.err()).contains("the repetition has the fingerprint", "Restore them");
        assertThat(refused.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --receiver car1                            | Add --time
            --receiver car9 --time 1.2s                | no node or equipped vehicle car9
            --receiver car1 --time 9s                  | after the run's end
            --receiver car1 --time 1.2s --sender car1  | car1 sent no frame
            --receiver car1 --time 1.2s --nic NicNrV2x | the NicNrV2x of car1
            --receiver car1 --time 1.2s --seed-set 4   | the run has fixed its frames
            """)
    void badQuestionsAreRefused(String options, String message) throws IOException {
        assertThat(Venule.command("explain " + options, runAndWatch(""))
                        .expect(2)
                        .err())
                .contains(message);
    }

    /** The listed frames are real ones that overlap the copy. */
    private void assertRivalsOverlap(String text, Seen copy) {
        Matcher rival = Pattern.compile("(?m)^ +node\\[(\\d)] at \\S+ dBm, from (\\S+) s")
                .matcher(text);
        while (rival.find()) {
            long start = Time.ofSeconds(Double.parseDouble(rival.group(2)));
            assertThat(sent)
                    .anyMatch(frame -> frame.sender() == Integer.parseInt(rival.group(1))
                            && Math.abs(frame.start() - start) < 2 * Time.MICROSECOND
                            && frame.start() < copy.end
                            && frame.start() + frame.duration() > copy.frame.start());
        }
    }

    private static double receivedDbm(String text) {
        Matcher power = Pattern.compile("Received power +(\\S+) dBm").matcher(text);
        assertThat(power.find()).isTrue();
        return Double.parseDouble(power.group(1));
    }

    private static String explain(Path out, Seen copy, Object... more) {
        Object[] arguments = Stream.concat(Stream.of(out), Stream.of(more)).toArray();
        return Venule.command("explain --receiver car" + MIDDLE + " --time " + Time.format(copy.end) + "s", arguments)
                .expect(0)
                .out();
    }

    /** The seed and the time limit are options, which the folder has to remember. */
    private Path runAndWatch(String lines) throws IOException {
        Path ini = Venule.convoy(folder, lines);
        Path out = folder.resolve("out");
        Venule.command("run --seed-set 7 --sim-time-limit 2s --out", out, ini).expect(0);
        RunObserver watcher = new RunObserver() {
            @Override
            public void starting(SimulatedNode node, FateStream fates) {
                fates.subscribe(new FateListener() {
                    @Override
                    public void sent(String nic, Transmission frame, Emission emission) {
                        sent.add(frame);
                    }

                    @Override
                    public void ended(Fate fate) {
                        double dbm =
                                fate.loss() == null ? fate.reception().power().value() : Double.NaN;
                        if (node.address() == MIDDLE) {
                            seen.add(new Seen(fate.transmission(), fate.time(), fate.loss(), dbm));
                        }
                    }
                });
            }
        };
        RunPlan plan = Scenario.load(ScenarioRequest.of(ini.toString(), null, "seed-set = 7"))
                .plan();
        try (Run run = Run.open(plan, Computation.standard(), ResultSink.NONE, List.of(watcher))) {
            run.advanceTo(2 * Time.SECOND);
        }
        return out;
    }
}
