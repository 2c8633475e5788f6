package org.venule.mobility.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.venule.mobility.xml.XmlStream;

/**
 * The lanes for cars, buses and lorries, and their junctions. A shape is x and y of each point in turn, in metres.
 * Nobody changes the arrays.
 */
public record RoadMap(List<Lane> lanes, List<double[]> junctions) {
    /** A lane's middle line. */
    public record Lane(double[] shape, double widthMeters) {}

    public static final RoadMap EMPTY = new RoadMap(List.of(), List.of());

    /** SUMO's default. */
    private static final double LANE_METERS = 3.2;

    private static final List<String> ROAD_CLASSES = List.of("all", "passenger", "bus", "truck", "delivery");

    /** Reads a SUMO network. */
    public static RoadMap ofNetwork(Path file) {
        List<Lane> lanes = new ArrayList<>();
        List<double[]> junctions = new ArrayList<>();
        Set<String> reached = new HashSet<>();
        List<String> ends = List.of();
        try (XmlStream xml = XmlStream.open(file)) {
            // The connections come last, and are half of the file.
            while (xml.next() && !xml.name().equals("connection")) {
                if (xml.name().equals("edge")) {
                    ends = xml.attribute("function", "normal").equals("normal")
                            ? List.of(xml.attribute("from", ""), xml.attribute("to", ""))
                            : List.of();
                } else if (xml.name().equals("lane") && !ends.isEmpty() && isRoad(xml)) {
                    lanes.add(new Lane(shapeOf(xml), xml.number("width", LANE_METERS)));
                    reached.addAll(ends);
                } else if (xml.name().equals("junction") && reached.contains(xml.attribute("id", ""))) {
                    junctions.add(shapeOf(xml));
                }
            }
        }
        return new RoadMap(List.copyOf(lanes), List.copyOf(junctions));
    }

    /** Reads netconvert's input: nodes, and after them straight edges, whose lanes lie to the right of their line. */
    public static RoadMap ofNodesAndEdges(XmlStream xml) {
        Map<String, double[]> nodes = new HashMap<>();
        List<Lane> lanes = new ArrayList<>();
        while (xml.next()) {
            if (xml.name().equals("node")) {
                nodes.put(xml.require("id"), new double[] {xml.number("x"), xml.number("y")});
            } else if (xml.name().equals("edge")) {
                double[] from = nodes.get(xml.require("from"));
                double[] to = nodes.get(xml.require("to"));
                if (from == null || to == null) {
                    throw xml.error("this edge names a node that is not there", "Add the node.");
                }
                for (int lane = 0; lane < xml.number("numLanes", 1); lane++) {
                    lanes.add(beside(from, to, (lane + 0.5) * LANE_METERS));
                }
            }
        }
        return new RoadMap(List.copyOf(lanes), List.of());
    }

    /** The same roads, so many metres to the east and to the north. */
    public RoadMap movedBy(double east, double north) {
        return new RoadMap(
                lanes.stream()
                        .map(lane -> new Lane(moved(lane.shape, east, north), lane.widthMeters))
                        .toList(),
                junctions.stream().map(shape -> moved(shape, east, north)).toList());
    }

    private static double[] moved(double[] shape, double east, double north) {
        double[] moved = new double[shape.length];
        Arrays.setAll(moved, at -> shape[at] + (at % 2 == 0 ? east : north));
        return moved;
    }

    private static Lane beside(double[] from, double[] to, double meters) {
        double share = meters / StrictMath.hypot(to[0] - from[0], to[1] - from[1]);
        double east = share * (to[1] - from[1]);
        double north = share * (from[0] - to[0]);
        return new Lane(new double[] {from[0] + east, from[1] + north, to[0] + east, to[1] + north}, LANE_METERS);
    }

    private static boolean isRoad(XmlStream lane) {
        String allowed = lane.attribute("allow", "");
        if (!allowed.isEmpty()) {
            return ROAD_CLASSES.stream().anyMatch(List.of(allowed.split(" "))::contains);
        }
        return !List.of(lane.attribute("disallow", "").split(" ")).contains("all");
    }

    /** The attribute {@code shape} of the present element. */
    public static double[] shapeOf(XmlStream xml) {
        StringTokenizer points = new StringTokenizer(xml.attribute("shape", ""));
        double[] shape = new double[2 * points.countTokens()];
        for (int at = 0; at < shape.length; at += 2) {
            String[] point = points.nextToken().split(",");
            if (point.length < 2) {
                throw xml.error("this shape has a point without y", "Write the network again with netconvert.");
            }
            shape[at] = xml.parseNumber("shape", point[0]);
            shape[at + 1] = xml.parseNumber("shape", point[1]);
        }
        return shape;
    }
}
