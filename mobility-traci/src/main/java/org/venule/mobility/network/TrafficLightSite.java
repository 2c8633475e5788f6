package org.venule.mobility.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.venule.mobility.xml.SumoIncludes;

/**
 * A traffic light of SUMO, at the junction of its id. One that controls junctions of other ids stands in their middle.
 * Rail signals and level crossings are traffic lights to SUMO too.
 */
public record TrafficLightSite(String id, double x, double y) {
    /** All of a road network, in order of their ids, as TraCI lists them. */
    public static List<TrafficLightSite> read(List<Path> netFiles) {
        Map<String, String> junctionByEdge = new HashMap<>();
        Map<String, TrafficLightSite> junctions = new HashMap<>();
        Map<String, Set<String>> junctionsByLight = new TreeMap<>();
        SumoIncludes.forEachElement(netFiles, xml -> {
            if (xml.name().equals("edge")) {
                junctionByEdge.put(xml.require("id"), xml.attribute("to", ""));
            } else if (xml.name().equals("junction")) {
                String id = xml.require("id");
                junctions.put(id, new TrafficLightSite(id, xml.number("x", 0), xml.number("y", 0)));
            } else if (xml.name().equals("connection") && xml.attribute("tl") != null) {
                junctionsByLight
                        .computeIfAbsent(xml.require("tl"), id -> new TreeSet<>())
                        .add(junctionByEdge.getOrDefault(xml.require("from"), ""));
            } else if (xml.name().equals("tlLogic")) {
                junctionsByLight.computeIfAbsent(xml.require("id"), id -> new TreeSet<>());
            }
        });

        List<TrafficLightSite> sites = new ArrayList<>();
        junctionsByLight.forEach((id, controlled) -> {
            double x = 0;
            double y = 0;
            int count = 0;
            for (String name : junctions.containsKey(id) ? Set.of(id) : controlled) {
                TrafficLightSite junction = junctions.get(name);
                if (junction != null) {
                    x += junction.x();
                    y += junction.y();
                    count++;
                }
            }
            if (count > 0) {
                sites.add(new TrafficLightSite(id, x / count, y / count));
            }
        });
        return sites;
    }
}
