package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.venule.core.mobility.Outline;

/** Eight cars in a row at 100 km/h on 20 km of road. They depart with the gap that their controller keeps. */
record PlatoonRoads() implements Roads {
    private static final int CARS = 8;
    private static final double LENGTH_METERS = 4;
    private static final double SPEED = 100 / 3.6;

    @Override
    public String name() {
        return "platoon";
    }

    @Override
    public List<String> nodes() {
        return List.of("<node id='w' x='0' y='0'/>", "<node id='e' x='20000' y='0'/>");
    }

    @Override
    public List<String> edges() {
        return List.of("<edge id='east' from='w' to='e' numLanes='2' speed='36.11'/>");
    }

    @Override
    public List<String> routes() {
        return row(5);
    }

    @Override
    public Map<String, List<String>> otherRoutes() {
        return Map.of(
                "platoon-0.3s",
                row(2 + 0.3 * SPEED),
                "platoon-0.5s",
                row(2 + 0.5 * SPEED),
                "platoon-1.2s",
                row(2 + 1.2 * SPEED));
    }

    private static List<String> row(double gapMeters) {
        List<String> lines = new ArrayList<>(List.of(
                "<vType id='automated' carFollowModel='CC' lanesCount='2' tauEngine='0.5' length='" + LENGTH_METERS
                        + "' minGap='0' accel='2.5' decel='9' speedDev='0'/>",
                "<route id='east' edges='east'/>"));
        for (int car = 0; car < CARS; car++) {
            lines.add("<vehicle id='car" + car + "' type='automated' route='east' depart='0' departSpeed='" + SPEED
                    + "' departPos='" + Centimetres.format(300 - car * (LENGTH_METERS + gapMeters)) + "'/>");
        }
        return lines;
    }

    @Override
    public String stepSeconds() {
        return "0.01";
    }

    @Override
    public boolean isRecorded() {
        return false;
    }

    @Override
    public List<Outline> buildings() {
        return List.of();
    }
}
