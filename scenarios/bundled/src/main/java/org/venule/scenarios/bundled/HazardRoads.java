package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import org.venule.core.mobility.Outline;

/** The motorway, 500 m longer. Near its eastern end a car brakes hard in its first seconds, stands, and drives on. */
record HazardRoads() implements Roads {
    private static final Roads MOTORWAY = new MotorwayRoads(Variant.BUNDLED);

    @Override
    public String name() {
        return "hazard";
    }

    @Override
    public List<String> nodes() {
        return List.of("<node id='w' x='0' y='0'/>", "<node id='e' x='5500' y='0'/>");
    }

    @Override
    public List<String> edges() {
        return MOTORWAY.edges();
    }

    @Override
    public List<String> netconvertOptions() {
        return MOTORWAY.netconvertOptions();
    }

    @Override
    public List<String> routes() {
        List<String> lines = new ArrayList<>(List.of(
                "<vType id='braking' length='4.5' width='1.8' height='1.5' maxSpeed='30' decel='8' sigma='0'/>",
                "<vehicle id='hazard' type='braking' depart='0' departLane='0' departPos='5200' departSpeed='30'>"
                        + "<route edges='east'/><stop lane='east_0' endPos='5286' duration='6'/></vehicle>"));
        lines.addAll(MOTORWAY.routes());
        return lines;
    }

    @Override
    public List<Outline> buildings() {
        return List.of();
    }
}
