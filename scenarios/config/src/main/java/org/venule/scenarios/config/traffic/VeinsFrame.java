package org.venule.scenarios.config.traffic;

import org.venule.core.mobility.Bounds;

/** Converts from Veins' frame, whose y grows southwards from a margin around the road network, to SUMO's. */
public record VeinsFrame(Bounds network, double marginMeters) {
    public double sumoX(double veinsX) {
        return veinsX - marginMeters + network.left();
    }

    public double sumoY(double veinsY) {
        return network.top() - (veinsY - marginMeters);
    }
}
