package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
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

class ExplainTest {
    @TempDir
    Path folder;

    /** In Veins' frame, the shed stands across the road between the first two cars of the convoy. */
    static Path convoyWithShed(Path folder) throws IOException {
        return Venule.convoy(folder, """
                **.analogueModels = xml("<m><AnalogueModel type='SimplePathlossModel'/>\
                <AnalogueModel type='SimpleObstacleShadowing'/><AnalogueModel type='VehicleObstacleShadowing'/></m>")
                *.obstacles.obstacles = xml("<obstacles><type id='building' db-per-cut='2' db-per-meter='0.4'/>\
                <poly id='shed' type='building' shape='85,0 95,0 95,60 85,60'/></obstacles>")
                **.antennaOffsetZ = 1.5m
                **.txPower = 2000mW
                **.setHostSpeed = true
                """);
    }

    @Test
    void theBudgetEndsAtThePowerThatARunReceives() throws IOException {
        Path ini = convoyWithShed(folder);
        Reception reception = firstReception(ini, 0, 2);

        String budget = Venule.call(
                        "explain",
                        ini,
                        "--sender",
                        "node[0]",
                        "--receiver",
                        "car2",
                        "--time",
                        Time.format(reception.transmission().start()) + "s")
                .expect(0)
                .out();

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
        Venule explain = Venule.call(
                "explain", convoyWithShed(folder), "--sender", "car0", "--receiver", "car2", "--set", setting);

        assertThat(explain.expect(0).out()).contains(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            explain --sender car9 --receiver car0             | such as node[0] (vehicle car0)
            explain --sender car0 --receiver node[0]          | is the sender
            explain --sender car0 --receiver car1 --time 9s   | after the run's end at 4 s
            explain --sender car0 --receiver car1 --time 0.5s | from 1s on
            coverage                                          | --sender NODE or --at X,Y
            coverage --at 1                                   | is no point
            coverage --at 1,NaN                               | out of range
            coverage --at 1,2 --radius 0                      | out of range
            """)
    void badRequestsAreRefused(String command, String message) throws IOException {

        assertThat(Venule.command(command, Venule.convoy(folder)).expect(2).err())
                .contains(message);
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
