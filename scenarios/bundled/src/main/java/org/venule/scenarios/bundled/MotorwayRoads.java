package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.venule.core.mobility.Outline;

/** 5 km with three lanes each way. It starts with 300 vehicles, and flows keep it so. Trucks keep to the right. */
record MotorwayRoads(Variant variant) implements Roads {
    private static final List<String> WAYS = List.of("east", "west");
    private static final int VEHICLES_A_LANE = 50;
    private static final int SPACING_METERS = 100;
    private static final List<String> TYPES = List.of(
            CAR,
            "<vType id='van' length='5.5' width='2.0' height='2.4' maxSpeed='33.33' speedDev='0.05'/>",
            "<vType id='truck' vClass='truck' length='16' width='2.5' height='4.0' maxSpeed='25' speedDev='0.02'/>");

    private record LaneTraffic(int index, List<String> mix, String periodSeconds) {}

    private static final List<LaneTraffic> LANES = List.of(
            new LaneTraffic(0, List.of("truck", "van", "car"), "3.9"),
            new LaneTraffic(1, List.of("van", "car", "car", "car", "car"), "3.4"),
            new LaneTraffic(2, List.of("car"), "2.9"));

    @Override
    public String name() {
        return "motorway";
    }

    @Override
    public List<String> nodes() {
        return List.of("<node id='w' x='0' y='0'/>", "<node id='e' x='" + 5000 * variant.scale() + "' y='0'/>");
    }

    @Override
    public List<String> edges() {
        return List.of(
                "<edge id='east' from='w' to='e' numLanes='3' speed='36.11'/>",
                "<edge id='west' from='e' to='w' numLanes='3' speed='36.11'/>");
    }

    @Override
    public List<String> netconvertOptions() {
        return List.of();
    }

    @Override
    public List<String> routes() {
        Random random = variant.random(1);
        List<String> lines = new ArrayList<>(TYPES);
        List<String> flows = new ArrayList<>();
        for (LaneTraffic lane : LANES) {
            String mix = String.join(" ", lane.mix());
            lines.add("<vTypeDistribution id='lane" + lane.index() + "' vTypes='" + mix + "'/>");
        }
        for (String way : WAYS) {
            lines.add("<route id='" + way + "' edges='" + way + "'/>");
            for (LaneTraffic lane : LANES) {
                String name = way + lane.index();
                String start = " route='" + way + "' departLane='" + lane.index() + "' departSpeed='max'/>";
                for (int slot = VEHICLES_A_LANE * variant.scale() - 1; slot >= 0; slot--) {
                    String type = lane.mix().get(random.nextInt(lane.mix().size()));
                    String place = variant.departPos(SPACING_METERS * (slot + 0.35 + 0.3 * random.nextDouble()));
                    lines.add("<vehicle id='" + name + "." + slot + "' type='" + type + "' depart='0' departPos='"
                            + place + "'" + start);
                }
                flows.add("<flow id='in-" + name + "' type='lane" + lane.index() + "' begin='1' end='3600' period='"
                        + lane.periodSeconds() + "'" + start);
            }
        }
        lines.addAll(flows);
        return lines;
    }

    @Override
    public List<Outline> buildings() {
        return List.of();
    }
}
