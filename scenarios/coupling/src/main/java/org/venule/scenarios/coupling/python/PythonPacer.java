package org.venule.scenarios.coupling.python;

import java.util.List;
import org.venule.core.units.Time;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.execution.FullSpeed;
import org.venule.scenarios.run.execution.Pacer;

/**
 * Advances a run as far as a program grants, and applies its actions between two advances, as in lockstep with devices.
 * A grant includes its last moment. The first, up to the first mobility step, comes with the reset.
 *
 * <p>The answer to the request that ends the run is left on the wire, to be sent once the results are whole.
 */
final class PythonPacer implements Pacer {
    private static final long NO_GRANT = -1;

    private final PythonWire wire;
    private final StateWriter states;
    private final ActionReader actions;
    private final Runnable stop;
    private final FullSpeed slices = new FullSpeed();
    private long granted = NO_GRANT;

    /** @param stop ends the run before its time */
    PythonPacer(PythonWire wire, EpisodeSettings settings, EpisodeNodes nodes, Runnable stop) {
        this.wire = wire;
        this.stop = stop;
        states = new StateWriter(wire, settings, nodes);
        actions = new ActionReader(wire, settings, nodes);
    }

    @Override
    public void begin(Run run) {
        granted = run.startTime();
    }

    @Override
    public void advance(Run run) {
        if (granted == NO_GRANT) {
            takeRequest(run);
        }
        if (granted == NO_GRANT) {
            return;
        }
        slices.advance(run, granted + 1);
        if (run.hasEnded() || run.now() > granted) {
            granted = NO_GRANT;
            states.write(run.now() - 1, run.hasEnded());
            if (!run.hasEnded()) {
                wire.send();
            }
        }
    }

    private void takeRequest(Run run) {
        PythonWire.Request request = wire.receive();
        if (request == PythonWire.Request.STEP) {
            takeStep(run);
        } else if (request != PythonWire.Request.NONE_YET) {
            wire.begin(PythonWire.Reply.DONE);
            stop.run();
        }
    }

    private void takeStep(Run run) {
        long until = Math.min(wire.body().getLong(), Time.NEVER - 1);
        List<Runnable> changes;
        try {
            changes = actions.read(run.now() - 1);
        } catch (ActionReader.BadAction e) {
            wire.begin(PythonWire.Reply.BAD_ACTION)
                    .putText(String.valueOf(e.getMessage()))
                    .send();
            return;
        }
        changes.forEach(Runnable::run);
        granted = until;
    }
}
