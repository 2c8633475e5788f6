package org.venule.core.congestion;

import java.util.List;
import org.venule.core.app.Parameters;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/** The reactive approach (TS 102 687, 5.3): five states, of which each measurement moves on to a neighbour at most. */
final class ReactiveRate implements RateControl {
    private record State(double fromBusyRatio, int offMillis) {}

    /** Table A.1, for frames of up to 1 ms. */
    private static final List<State> LONG_FRAMES = List.of(
            new State(0, 100), new State(0.3, 200), new State(0.4, 400), new State(0.5, 500), new State(0.6, 1000));

    /** Table A.2, for frames of up to 500 us. */
    private static final List<State> SHORT_FRAMES = List.of(
            new State(0, 50), new State(0.3, 100), new State(0.4, 200), new State(0.5, 250), new State(0.65, 1000));

    private final List<State> states;
    private final Series history;
    private int state;

    ReactiveRate(Parameters parameters, Statistics statistics) {
        String table = parameters.text("dccTable", "A.1");
        if (!table.equals("A.1") && !table.equals("A.2")) {
            throw parameters.refusal(
                    "dccTable",
                    "\"" + table + "\" is no table of TS 102 687",
                    "Choose \"A.1\" for frames of up to 1 ms, or \"A.2\" for up to 500 us.");
        }
        states = table.equals("A.1") ? LONG_FRAMES : SHORT_FRAMES;
        history = statistics.series("dccState");
    }

    @Override
    public void measure(long now, double busyRatio) {
        if (state + 1 < states.size() && busyRatio >= states.get(state + 1).fromBusyRatio()) {
            state++;
        } else if (busyRatio < states.get(state).fromBusyRatio()) {
            state--;
        }
        history.record(state);
    }

    @Override
    public long offTime(long airTime) {
        return states.get(state).offMillis() * Time.MILLISECOND;
    }

    /**
     * All nodes measure at the same instants. Gates that opened with a new state would release their frames at once.
     */
    @Override
    public long revisedOffTime(long airTime, long elapsed, long planned) {
        return planned;
    }
}
