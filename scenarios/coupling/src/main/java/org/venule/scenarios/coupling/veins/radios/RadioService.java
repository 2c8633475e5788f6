package org.venule.scenarios.coupling.veins.radios;

import java.io.PrintWriter;
import java.nio.channels.ByteChannel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.EvaluatedRadios;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.execution.Attachment;
import org.venule.scenarios.run.execution.ClosingSummary;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.run.results.ResultFormat;

/**
 * Computes the radios of one run for the plug-in at the other end of a channel, and writes Venule's results.
 *
 * @param sets ini lines that come before the parameters of each radio
 * @param viewer is given the execution before it begins
 */
public record RadioService(
        Computation computation, List<String> sets, Function<Execution, Attachment> viewer, PrintWriter err) {
    /**
     * Returns when the run is over. Bad input is the plug-in's to report, with the module and the time.
     *
     * @param out gets the closing lines, while OMNeT++ still waits
     * @return empty after bad input
     */
    public Optional<ExecutionResult> serve(ByteChannel channel, Interruption interruption, PrintWriter out) {
        PluginWire wire = new PluginWire(channel);
        PluginAnswers answers = new PluginAnswers(wire);
        try {
            RunDescription description = RunDescription.read(wire);
            EvaluatedRadios radios = new EvaluatedRadios(sets, description.seedSet(), this::warn);
            ChangingBuildings buildings = new ChangingBuildings(warning -> warn("obstacles: " + warning));
            PluginPacer pacer = new PluginPacer(wire, answers, radios, buildings, interruption::request);
            ExecutionResult result =
                    execute(new StudyPlan(description, radios, buildings, pacer::awaitStart), pacer, interruption);
            if (result.failure() instanceof InputException refusal) {
                throw refusal;
            }
            if (pacer.latePackets() > 0) {
                warn(pacer.latePackets() + " packets answered what another node had received, and were queued up to "
                        + PluginPacer.WINDOW / Time.MICROSECOND + " µs late.");
            }
            ClosingSummary.print(result, out);
            RunResult totals = result.result();
            if (totals != null) {
                pacer.sharesOf(result, totals).print(out);
            }
            out.flush();
            if (pacer.peerAwaitsEnd() && result.failure() == null) {
                answers.done(0, Time.NEVER);
            }
            return Optional.of(result);
        } catch (InputException refusal) {
            answers.refuse(String.valueOf(refusal.getMessage()));
            return Optional.empty();
        }
    }

    @SuppressWarnings("try")
    private ExecutionResult execute(StudyPlan plan, PluginPacer pacer, Interruption interruption) {
        Execution execution = new Execution(plan, computation).pacedBy(pacer);
        // OMNeT++ overwrites its own results too.
        try (ResultFolder folder = ResultFolder.at(plan.description().resultFolder(), true);
                Attachment view = viewer.apply(execution)) {
            return execution
                    .summarising(pacer::summarise)
                    .writing(Set.of(ResultFormat.CSV))
                    .recordingReplay(true)
                    .stoppedBy(interruption)
                    .countingFromLaunch()
                    .into(folder);
        }
    }

    private void warn(String warning) {
        err.println("venule: warning: " + warning);
    }
}
