package org.venule.scenarios.config.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.venule.mobility.network.TrafficLightSite;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.language.ini.Setting;

/** The traffic lights that get a node. */
final class TrafficLightNodes {
    private TrafficLightNodes() {}

    /**
     * In the order of their indexes.
     *
     * @param roadNetworks empty if they are not known
     */
    static List<TrafficLightSite> sites(KeyValues network, List<Path> roadNetworks, Warnings warnings) {
        if (roadNetworks.isEmpty()) {
            warnings.add(
                    network.get("manager.trafficLightModuleType").where(),
                    "traffic lights get no nodes, because the road network is not known. Name SUMO's configuration "
                            + "in *.manager.configFile.");
            return List.of();
        }
        List<TrafficLightSite> sites = new ArrayList<>(TrafficLightSite.read(roadNetworks));
        Setting filter = network.get("manager.trafficLightFilter");
        if (!filter.text().isBlank()) {
            List<String> wanted = List.of(filter.text().strip().split("\\s+", -1));
            sites.removeIf(site -> !wanted.contains(site.id()));
            wanted.stream()
                    .filter(id -> sites.stream().noneMatch(site -> site.id().equals(id)))
                    .forEach(id -> warnings.add(filter.where(), "there is no traffic light " + id + "."));
        }
        return sites;
    }
}
