package org.venule.scenarios.run.cellular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.venule.core.stats.PooledSeries;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Summary;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.packets.CopyFate;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.strategies.attenuation.StrategyChoice;

/** A finished run of a few cars with terminals on a straight road. Each run's books are checked. */
record CellRun(RunResult result) {
    static final String ONE_CELL = "*.gnb[0].x = 0m\n*.gnb[0].y = 30m\n*.gnb[0].sectors = 0";

    /** Where a car is at a step; not a number while it is not there. */
    @FunctionalInterface
    interface Road {
        double x(int car, double seconds);
    }

    /** Steps of 0.1 s. The first line that matches wins. */
    static Path write(Path folder, int cars, double seconds, Road road, String... lines) {
        StringBuilder fcd = new StringBuilder("<fcd-export>");
        for (int step = 0; step <= Math.ceil(10 * seconds); step++) {
            fcd.append("<timestep time='").append(step / 10.0).append("'>");
            for (int car = 0; car < cars; car++) {
                double x = road.x(car, step / 10.0);
                fcd.append(
                        Double.isNaN(x) ? "" : "<vehicle id='" + car + "' x='" + x + "' y='0' angle='90' speed='0'/>");
            }
            fcd.append("</timestep>");
        }
        try {
            Files.writeString(folder.resolve("fcd.xml"), fcd + "</fcd-export>");
            return Files.writeString(
                    folder.resolve("omnetpp.ini"),
                    String.join("\n", lines) + """

                    sim-time-limit = %ss
                    *.manager.fcdFile = "fcd.xml"
                    *.manager.firstStepAt = 0s
                    *.manager.updateInterval = 0.1s
                    *.node[*].nicType = "NicNrUu"
                    *.cellular.shadowing = false
                    **.applType = "%s"
                    """.formatted(seconds, Sender.class.getName()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static CellRun of(Path ini, RunObserver... observers) {
        return under("sequential", 1, ini, observers);
    }

    static CellRun under(String kernel, int threads, Path ini, RunObserver... observers) {
        Scenario scenario = Scenario.load(ScenarioRequest.of(ini.toString(), null));
        assertThat(scenario.warnings()).noneMatch(warning -> warning.contains("unknown"));
        Computation computation = new Computation(StrategyChoice.parse("auto"), kernel, threads);
        try (Run run = Run.open(scenario.plan(), computation, ResultSink.NONE, List.of(observers))) {
            run.advanceTo(Time.NEVER);
            CellRun finished = new CellRun(run.finish());
            double withFate = Stream.of(CopyFate.values())
                    .mapToDouble(fate -> finished.total(fate.scalar))
                    .sum();
            assertThat(withFate + finished.total("CopiesUnderWay")).isEqualTo(finished.total("CopiesOffered"));
            return finished;
        }
    }

    private Totals sums() {
        return Objects.requireNonNull(result.sumsByNic().get(UuNic.NAME));
    }

    Map<String, Double> totals() {
        return sums().scalars();
    }

    double total(String name) {
        return Objects.requireNonNull(totals().get(name), name);
    }

    double total(CopyFate fate) {
        return total(fate.scalar);
    }

    /** The mean of one of the NIC's series. */
    double millis(String series) {
        return 1000 * Objects.requireNonNull(sums().means().get(series), series);
    }

    double blocksUsed(String direction) {
        return total(direction + "BlocksUsed") / total(direction + "Blocks");
    }

    /** What the {@link Sender}s have noted under a name, over all nodes. */
    Summary noted(String name) {
        PooledSeries series = result.series().get("appl." + name);
        return series == null ? new Summary(0, 0, 0, 0, 0) : series.summary();
    }
}
