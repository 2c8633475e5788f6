package org.venule.scenarios.run.applications;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.venule.core.app.Application;

/**
 * A straight street for SUMO: the roads {@code first} and {@code second}, each 500 m long with two lanes, and between
 * them a traffic light that stays green. Its cars neither dawdle nor overtake, so that their places can be worked out:
 * one that departs at time 0 is at x = 3 m + 10 m/s * (t - 1 s) after the step at t.
 */
final class SumoStreet {
    static final String DEPARTURE = "type='car' route='through' departPos='3' departSpeed='10'";
    static final String ONE_CAR = "<vehicle id='car' depart='0' " + DEPARTURE + "/>";

    private static final String NETWORK = """
            <net version="1.9">
                <location netOffset="0,0" convBoundary="0,0,1000,0" origBoundary="0,0,1000,0" projParameter="!"/>
                <edge id="first" from="west" to="light">
                    <lane id="first_0" index="0" speed="10" length="500" shape="0,-4.8 500,-4.8"/>
                    <lane id="first_1" index="1" speed="10" length="500" shape="0,-1.6 500,-1.6"/>
                </edge>
                <edge id="second" from="light" to="east">
                    <lane id="second_0" index="0" speed="10" length="500" shape="500,-4.8 1000,-4.8"/>
                    <lane id="second_1" index="1" speed="10" length="500" shape="500,-1.6 1000,-1.6"/>
                </edge>
                <tlLogic id="light" type="static" programID="closed"><phase duration="999" state="rr"/></tlLogic>
                <tlLogic id="light" type="static" programID="open">
                    <phase duration="999" state="GG"/>
                    <phase duration="999" state="rr"/>
                </tlLogic>
                <junction id="west" type="dead_end" x="0" y="0" incLanes="" intLanes=""/>
                <junction id="light" type="traffic_light" x="500" y="0" incLanes="first_0 first_1" intLanes="">
                    <request index="0" response="00" foes="00"/>
                    <request index="1" response="00" foes="00"/>
                </junction>
                <junction id="east" type="dead_end" x="1000" y="0" incLanes="second_0 second_1" intLanes=""/>
                <connection from="first" to="second" fromLane="0" toLane="0" tl="light"
                    linkIndex="0" dir="s" state="O"/>
                <connection from="first" to="second" fromLane="1" toLane="1" tl="light"
                    linkIndex="1" dir="s" state="O"/>
            </net>
            """;

    private SumoStreet() {}

    /** Writes the scenario, and returns its ini file. A car teleports when it has waited for 20 s. */
    static Path write(Path folder, String vehicles) throws IOException {
        Files.writeString(folder.resolve("street.net.xml"), NETWORK);
        Files.writeString(folder.resolve("street.rou.xml"), """
                <routes>
                    <vType id="car" sigma="0" speedDev="0" lcSpeedGain="0"/>
                    <route id="through" edges="first second"/>
                    %s
                </routes>
                """.formatted(vehicles));
        Files.writeString(folder.resolve("street.sumocfg"), """
                <configuration>
                    <net-file value="street.net.xml"/>
                    <route-files value="street.rou.xml"/>
                    <time-to-teleport value="20"/>
                </configuration>
                """);
        return Files.writeString(folder.resolve("omnetpp.ini"), """
                [General]
                *.manager.configFile = "street.sumocfg"
                **.nic.mac1609_4.useServiceChannel = false
                """);
    }

    static String applType(String nodes, Class<? extends Application> type) {
        return "*." + nodes + "[*].applType = \"" + type.getName() + "\"";
    }
}
