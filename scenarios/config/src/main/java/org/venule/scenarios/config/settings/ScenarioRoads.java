package org.venule.scenarios.config.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.venule.core.failure.InputException;
import org.venule.mobility.network.NetworkLocation;
import org.venule.mobility.roads.RoadMap;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.sources.ScenarioSource;
import org.venule.scenarios.config.traffic.TrafficPlan;
import org.venule.scenarios.config.traffic.VeinsFrame;

/** Finds the roads for a page's map. A map is no reason for a run to fail, so a damaged network gives none. */
public final class ScenarioRoads {
    private ScenarioRoads() {}

    /** Those of a study that OMNeT++ runs, in Veins' frame with y turned to the north. Only its ini file is read. */
    public static RoadMap ofVeinsStudy(RunPlan.Identity run) {
        try {
            ScenarioSource source = ScenarioSource.of(run.file().toString(), List.of());
            KeyValues values = KeyCatalogue.ofNetwork(
                    source.ini().runs(run.config(), List.of()).configuration(run.runNumber()), Map.of());
            List<Path> networks = new TrafficPlan(values, source, new Warnings()).roadNetworks();
            if (networks.isEmpty()) {
                return RoadMap.EMPTY;
            }
            VeinsFrame frame = new VeinsFrame(
                    NetworkLocation.read(networks.get(0)).bounds(),
                    values.get("manager.margin").number());
            return RoadMap.ofNetwork(networks.get(0)).movedBy(-frame.sumoX(0), -frame.sumoY(0));
        } catch (InputException e) {
            return RoadMap.EMPTY;
        }
    }

    static RoadMap of(TrafficPlan traffic) {
        try {
            return traffic.bundledRecording()
                    .map(BundledScenario::roadMap)
                    .or(() -> traffic.roadNetworks().stream().findFirst().map(RoadMap::ofNetwork))
                    .orElse(RoadMap.EMPTY);
        } catch (InputException e) {
            return RoadMap.EMPTY;
        }
    }
}
