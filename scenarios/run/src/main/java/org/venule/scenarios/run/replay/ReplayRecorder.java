package org.venule.scenarios.run.replay;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.venule.core.measures.ChannelMetrics;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.nic.Loss;
import org.venule.core.node.SimulatedNode;
import org.venule.core.stats.PooledSeries;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.mobility.roads.RoadMap;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.results.FormatVersion;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.ResultFolder;

/**
 * Watches a run for {@code replay.json}, whose size is bounded however long the run is. The file holds only whole
 * numbers and names, and is the same under every kernel. All formatting waits until the run is over.
 */
public final class ReplayRecorder implements RunObserver {

    private final Map<Integer, Probe> probes = new LinkedHashMap<>();
    private final List<Probe> gone = new ArrayList<>();
    private final Int2ObjectOpenHashMap<String> names = new Int2ObjectOpenHashMap<>();
    private final LoadSeries load = new LoadSeries();
    private final ReplaySteps steps = new ReplaySteps();
    private final MapOverlays overlays = new MapOverlays();
    private List<Outline> outlines = List.of();
    private int sampled;
    private long endTime;

    @Override
    public void opened(Mobility mobility) {
        outlines = mobility.outlines();
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        names.put(node.address(), node.name());
        if (Probe.weightOf(node.address()) > 0) {
            sampled++;
            Probe probe = new Probe(node.address());
            probes.put(node.address(), probe);
            fates.subscribe(probe);
            node.watchLoad(probe);
        }
    }

    @Override
    public void hasCells(CellularView cells) {
        overlays.add(cells);
    }

    @Override
    public void entered(SimulatedNode node) {
        overlays.add(node);
    }

    @Override
    public void left(SimulatedNode node) {
        overlays.remove(node);
        names.remove(node.address());
        endTime = node.now();
        Probe probe = probes.remove(node.address());
        if (probe != null) {
            // The node reports its last windows only after this call.
            gone.add(probe);
        }
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        emptyProbes();
        endTime = snapshot.time();
        steps.step(() -> new ReplayStep(snapshot.time(), overlays.stations(snapshot), names::get)
                .with(overlays, traffic, probes.keySet()));
    }

    private void emptyProbes() {
        for (Collection<Probe> group : List.of(gone, probes.values())) {
            for (Probe probe : group) {
                probe.moveLoadTo(load);
                steps.add(probe.takeCopies());
            }
        }
        gone.clear();
    }

    /** Writes the file, after the run has finished. */
    public void write(ResultFolder folder, RunResult result, RoadMap roads) {
        emptyProbes();
        JsonObject lossesByCause = new JsonObject();
        for (Loss cause : Loss.values()) {
            lossesByCause.with(
                    cause.name(), cause.tallyIn(result.sums().deliveries()).total());
        }
        Map<String, List<long[]>> latencyByNic = new TreeMap<>();
        result.sumsByNic().forEach((nic, sums) -> latencyByNic.put(nic, latenciesOf(sums)));
        latencyByNic.values().removeIf(List::isEmpty);
        List<ReplayStep> scenes = steps.close();
        Map<Integer, String> shown = new TreeMap<>();
        scenes.forEach(scene -> scene.addNamesTo(shown));
        JsonObject replay = new JsonObject()
                .with(FormatVersion.MEMBER, FormatVersion.REPLAY.number())
                .with("sampledNodes", sampled)
                .with("losses", lossesByCause)
                .with("latency", latenciesOf(result.sums()))
                .with("latencyByNic", latencyByNic)
                .with("load", load.rows())
                .with("endMs", endTime / Time.MILLISECOND)
                .with("scenes", scenes.stream().map(ReplayStep::toJson).toList())
                .with("names", shown)
                .with("cells", overlays.cells());
        folder.write(ResultFolder.REPLAY, MapJson.withRoads(MapJson.withPolygons(replay, outlines), roads) + "\n");
    }

    private static List<long[]> latenciesOf(Totals sums) {
        LatencyHistogram histogram = new LatencyHistogram();
        PooledSeries latencies = sums.series().get(ChannelMetrics.LATENCY_SERIES);
        if (latencies != null) {
            latencies.percentiles().forEachBucket((seconds, count) -> histogram.count(Time.ofSeconds(seconds), count));
        }
        return histogram.rows();
    }
}
