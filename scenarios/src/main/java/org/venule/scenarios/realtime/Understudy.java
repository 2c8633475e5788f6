package org.venule.scenarios.realtime;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.FleetSettings;
import org.venule.core.units.Time;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.run.RunPlan;

/**
 * A plan for a rehearsal: the models and nodes of the real one, on traffic that needs no SUMO.
 *
 * @param mobility stands in for the traffic
 */
record Understudy(RunPlan real, Mobility mobility) implements RunPlan {
    /** Steps come often, so that their code is compiled too. */
    static final long STEP = 50 * Time.MILLISECOND;

    @Override
    public Identity identity() {
        return real.identity();
    }

    @Override
    public long seedSet() {
        return real.seedSet();
    }

    @Override
    public long timeLimit() {
        return Time.NEVER;
    }

    @Override
    public boolean steersTraffic() {
        return real.steersTraffic();
    }

    @Override
    public TrafficSource openTraffic() {
        return new TrafficSource(mobility, STEP, STEP, Time.NEVER);
    }

    @Override
    public FleetSettings fleet() {
        return new FleetSettings(real.fleet().penetrationRate(), List.of(), Set.of());
    }

    @Override
    public MediumSettings medium() {
        return real.medium();
    }

    @Override
    public List<AnalogueModel> analogueModels(Mobility source) {
        return real.analogueModels(source);
    }

    @Override
    public boolean unequippedCastShadows() {
        return real.unequippedCastShadows();
    }

    @Override
    public List<RoadsideUnit> roadsideUnits(Bounds network) {
        return real.roadsideUnits(network);
    }

    @Override
    public @Nullable NodePlan vehicleNode(int index, Vehicle vehicle) {
        return real.vehicleNode(index, vehicle);
    }
}
