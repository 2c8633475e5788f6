package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;

/**
 * Finds the frame that a user asks about, in a run that is being repeated. Run {@link #plan} under the sequential
 * kernel with {@link #observers}, at least up to {@link #needsUntil}, and then {@link #print}.
 */
public final class FrameInquiry {
    /** How far from the given time a frame is looked for: the slowest beacons come once a second. */
    private static final long REACH = Time.SECOND;

    /** Enough for a frame to end, and for all that overlaps it to be known. */
    private static final long MARGIN = 50 * Time.MILLISECOND;

    private final InspectionPlan plan;
    private final FrameLog log;
    private final CellularLog cells;
    private final WayLog ways;
    private final long time;
    private final String receiver;
    private final @Nullable String sender;
    private final @Nullable String nic;

    /**
     * @param sender null for whoever sent nearest to the time
     * @param nic null for any of the receiver's
     */
    public FrameInquiry(RunPlan plan, String time, String receiver, @Nullable String sender, @Nullable String nic) {
        this.nic = nic;
        this.time = Setting.ofOption("--time", time).time();
        this.receiver = receiver;
        this.sender = sender;
        log = new FrameLog(receiver, this.time - REACH - MARGIN, needsUntil());
        this.plan = new InspectionPlan(plan, true);
        cells = new CellularLog(this.plan, this.time - REACH - MARGIN, needsUntil());
        ways = new WayLog(cells, receiver, this.time - REACH - MARGIN, needsUntil());
    }

    RunPlan plan() {
        return plan;
    }

    List<RunObserver> observers() {
        return List.of(log, cells, ways);
    }

    long needsUntil() {
        return time + REACH + MARGIN;
    }

    /** Refuses a time that the run does not have, as far as its end is known. */
    void requireWithin(Run run) {
        ScenarioState.requireWithin(run, time);
    }

    public void print(PrintWriter out) {
        requireKnown(receiver, "--receiver");
        if (sender != null) {
            requireKnown(sender, "--sender");
        }
        if (cells.isMeant(receiver, nic) || (sender != null && cells.isMeant(sender, nic))) {
            CellularLog.Member from = sender == null ? null : cells.require(sender, "--sender");
            CellularFate.nearest(cells, ways, time, REACH, cells.require(receiver, "--receiver"), from, out)
                    .print();
            return;
        }
        List<Arrival> arrivals = arrivals();
        Arrival chosen = choose(arrivals);
        if (chosen.isOfUsersNic()) {
            new UsersNicFate(chosen, arrivals, out).print();
        } else {
            new FrameFate(chosen, arrivals, out).print();
        }
    }

    private void requireKnown(String name, String option) {
        if (!log.knows(name)) {
            throw new InputException(
                    option,
                    "the run had no node or equipped vehicle " + name,
                    "Name a node as the results do, such as node[3], or by its vehicle's id in SUMO.");
        }
    }

    /** The frames that were sent while the receiver was there, its own too. */
    private List<Arrival> arrivals() {
        List<Arrival> arrivals = new ArrayList<>();
        Snapshot snapshot = null;
        List<ScenarioState.Endpoint> endpoints = List.of();
        Optional<ScenarioState.Endpoint> listener = Optional.empty();
        for (FrameLog.Entry frame : log.entries()) {
            Emission emission = frame.emission();
            if (emission.snapshot() != snapshot) {
                snapshot = emission.snapshot();
                endpoints = endpoints(snapshot);
                listener = endpoints.stream()
                        .filter(each -> isCalled(each, receiver))
                        .findFirst();
            }
            if (listener.isPresent()) {
                ScenarioState state = ScenarioState.of(frame, endpoints, plan);
                arrivals.add(new Arrival(frame, state, endpoints.get(emission.sender()), listener.get()));
            }
        }
        return arrivals;
    }

    /** The nearest in time. Of several in the air, a detected one that was lost comes first, and then the strongest. */
    private Arrival choose(List<Arrival> arrivals) {
        List<Arrival> wanted = arrivals.stream()
                .filter(each -> !each.isOwn() && !each.isCellular() && each.distanceFrom(time) <= REACH)
                .filter(each -> sender == null ? each.isInRange() : isCalled(each.sender(), sender))
                .filter(each -> nic == null || nic.equals(each.frame().nic()))
                .filter(each -> each.receiver().nics().contains(each.frame().nic()))
                .toList();
        // Times are printed to a microsecond.
        long nearest = Time.MICROSECOND
                + wanted.stream()
                        .mapToLong(each -> each.distanceFrom(time))
                        .min()
                        .orElse(0);
        return wanted.stream()
                .filter(each -> each.distanceFrom(time) <= nearest)
                .min(Comparator.comparing((Arrival each) -> Math.abs(each.end() - time) > Time.MICROSECOND / 2)
                        .thenComparing(each -> each.frame().loss() == null)
                        .thenComparingDouble(each -> -each.dbm()))
                .orElseThrow(() -> new InputException(
                        "--time",
                        "within a second of " + Time.format(time) + " s, "
                                + (sender == null ? "no node in range sent a frame" : sender + " sent no frame")
                                + " that " + (nic == null ? "" : "the " + nic + " of ") + receiver
                                + " could have heard",
                        "Choose a time at which both are in the run. A packet that a full queue drops is never sent."));
    }

    private boolean isCalled(ScenarioState.Endpoint node, String name) {
        return log.nodeAt(node.station().unit()).isCalled(name);
    }

    private List<ScenarioState.Endpoint> endpoints(Snapshot snapshot) {
        return snapshot.stations().stream()
                .map(station -> {
                    FrameLog.NodeName node = log.nodeAt(station.unit());
                    return new ScenarioState.Endpoint(station, plan.planOf(node.name()), node.vehicle());
                })
                .toList();
    }
}
