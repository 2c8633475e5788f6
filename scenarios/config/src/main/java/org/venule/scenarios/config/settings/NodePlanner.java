package org.venule.scenarios.config.settings;

import java.util.List;
import java.util.Map;
import org.venule.core.failure.InputException;
import org.venule.core.node.Accidents;
import org.venule.core.node.ApplicationSettings;
import org.venule.core.node.Mounting;
import org.venule.core.node.NodeSettings;
import org.venule.core.random.RandomStream;
import org.venule.phy.propagation.Antenna;
import org.venule.scenarios.config.applications.ApplicationTypes;
import org.venule.scenarios.config.applications.LayerTypes;
import org.venule.scenarios.config.keys.IniParameters;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.ApplicationChoice;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.plan.RunPlan.NodePlan;
import org.venule.scenarios.config.propagation.Antennas;
import org.venule.scenarios.config.propagation.Propagation;
import org.venule.scenarios.language.ini.Setting;

/** Turns the keys of one vector into the plans of its nodes. */
final class NodePlanner {

    private static final String MOBILITY = "veinsmobility.";

    private final NodeVector vector;
    private final KeyValues values;
    private final Propagation propagation;
    private final OpenKeys openKeys;
    private final ApplicationTypes applications;
    private final Antennas antennas;
    private final long warmUpEnd;
    private final NicTypes nics;
    private final LayerTypes layers;

    NodePlanner(
            NodeVector vector,
            ApplicationTypes applications,
            Antennas antennas,
            Propagation propagation,
            ClassLoader classes,
            long warmUpEnd,
            Warnings warnings) {
        this.vector = vector;
        this.propagation = propagation;
        values = vector.keys();
        this.applications = applications;
        this.antennas = antennas;
        this.warmUpEnd = warmUpEnd;
        openKeys = new OpenKeys(values);
        boolean areBuiltIn = applications.areAllBuiltIn(vector);
        // A NIC's own keys are left to its reader.
        values.checkAll(key ->
                NicTypes.ownerOf(key).isEmpty() && (areBuiltIn || !key.path().startsWith("appl.")));
        values.parameter(Key.PHY + "antenna").samples().forEach(antennas::choicesOf);
        nics = new NicTypes(values, vector.knownNicTypes(), openKeys, classes, warnings);
        layers = new LayerTypes(values, openKeys, applications, classes, warnings);
    }

    OpenKeys openKeys() {
        return openKeys;
    }

    /** @param heightMeters that of the vehicle's body */
    NodePlan vehicle(int index, double heightMeters) {
        return plan(index, mounting(index, heightMeters), accidents(index), 0, Map.of());
    }

    /** No command can stop a person, so the keys of accidents do not apply. */
    NodePlan person(int index, double heightMeters) {
        return plan(index, mounting(index, heightMeters), Accidents.NONE, 0, Map.of());
    }

    private Mounting mounting(int index, double heightMeters) {
        Setting offset = values.get(Key.PHY + "antennaOffsetZ", index);
        boolean isOnRoof = values.get(MOBILITY + "antennaOnRoof", index).bool();
        double above = isOnRoof ? heightMeters + (offset.isDefault() ? 0 : offset.in("m")) : offset.in("m");
        return new Mounting(
                meters(MOBILITY + "hostPositionOffset", index),
                meters(Key.PHY + "antennaOffsetX", index),
                meters(Key.PHY + "antennaOffsetY", index),
                coordinate(MOBILITY + "z", index) + above,
                values.get(MOBILITY + "setHostSpeed", index).bool());
    }

    NodePlan roadsideUnit(int index) {
        return standing(index, coordinate("mobility.z", index), Map.of());
    }

    /** As in Veins, it stands on the ground, and {@code externalId} is the light's id in SUMO. */
    NodePlan trafficLight(int index, String id) {
        return standing(index, 0, Map.of("externalId", id));
    }

    NodePlan server(int index) {
        return plan(index, new Mounting(0, 0, 0, 0, false), Accidents.NONE, 0, Map.of());
    }

    /** A run lets each fixed node face east, so its orientation is put into the antenna. */
    private NodePlan standing(int index, double heightMeters, Map<String, String> givenTexts) {
        double heading = StrictMath.atan2(
                0 - values.get("mobility.yOrientation", index).number(),
                values.get("mobility.xOrientation", index).number());
        double ahead = meters(Key.PHY + "antennaOffsetX", index);
        double right = meters(Key.PHY + "antennaOffsetY", index);
        Mounting mounting = new Mounting(
                0,
                ahead * StrictMath.cos(heading) + right * StrictMath.sin(heading),
                right * StrictMath.cos(heading) - ahead * StrictMath.sin(heading),
                heightMeters + meters(Key.PHY + "antennaOffsetZ", index),
                false);
        return plan(index, mounting, Accidents.NONE, heading, givenTexts);
    }

    /** A coordinate in Veins' frame. */
    double coordinate(String path, int index) {
        String name = values.nodeName(index);
        String key = values.pathOf(path).replace("#", Integer.toString(index));
        Setting value = values.find(path, index)
                .orElseThrow(() -> new InputException(
                        vector.module().map(module -> module.where() + ": ").orElse("") + name,
                        "it has no " + path,
                        "Set *." + key + "."));
        if (value.number() <= -1) {
            throw value.refuse(
                    "Veins takes this for a random place on the playground, and Venule has no playground",
                    "Give a coordinate, or draw one with uniform(a, b).");
        }
        return value.number();
    }

    private NodePlan plan(
            int index, Mounting mounting, Accidents accidents, double headingRadians, Map<String, String> givenTexts) {
        String name = values.nodeName(index);
        List<ApplicationChoice> choices = vector.applications(index);
        List<RunPlan.NicPlan> radios = nics.of(vector.nicTypes(index), index);
        List<ApplicationSettings> running = choices.stream()
                .map(choice -> new ApplicationSettings(
                        choice.module(),
                        applications.factory(choice),
                        new IniParameters(openKeys, name, choice.keyModules(), index, givenTexts)))
                .toList();
        NodeSettings node = new NodeSettings(
                name,
                mounting,
                accidents,
                running,
                layers.of(index, choices, radios),
                new IniRecording(openKeys, index, warmUpEnd));
        Antenna antenna = antennas.draw(
                values.get(Key.PHY + "antenna", index),
                headingRadians + values.get(Key.PHY + "antennaOffsetYaw", index).in("rad"),
                RandomStream.of(values.configuration().seedSet(), index, values.pathOf("antenna")));
        return new NodePlan(node, radios, antenna, propagation.modelListOf(vector, index));
    }

    private Accidents accidents(int index) {
        int count = values.get(MOBILITY + "accidentCount", index).integer(0, Integer.MAX_VALUE);
        return count == 0
                ? Accidents.NONE
                : new Accidents(
                        count,
                        values.get(MOBILITY + "accidentStart", index).time(),
                        values.get(MOBILITY + "accidentDuration", index).time(),
                        values.get(MOBILITY + "accidentInterval", index).time());
    }

    private double meters(String path, int index) {
        return values.get(path, index).in("m");
    }
}
