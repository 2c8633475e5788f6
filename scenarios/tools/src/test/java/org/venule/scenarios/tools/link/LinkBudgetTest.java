package org.venule.scenarios.tools.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Reception;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.Refusal;

class LinkBudgetTest {
    @TempDir
    Path folder;

    @Test
    void theBudgetEndsAtThePowerThatARunReceives() throws IOException {
        Path ini = Convoy.withShed(folder);
        Reception reception = firstReception(ini, 0, 2);

        String budget = budget(ini, Time.format(reception.transmission().start()) + "s", "node[0]", "car2");

        Matcher received = Pattern.compile("Received power +(\\S+) dBm").matcher(budget);
        assertThat(received.find()).isTrue();
        assertThat(Double.parseDouble(received.group(1)))
                .isCloseTo(reception.power().value(), within(0.005));
        assertThat(budget)
                .contains(
                        "building shed: 2 walls and 10.0 m inside cost 8.00 dB",
                        "node[1] (vehicle car1), 1.5 m high",
                        "Detected")
                .doesNotContain("node[3]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            **.minPowerLevel=-40dBm | Not detected
            **.maxInterfDist=150m   | Out of range
            **.noiseFloor=-40dBm    | about 0% of frames
            **.noiseFloor=-110dBm   | about 100% of frames
            """)
    void theVerdictNamesTheCause(String setting, String verdict) throws IOException {
        assertThat(budget(Convoy.withShed(folder), null, "car0", "car2", setting))
                .contains(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            car9 | car0    |      | such as node[0] (vehicle car0)
            car0 | node[0] |      | is the sender
            car0 | car1    | 9s   | after the run's end at 4 s
            car0 | car1    | 0.5s | from 1s on
            """)
    void badRequestsAreRefused(String sender, String receiver, String time, String message) {
        assertThat(Refusal.of(() -> budget(Convoy.write(folder), time, sender, receiver)))
                .contains(message);
    }

    private static String budget(Path ini, String time, String sender, String receiver, String... lines) {
        StringWriter text = new StringWriter();
        RunPlan plan =
                Scenario.load(ScenarioRequest.of(ini.toString(), null, lines)).plan();
        new BudgetRequest(plan, time, sender, receiver, new PrintWriter(text)).print(2800, null);
        return text.toString();
    }

    private static Reception firstReception(Path ini, int sender, int receiver) {
        List<Reception> receptions = new ArrayList<>();
        RunObserver listener = new RunObserver() {
            @Override
            public void starting(SimulatedNode node, FateStream fates) {
                fates.subscribe(new FateListener() {
                    @Override
                    public void ended(Fate fate) {
                        if (node.address() == receiver
                                && fate.transmission().sender() == sender
                                && fate.loss() == null) {
                            receptions.add(fate.reception());
                        }
                    }
                });
            }
        };
        RunPlan plan = Scenario.load(ScenarioRequest.of(ini.toString(), null)).plan();
        try (Run run = Run.open(plan, Computation.standard(), ResultSink.NONE, List.of(listener))) {
            run.advanceTo(2 * Time.SECOND);
        }
        return receptions.get(0);
    }
}
