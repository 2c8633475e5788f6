package org.venule.scenarios.tools.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.nic.Loss;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.execution.FullSpeed;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.Refusal;

/** Holds the explanation of a frame against what an observer of the same run has seen. */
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

        String text = explain(out, copy, "car" + copy.frame.sender(), false);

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
        assertThat(explain(out, seen.get(0), null, false)).contains("has the run's totals");

        Files.writeString(summary, earlier.replaceFirst("(?<=\"SentPackets\": )\\d+", "7"));
        assertThat(Refusal.of(() -> explain(out, "1.5s", "car1", null, null, false)))
                .containsPattern("the repetition has SentPackets \\d+, and the run had 7");
    }

    @Test
    void theBudgetHasTheFadingOfThatVeryFrame() throws IOException {
        Path out = runAndWatch(CROWDED);

        for (Seen copy :
                seen.stream().filter(each -> each.loss == null).limit(3).toList()) {
            String text = explain(out, copy, null, true);
            assertThat(text).contains("The frame of node[" + copy.frame.sender() + "]", "Received at", "unchecked");
            assertThat(receivedDbm(text)).isCloseTo(copy.dbm, within(0.005));
        }
    }

    @Test
    void theWallsAreNamedThatMadeAFrameTooWeak() throws IOException {
        Path out = folder.resolve("out");
        ScenarioRun.of(Convoy.withShed(folder).toString())
                .set("**.minPowerLevel=-58dBm")
                .run(out);

        assertThat(explain(out, "1.5s", "car1", "car0", null, false))
                .contains(
                        "too weak to be detected",
                        "Without them it would have been detected",
                        "building shed: 2 walls");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            car9 | 1.2s |      |          | no node or equipped vehicle car9
            car1 | 9s   |      |          | after the run's end
            car1 | 1.2s | car1 |          | car1 sent no frame
            car1 | 1.2s |      | NicNrV2x | the NicNrV2x of car1
            """)
    void badQuestionsAreRefused(String receiver, String time, String sender, String nic, String message)
            throws IOException {
        Path out = runAndWatch("");

        assertThat(Refusal.of(() -> explain(out, time, receiver, sender, nic, false)))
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

    private static String explain(Path out, Seen copy, String sender, boolean quick) {
        return explain(out, Time.format(copy.end) + "s", "car" + MIDDLE, sender, null, quick);
    }

    static String explain(Path out, String time, String receiver, String sender, String nic, boolean quick) {
        RepeatedRun run = new RepeatedRun(out);
        RunPlan plan = Scenario.load(run.request(List.of(), List.of(), null)).plan();
        FrameInquiry inquiry = new FrameInquiry(plan, time, receiver, sender, nic);
        String assurance = run.repeat(inquiry, new FullSpeed(), List.of(), quick);
        StringWriter text = new StringWriter();
        inquiry.print(new PrintWriter(text));
        return text + assurance;
    }

    /** The seed and the time limit are not in the ini file, so the folder has to remember them. */
    private Path runAndWatch(String lines) throws IOException {
        Path ini = Convoy.write(folder, lines);
        Path out = folder.resolve("out");
        ScenarioRun.of(ini.toString())
                .set("seed-set = 7")
                .set("sim-time-limit = 2s")
                .run(out);
        RunObserver watcher = new RunObserver() {
            @Override
            public void starting(SimulatedNode node, FateStream fates) {
                fates.subscribe(new FateListener() {
                    @Override
                    public void sent(String nic, Transmission frame, @Nullable AirFrame onAir) {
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
