package org.venule.scenarios.coupling.veins.radios;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.venule.core.mobility.Outline;
import org.venule.models.buildings.ObstacleType;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ObstacleModel;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.Snapshot;

/** Shadowing by buildings that a study may add and erase. A frame meets those of its snapshot. */
final class ChangingBuildings implements ObstacleModel {
    private final Consumer<String> warnings;
    private List<Outline> outlines = List.of();
    private Map<String, ObstacleType> types = Map.of();
    private SimpleObstacleShadowing present;
    private boolean hasChanged;
    private boolean isUsed;

    ChangingBuildings(Consumer<String> warnings) {
        this.warnings = warnings;
        present = new SimpleObstacleShadowing(outlines, types, warnings);
    }

    /** The models, with this one in the place of each that has fixed buildings. */
    List<AnalogueModel> substituteIn(List<AnalogueModel> models) {
        isUsed = models.stream().anyMatch(SimpleObstacleShadowing.class::isInstance);
        return models.stream()
                .map(model -> model instanceof SimpleObstacleShadowing ? this : model)
                .toList();
    }

    void replace(List<Outline> newOutlines, Map<String, ObstacleType> newTypes) {
        outlines = newOutlines;
        types = newTypes;
        hasChanged = true;
    }

    List<Outline> outlines() {
        return outlines;
    }

    /** Gives a new snapshot the present buildings, before any frame has been sent from it. */
    void attachTo(Snapshot snapshot) {
        if (hasChanged && isUsed) {
            present = new SimpleObstacleShadowing(outlines, types, warnings);
            hasChanged = false;
        }
        of(snapshot);
    }

    private SimpleObstacleShadowing of(Snapshot snapshot) {
        return snapshot.index(SimpleObstacleShadowing.class, unused -> present);
    }

    @Override
    public void factors(Links links, double[] factors) {
        of(links.snapshot()).factors(links, factors);
    }

    @Override
    public ObstacleLists findObstacles(MovingLinks links, SharedLists shared) {
        return of(links.middle().snapshot()).findObstacles(links, shared);
    }
}
