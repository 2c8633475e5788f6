package org.venule.mobility.articulated;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.mobility.TraciValue.Point;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.roads.RoadMap;
import org.venule.mobility.xml.XmlStream;

/** The lanes of a SUMO network, to be followed against the traffic. */
final class LanesBackward {
    /** A front that is farther from its lane has been moved off the road. */
    private static final double MOST_METERS_OFF = 5;
    /** These end the search in a marshalling yard, and in a loop of lanes without length. */
    private static final int MOST_WAYS = 256;

    private static final int MOST_LANES_A_WAY = 200;

    /** Each runs from its lane's end to its start. */
    private final Map<String, Polyline> shapes = new HashMap<>();

    private final Map<String, List<String>> lanesBefore = new HashMap<>();

    LanesBackward(Path network) {
        try (XmlStream xml = XmlStream.open(network)) {
            while (xml.next()) {
                if (xml.name().equals("lane")) {
                    addLane(xml.require("id"), RoadMap.shapeOf(xml));
                } else if (xml.name().equals("connection")) {
                    String next = xml.attribute("via", xml.require("to") + '_' + xml.attribute("toLane", "0"));
                    lanesBefore
                            .computeIfAbsent(next, lane -> new ArrayList<>(1))
                            .add(xml.require("from") + '_' + xml.attribute("fromLane", "0"));
                }
            }
        }
    }

    private void addLane(String id, double[] shape) {
        List<Point> points = new ArrayList<>();
        for (int at = shape.length - 2; at >= 0; at -= 2) {
            points.add(new Point(shape[at], shape[at + 1]));
        }
        if (!points.isEmpty()) {
            shapes.put(id, new Polyline(points));
        }
    }

    /** The ways by which a vehicle may have come, from its lane's middle backward. None if it is not on its lane. */
    List<Polyline> waysBehind(Vehicle vehicle, double meters) {
        String lane = vehicle.roadId() + '_' + Math.max(0, vehicle.laneIndex());
        Polyline shape = shapes.get(lane);
        List<Polyline> ways = new ArrayList<>();
        if (shape != null) {
            Polyline.Foot foot = shape.footOf(new Point(vehicle.x(), vehicle.y()));
            if (foot.metersOff() <= MOST_METERS_OFF) {
                Polyline start = new Polyline(List.of(foot.place()));
                extend(
                        start.followedBy(shape.points()
                                .subList(foot.next(), shape.points().size())),
                        lane,
                        meters,
                        1,
                        ways);
            }
        }
        return ways;
    }

    private void extend(Polyline way, String lane, double meters, int lanes, List<Polyline> ways) {
        int found = ways.size();
        if (way.meters() < meters && lanes < MOST_LANES_A_WAY) {
            for (String before : lanesBefore.getOrDefault(lane, List.of())) {
                Polyline shape = shapes.get(before);
                if (shape != null && ways.size() < MOST_WAYS) {
                    extend(way.followedBy(shape.points()), before, meters, lanes + 1, ways);
                }
            }
        }
        if (ways.size() == found) {
            ways.add(way.reaching(meters));
        }
    }
}
