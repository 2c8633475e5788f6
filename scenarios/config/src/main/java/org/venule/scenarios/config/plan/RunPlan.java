package org.venule.scenarios.config.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.measures.MeasureSettings;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.ApplicationSettings;
import org.venule.core.node.FleetSettings;
import org.venule.core.node.NodeSettings;
import org.venule.core.node.RuleSettings;
import org.venule.mobility.roads.RoadMap;
import org.venule.models.buildings.NearWalls;
import org.venule.phy.candidates.ModelsByReceiver;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.medium.NicType;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;

/** All that a scenario says about one run. It holds no state of the run, so it can be run again and again. */
public interface RunPlan {
    /**
     * How the run is named in result files.
     *
     * @param iterationVariables name to value, without the repetition
     * @param variables OMNeT++'s predefined ones, such as {@code experiment}
     * @param parameters the ini lines that set parameters, in the order in which they are tried
     */
    record Identity(
            String network,
            String config,
            int runNumber,
            int repetition,
            Map<String, String> iterationVariables,
            Path file,
            Map<String, String> variables,
            List<Entry> parameters) {

        public static Identity of(Configuration run, Path file) {
            return new Identity(
                    run.network(),
                    run.name(),
                    run.runNumber(),
                    Integer.parseInt(run.variables().getOrDefault("repetition", "0")),
                    run.iterationVariables(),
                    file,
                    run.variables(),
                    run.entries().stream()
                            .filter(entry -> !entry.isGlobal() && !entry.name().contains("-"))
                            .toList());
        }
    }

    /** One NIC of a node, under the name by which applications choose it, with the scenario's own rules. */
    record NicPlan(String name, NicType type, List<RuleSettings> rules) {}

    /**
     * What a node is made of. Its radios share the antenna.
     *
     * @param modelList which analogue models apply to what it receives, if they are {@link ModelsByReceiver}
     */
    record NodePlan(NodeSettings node, List<NicPlan> nics, Antenna antenna, int modelList) {

        public NodePlan withApplications(List<ApplicationSettings> applications) {
            return new NodePlan(
                    new NodeSettings(
                            node.name(),
                            node.mounting(),
                            node.accidents(),
                            applications,
                            node.layers(),
                            node.recording()),
                    nics,
                    antenna,
                    modelList);
        }

        public NodePlan withNics(List<NicPlan> others) {
            return new NodePlan(node, others, antenna, modelList);
        }

        /** The settings of the node's first NIC of that kind. */
        public <T extends NicType> Optional<T> nic(Class<T> kind) {
            return nics.stream()
                    .map(NicPlan::type)
                    .filter(kind::isInstance)
                    .map(kind::cast)
                    .findFirst();
        }
    }

    /** A roadside unit or a traffic light at a place in SUMO's frame. */
    record RoadsideUnit(NodePlan plan, double x, double y) {}

    /**
     * Traffic that has been opened, with the times of its steps.
     *
     * @param lastStepAt the last time for which the source has traffic, or {@code Time.NEVER}
     */
    record TrafficSource(Mobility mobility, long firstStepAt, long updateInterval, long lastStepAt) {}

    Identity identity();

    /** The seed of all random streams. */
    long seedSet();

    /**
     * The last time at which events run, or {@code Time.NEVER} to go on until the traffic is exhausted. One that is
     * given as a duration counts from the first step, so it is final only once the traffic has been opened.
     */
    long timeLimit();

    /** Whether an application or an accident may steer the traffic. If not, steps are computed ahead. */
    boolean steersTraffic();

    /** Whether an application may ask SUMO about more than the map. If so, no step is computed ahead. */
    default boolean readsTraffic() {
        return false;
    }

    /** Whether an application is known to share mutable state among nodes. */
    default boolean sharesState() {
        return false;
    }

    /** Starts SUMO, or opens a recording. The caller closes it. */
    TrafficSource openTraffic();

    /** How far Veins' frame, in which results give positions, reaches beyond the road network. */
    default double marginMeters() {
        return 25;
    }

    /** For maps; empty if they are not known. It may read a large file, on any thread. */
    default RoadMap roads() {
        return RoadMap.EMPTY;
    }

    /** Empty if the measures by distance and by place are not taken. They need steps of one length. */
    default Optional<MeasureSettings> measures() {
        return Optional.empty();
    }

    FleetSettings fleet();

    MediumSettings medium();

    /** The models in the order in which they apply. It asks {@code mobility} for outlines only if it needs them. */
    List<AnalogueModel> analogueModels(Mobility mobility);

    /** What hides things from sensors, whatever the analogue models; empty if no application uses any. */
    default Optional<Supplier<NearWalls>> buildingsForSensors(Mobility mobility) {
        return Optional.empty();
    }

    boolean unequippedCastShadows();

    List<RoadsideUnit> roadsideUnits(Bounds network);

    /** The node of the {@code index}-th equipped vehicle, or null if the scenario gives this vehicle none. */
    @Nullable
    NodePlan vehicleNode(int index, Vehicle vehicle);

    default Infrastructure infrastructure() {
        return Infrastructure.NONE;
    }

    /** Which persons are equipped, of those that the traffic reports. */
    default FleetSettings personFleet() {
        return fleet();
    }

    /** The node of the {@code index}-th equipped person, or null if the scenario gives persons none. */
    default @Nullable NodePlan personNode(int index, Vehicle person) {
        return null;
    }
}
