package org.venule.scenarios.coupling.veins.radios;

import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.Accidents;
import org.venule.core.node.ApplicationSettings;
import org.venule.core.node.FleetSettings;
import org.venule.core.node.Mounting;
import org.venule.core.node.NodeSettings;
import org.venule.core.stats.Recording;
import org.venule.core.units.Time;
import org.venule.mobility.roads.RoadMap;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.EvaluatedRadios;
import org.venule.scenarios.config.settings.ScenarioRoads;

/** The plan of a run that OMNeT++ leads. It has no nodes and no steps of its own. */
record StudyPlan(RunDescription description, EvaluatedRadios radios, ChangingBuildings buildings, LongSupplier start)
        implements RunPlan {
    /** OMNeT++ writes the vectors. The scalars are here too, with the measures that only Venule takes. */
    private static final Recording SCALARS = new Recording() {
        @Override
        public boolean wantsScalar(String module, String name) {
            return true;
        }

        @Override
        public boolean wantsVector(String module, String name) {
            return false;
        }

        @Override
        public long warmUpEnd() {
            return 0;
        }
    };

    static NodePlan nodeOf(String name, EvaluatedRadios.RadioPlan radio, Application proxy) {
        List<ApplicationSettings> applications =
                List.of(new ApplicationSettings("appl", () -> proxy, radio.application()));
        return new NodePlan(
                new NodeSettings(
                        name, new Mounting(0, 0, 0, 0, true), Accidents.NONE, applications, List.of(), SCALARS),
                List.of(new NicPlan(Nic80211p.NAME, radio.nic(), List.of())),
                radio.antenna(),
                0);
    }

    @Override
    public Identity identity() {
        return description.identity();
    }

    @Override
    public long seedSet() {
        return description.seedSet();
    }

    @Override
    public long timeLimit() {
        return Time.NEVER;
    }

    /** So that nothing is computed ahead. */
    @Override
    public boolean steersTraffic() {
        return true;
    }

    /** Waits for OMNeT++'s first radios. */
    @Override
    public TrafficSource openTraffic() {
        long time = start.getAsLong();
        List<Outline> drawn = buildings.outlines().stream()
                .map(obstacle -> new Outline(obstacle.id(), "building", obstacle.coordinates()))
                .toList();
        return new TrafficSource(new Outlines(drawn), time, Time.NEVER, Time.NEVER);
    }

    @Override
    public RoadMap roads() {
        return ScenarioRoads.ofVeinsStudy(identity());
    }

    @Override
    public FleetSettings fleet() {
        return new FleetSettings(1, List.of(), Set.of());
    }

    @Override
    public MediumSettings medium() {
        return radios.medium();
    }

    @Override
    public List<AnalogueModel> analogueModels(Mobility mobility) {
        return buildings.substituteIn(radios.analogueModels(new Outlines(List.of())));
    }

    @Override
    public boolean unequippedCastShadows() {
        return false;
    }

    @Override
    public List<RoadsideUnit> roadsideUnits(Bounds network) {
        return List.of();
    }

    @Override
    public @Nullable NodePlan vehicleNode(int index, Vehicle vehicle) {
        return null;
    }

    /** All that the report's map can know of OMNeT++'s traffic beforehand. */
    private record Outlines(List<Outline> outlines) implements Mobility {
        @Override
        public Bounds bounds() {
            return new Bounds(0, 0, 0, 0);
        }

        @Override
        public Traffic step(long time, List<TrafficCommand> commands) {
            throw new IllegalStateException("OMNeT++ makes the steps");
        }

        @Override
        public void close() {}
    }
}
