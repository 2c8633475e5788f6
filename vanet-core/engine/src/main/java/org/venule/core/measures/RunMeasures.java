package org.venule.core.measures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The measures by distance and by place of one run, for each kind of NIC. Its methods are for global events. */
public final class RunMeasures {
    final MeasureSettings settings;
    final double rangeMeters;
    final long stepLength;
    final Backlog backlog;
    private final Map<String, NicMeasures> byNic = new TreeMap<>();
    private final Map<String, Map<String, DistanceSums>> ownByNic = new TreeMap<>();
    private boolean hasLayers;

    /**
     * @param rangeMeters nodes that were further apart at a step are not in range until the next
     * @param stepLength the time between two mobility steps
     */
    public RunMeasures(MeasureSettings settings, double rangeMeters, long stepLength, Backlog backlog) {
        this.backlog = backlog;
        this.settings = settings;
        this.rangeMeters = rangeMeters;
        this.stepLength = stepLength;
    }

    NicMeasures of(String nic) {
        return byNic.computeIfAbsent(nic, name -> new NicMeasures(this, name));
    }

    /** Some node has a layer, so from now on a packet may arrive more than once. */
    public void expectDuplicates() {
        hasLayers = true;
    }

    /** Fixes the places that all nodes have {@link ChannelMetrics#enrol given} for the step that begins. */
    public void publish(long time) {
        byNic.values().forEach(nic -> nic.publish(time, hasLayers));
    }

    /** Whether the NICs take a measure of that name, or of its kind. */
    public static boolean isOfRadio(String measure) {
        return measure.matches("prr|awareness|(inter_reception|age|latency)_(mean|p\\d+)_s");
    }

    /** Whether a place is in the senders' area. Any thread may ask. */
    public boolean countsAt(double x, double y) {
        return settings.countsSenderAt(x, y);
    }

    /** Adds what an application has measured, when its node ends. */
    public void addOwn(String nic, String measure, DistanceSums sums) {
        ownByNic.computeIfAbsent(nic, absent -> new TreeMap<>())
                .computeIfAbsent(measure, absent -> new DistanceSums())
                .addAll(sums);
    }

    /** By the name of the NIC, once all nodes have finished. */
    public Map<String, MeasureResults> tables() {
        Map<String, MeasureResults> tables = new TreeMap<>();
        byNic.forEach((name, nic) -> tables.put(name, nic.tables()));
        ownByNic.forEach((name, own) -> {
            MeasureResults ofNic = tables.getOrDefault(name, new MeasureResults(List.of(), new TreeMap<>(), List.of()));
            List<MeasureResults.ByDistance> rows = new ArrayList<>(ofNic.byDistance());
            own.forEach((measure, sums) -> sums.addRowsTo(rows, measure));
            rows.sort(Comparator.comparingInt(MeasureResults.ByDistance::startMeters));
            tables.put(name, new MeasureResults(rows, ofNic.byMessage(), ofNic.byPlace()));
        });
        return tables;
    }
}
