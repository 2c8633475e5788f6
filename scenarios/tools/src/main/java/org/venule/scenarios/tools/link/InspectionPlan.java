package org.venule.scenarios.tools.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.venule.core.mobility.Mobility;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.config.plan.ForwardingPlan;
import org.venule.scenarios.config.plan.RunPlan;

/** A plan that remembers the models and nodes that it hands out, and may change the nodes on their way. */
final class InspectionPlan extends ForwardingPlan {
    private final Map<String, NodePlan> nodes = new HashMap<>();
    private final UnaryOperator<NodePlan> change;
    private List<AnalogueModel> models = List.of();

    private InspectionPlan(RunPlan plan, UnaryOperator<NodePlan> change) {
        super(plan);
        this.change = change;
    }

    /** Unless they may steer the traffic, applications cannot change where anything is, so it leaves them out. */
    static InspectionPlan ofPlaces(RunPlan plan) {
        return new InspectionPlan(plan, node -> plan.steersTraffic() ? node : node.withApplications(List.of()));
    }

    /** The whole run, as it is. */
    static InspectionPlan ofRun(RunPlan plan) {
        return new InspectionPlan(plan, UnaryOperator.identity());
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

    @Override
    protected NodePlan adapted(NodePlan original) {
        nodes.put(original.node().name(), original);
        return change.apply(original);
    }
}
