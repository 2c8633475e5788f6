package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.StoredScenarios;

/** The analogue model of docs/applications.md. */
@Tag("sumo")
class ExampleModelTest {
    /** The first warning is heard at the same places with and without the model, at powers within 3 * 3 dB. */
    @Test
    void exampleModelScattersThePower() {
        ClassLoader classes = UserClasspath.load(List.of("../../docs/examples"));
        Function<String, ObservedRun> run = config -> ObservedRun.of(
                "sequential",
                1,
                new ScenarioRequest(StoredScenarios.DETOUR.toString(), config, 0, null, "45s", List.of(), classes));
        ObservedRun plain = run.apply("General");
        ObservedRun shadowed = run.apply("Shadowing");

        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToObj(index -> "node[" + index + "].appl.warningPowerDbm")
                        .map(name -> shadowed.summaries.get(name).min()
                                - plain.summaries.get(name).min()))
                .doesNotHaveDuplicates()
                .allMatch(decibels -> decibels != 0 && Math.abs(decibels) <= 9);
    }
}
