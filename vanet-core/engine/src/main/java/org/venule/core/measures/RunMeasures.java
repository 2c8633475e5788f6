package org.venule.core.measures;

import java.util.Map;
import java.util.TreeMap;

/** The measures by distance and by place of one run, for each kind of NIC. Its methods are for global events. */
public final class RunMeasures {
    final MeasureSettings settings;
    final double rangeMeters;
    final long stepLength;
    private final Map<String, NicMeasures> byNic = new TreeMap<>();
    private boolean hasLayers;

    /**
     * @param rangeMeters nodes that were further apart at a step are not in range until the next
     * @param stepLength the time between two mobility steps
     */
    public RunMeasures(MeasureSettings settings, double rangeMeters, long stepLength) {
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

    /** By the name of the NIC, once all nodes have finished. */
    public Map<String, MeasureResults> tables() {
        Map<String, MeasureResults> tables = new TreeMap<>();
        byNic.forEach((name, nic) -> tables.put(name, nic.tables()));
        return tables;
    }
}
