package org.venule.benchmarks.peers;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.models.pathloss.SimplePathlossModel;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.phy.ieee80211p.mac.MacSettings;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;

/**
 * What ns-3 needs to repeat the start of a run: the radios of the first mobility step, and the broadcasts that their
 * applications queue until the next. As text, one line for each; see {@code ns3-beaconing.cc}.
 */
final class OfferedLoad implements RunObserver, FateListener {
    private final StringBuilder lines = new StringBuilder();
    private final RunPlan plan;
    private @Nullable Snapshot first;
    private long end;
    private @Nullable String mismatch;

    /** Runs the plan until {@code timeLimit} or its second step, whichever is first. */
    OfferedLoad(RunPlan plan, long timeLimit) {
        this.plan = plan;
        end = timeLimit;
        try (Run run = Run.open(plan, Computation.checked("sync", "sequential", 1), ResultSink.NONE, List.of(this))) {
            while (!run.hasEnded() && run.now() < end && mismatch == null) {
                run.advanceTo(Math.max(run.startTime() + 1, run.now() + Time.MILLISECOND));
            }
        }
    }

    @Override
    public void opened(Mobility mobility) {
        List<AnalogueModel> models = plan.analogueModels(mobility);
        if (models.size() == 1 && models.get(0) instanceof SimplePathlossModel pathLoss) {
            add("medium", pathLoss.alpha(), plan.medium().rangeMeters());
        } else {
            mismatch = "it has the same propagation only for SimplePathlossModel alone";
        }
    }

    /** Why ns-3 cannot stand beside this run, if it cannot. */
    Optional<String> mismatch() {
        return Optional.ofNullable(
                first != null && first.stations().isEmpty() ? "the first mobility step has no nodes" : mismatch);
    }

    double seconds() {
        return Time.toSeconds(end - Objects.requireNonNull(first).time());
    }

    String text() {
        return lines + "end " + seconds() + "\n";
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        fates.subscribe(this);
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        if (first != null) {
            end = Math.min(end, snapshot.time());
            return;
        }
        first = snapshot;
        for (Station station : snapshot.stations()) {
            add("node", station.x(), station.y(), station.z(), station.velocityX(), station.velocityY());
            mismatch = station.antenna() == Antenna.ISOTROPIC ? mismatch : "its antennas have no pattern here";
        }
        List<Vehicle> vehicles = traffic.vehicles();
        RunPlan.NodePlan node = vehicles.isEmpty() ? null : plan.vehicleNode(0, vehicles.get(0));
        if (node != null) {
            Nic80211p.Type nic = node.nic(Nic80211p.Type.class).orElseThrow();
            MacSettings mac = nic.mac();
            var radio = nic.radio();
            double megabits = mac.bitrate().bitsPerSecond() / 1e6;
            add("radio", mac.txPowerMw(), radio.minPowerMw(), radio.noiseMw(), radio.ccaThresholdMw(), megabits);
            mismatch = mac.switching() == null ? mismatch : "it does not switch channels here";
        }
    }

    @Override
    public void sent(String nic, Transmission frame, @Nullable AirFrame onAir) {
        if (onAir != null && first != null && frame.queuedAt() >= first.time() && frame.start() < end) {
            add(
                    "send",
                    Time.toSeconds(frame.queuedAt() - first.time()),
                    frame.sender(),
                    frame.packet().bits(),
                    frame.packet().userPriority());
            mismatch = frame.packet().isBroadcast() ? mismatch : "it sends only broadcasts here";
        }
    }

    private void add(String kind, double... values) {
        lines.append(kind);
        for (double value : values) {
            lines.append(' ').append(value);
        }
        lines.append('\n');
    }
}
