package org.venule.models.buildings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.venule.core.mobility.Outline;
import org.venule.core.units.Decibels;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;

/** Shadowing by buildings (Sommer, Eckhoff, German and Dressler, WONS 2011). */
public final class SimpleObstacleShadowing implements AnalogueModel {
    private final List<Building> buildings;

    /**
     * @param types the obstacle table; outlines of other types are ignored
     * @param warnings is told, by their ids, of the outlines that are not simple polygons
     */
    public SimpleObstacleShadowing(List<Outline> outlines, Map<String, ObstacleType> types, Consumer<String> warnings) {
        buildings = OutlineCheck.buildings(outlines, types, warnings);
    }

    @Override
    public double maxGain() {
        return 1;
    }

    @Override
    public Attenuator prepare(Links links) {
        return (from, to, powerMw) -> {
            for (int link = from; link < to; link++) {
                double lossDb = 0;
                for (Building building : buildings) {
                    lossDb += lossDb(building, links, link);
                }
                Links.scale(powerMw, link, Decibels.toFactor(-lossDb));
            }
        };
    }

    private static double lossDb(Building building, Links links, int link) {
        double x = links.senderX();
        double y = links.senderY();
        double east = links.x()[link] - x;
        double north = links.y()[link] - y;
        double[] corners = building.corners();
        double[] crossings = new double[corners.length / 2];
        int count = 0;
        int cuts = 0;
        for (int at = 0, before = corners.length - 2; at < corners.length; before = at, at += 2) {
            double ax = corners[before] - x;
            double ay = corners[before + 1] - y;
            double bx = corners[at] - x;
            double by = corners[at + 1] - y;
            double sideA = east * ay - north * ax;
            double sideB = east * by - north * bx;
            if (sideA > 0 != sideB > 0) {
                double along = (ax * by - ay * bx) / (sideB - sideA);
                cuts += along >= 0 && along <= 1 ? 1 : 0;
                crossings[count++] = Math.max(0, Math.min(1, along));
            }
        }
        Arrays.sort(crossings, 0, count);
        double inside = 0;
        for (int entry = 0; entry < count; entry += 2) {
            inside += crossings[entry + 1] - crossings[entry];
        }
        return cuts * building.type().dbPerCut()
                + inside * links.distanceMeters()[link] * building.type().dbPerMeter();
    }
}
