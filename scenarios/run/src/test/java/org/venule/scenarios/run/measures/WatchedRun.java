package org.venule.scenarios.run.measures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Traffic;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;

/** Writes down all that a run's nodes send, what their fate streams tell, and where they are. */
final class WatchedRun implements RunObserver, ResultSink {
    /** A value of a vector of the node with that address. */
    record Noted(int node, String name, long time, double value) {}

    record Frame(String nic, Transmission transmission, Emission emission) {}

    record Copy(int receiver, Fate fate) {}

    final List<Noted> noted = new ArrayList<>();
    final Queue<Frame> frames = new ConcurrentLinkedQueue<>();
    final Queue<Copy> copies = new ConcurrentLinkedQueue<>();
    final NavigableMap<Long, Snapshot> steps = new TreeMap<>();
    final Map<Integer, Long> births = new HashMap<>();
    long end;

    private final Map<String, Integer> addresses = new HashMap<>();
    private final List<Noted> vectors = new ArrayList<>();

    RunResult run(RunPlan plan, String kernel, int threads) {
        try (Run run = Run.open(plan, Computation.checked("auto", kernel, threads), this, List.of(this))) {
            run.advanceTo(Time.NEVER);
            end = run.now();
            return run.finish();
        }
    }

    Stream<Noted> valuesOf(String... names) {
        return noted.stream().filter(each -> List.of(names).contains(each.name));
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        addresses.put(node.name(), node.address());
        births.put(node.address(), node.now());
        fates.subscribe(new FateListener() {
            @Override
            public void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {
                if (onAir != null) {
                    frames.add(new Frame(nic, transmission, onAir.group().emission()));
                }
            }

            @Override
            public void ended(Fate fate) {
                copies.add(new Copy(node.address(), fate));
            }
        });
        node.watchLoad((windowEnd, ratio) -> {
            synchronized (noted) {
                noted.add(new Noted(node.address(), "load", windowEnd, ratio));
            }
        });
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        steps.put(snapshot.time(), snapshot);
    }

    @Override
    public int beginVector(String node, String module, String name) {
        vectors.add(new Noted(addresses.get(node), name, 0, 0));
        return vectors.size() - 1;
    }

    @Override
    public void values(int vector, long[] times, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            noted.add(new Noted(vectors.get(vector).node, vectors.get(vector).name, times[i], values[i]));
        }
    }

    /** The distance that long after a step, or not a number if a node is absent or they are out of range at it. */
    static double distance(Snapshot step, int one, int other, long later) {
        Station from = stationOf(step, one);
        Station to = stationOf(step, other);
        if (from == null || to == null || one == other) {
            return Double.NaN;
        }
        double seconds = Time.toSeconds(later);
        return Math.hypot(to.x() - from.x(), to.y() - from.y()) > CrossingRoads.RANGE_METERS
                ? Double.NaN
                : Math.hypot(
                        to.x() - from.x() + (to.velocityX() - from.velocityX()) * seconds,
                        to.y() - from.y() + (to.velocityY() - from.velocityY()) * seconds);
    }

    static Station stationOf(Snapshot step, int node) {
        for (Station station : step.stations()) {
            if (station.unit() == node) {
                return station;
            }
        }
        return null;
    }
}
