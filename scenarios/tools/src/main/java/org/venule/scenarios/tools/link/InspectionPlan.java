package org.venule.scenarios.tools.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.venule.core.mobility.Mobility;
import org.venule.phy.cellular.CellularSettings;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.config.plan.CellularPlan;
import org.venule.scenarios.config.plan.ForwardingPlan;
import org.venule.scenarios.config.plan.Infrastructure;
import org.venule.scenarios.config.plan.RunPlan;

/** A plan that remembers the models and nodes that it hands out, and may leave out the applications. */
final class InspectionPlan extends ForwardingPlan {
    private final Map<String, NodePlan> nodes = new HashMap<>();
    private final boolean keepsApplications;
    private List<AnalogueModel> models = List.of();

    InspectionPlan(RunPlan plan, boolean keepsApplications) {
        super(plan);
        this.keepsApplications = keepsApplications;
    }

    List<AnalogueModel> modelsInUse() {
        return models;
    }

    NodePlan planOf(String name) {
        return Objects.requireNonNull(nodes.get(name));
    }

    @Override
    public List<AnalogueModel> analogueModels(Mobility mobility) {
        models = super.analogueModels(mobility);
        return models;
    }

    /** Notes the plans of the base stations too. */
    @Override
    public Infrastructure infrastructure() {
        Infrastructure original = super.infrastructure();
        return new Infrastructure(
                original.servers(), original.wires(), original.cellular().map(NotedCells::new));
    }

    private final class NotedCells implements CellularPlan {
        private final CellularPlan original;

        NotedCells(CellularPlan original) {
            this.original = original;
        }

        @Override
        public CellularSettings settings() {
            return original.settings();
        }

        @Override
        public CellularPlan.Placement placeOn(Mobility map) {
            CellularPlan.Placement placed = original.placeOn(map);
            placed.stations().forEach(station -> nodes.put(station.node().node().name(), station.node()));
            return placed;
        }
    }

    @Override
    protected NodePlan adapted(NodePlan original) {
        nodes.put(original.node().name(), original);
        return keepsApplications ? original : original.withApplications(List.of());
    }
}
