package org.venule.scenarios.config.plan;

import java.util.List;
import org.venule.core.mobility.Mobility;
import org.venule.core.node.RuleSettings;
import org.venule.phy.cellular.CellularSettings;
import org.venule.phy.cellular.channel.CellLayout;

/** What a scenario says about its cellular network. */
public interface CellularPlan {
    /** The node of a site, which has no application, with the scenario's own scheduler if there is one. */
    record Station(RunPlan.NodePlan node, List<RuleSettings> rules) {}

    /**
     * The network on a map.
     *
     * @param stations in the order of the layout's sites
     * @param wires those that no NED file declares
     */
    record Placement(CellLayout layout, List<Station> stations, List<Infrastructure.WireEnd> wires) {}

    CellularSettings settings();

    /** It asks for the map's bounds, and for its outlines if it needs them. */
    Placement placeOn(Mobility map);
}
