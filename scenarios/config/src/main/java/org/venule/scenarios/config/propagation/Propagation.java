package org.venule.scenarios.config.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.core.radio.Channel;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.models.fading.NakagamiFading;
import org.venule.models.fading.PERModel;
import org.venule.models.pathloss.BreakpointPathlossModel;
import org.venule.models.pathloss.SimplePathlossModel;
import org.venule.models.pathloss.TwoRayInterferenceModel;
import org.venule.models.vehicles.VehicleObstacleShadowing;
import org.venule.phy.candidates.ModelsByReceiver;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.Veins4Keys;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.XmlElement;

/** The analogue models of the radios, what they share of the medium, and the check of their decider. */
public final class Propagation {
    private static final String FREQUENCY = "carrierFrequency";
    private static final double CONTROL_CHANNEL = Channel.CCH.centreHertz();
    private static final String MODELS = "analogueModels";
    private static final String CHOICES = "Name a class on --classpath, or one of SimplePathlossModel, "
            + "BreakpointPathlossModel, TwoRayInterferenceModel, NakagamiFading, PERModel, SimpleObstacleShadowing, "
            + "VehicleObstacleShadowing, CorrelatedShadowing, WinnerPlusB1Model, Tr37885Model.";

    private final NetworkLayout network;
    private final ClassLoader classes;
    private final Warnings warnings;
    private final List<List<Function<Mobility, AnalogueModel>>> modelLists = new ArrayList<>();
    private final Map<XmlElement, Integer> listsByXml = new IdentityHashMap<>();
    private final Map<String, Integer> listsByMeaning = new HashMap<>();
    private final MediumSettings medium;

    public Propagation(NetworkLayout network, ClassLoader classes, Warnings warnings) {
        this.network = network;
        this.classes = classes;
        this.warnings = warnings;
        samples(MODELS).forEach(this::listOf);
        samples("decider").forEach(Propagation::checkDecider);
        medium = new MediumSettings(Veins4Keys.rangeMeters(network.values()), hasPropagationDelay());
    }

    /** Elements that mean the same share a list, so that most scenarios have only one. */
    private synchronized int listOf(Setting models) {
        return listsByXml.computeIfAbsent(models.xml(), xml -> {
            List<XmlParameters> elements = XmlParameters.allIn(models, "AnalogueModel");
            return listsByMeaning.computeIfAbsent(elements.toString(), meaning -> {
                modelLists.add(
                        elements.stream().map(each -> each.read(this::model)).toList());
                return modelLists.size() - 1;
            });
        });
    }

    /** The number of the list of models for what a node receives. */
    public int modelListOf(NodeVector vector, int index) {
        return modelLists.size() == 1 || !vector.hasRadio(index)
                ? 0
                : listOf(vector.keys().get(Key.PHY + MODELS, index));
    }

    /** The types of the models and antennas that the radios of a vector may have. */
    public static List<String> modelTypes(NodeVector vector) {
        List<Setting> antennas = vector.keys().parameter(Key.PHY + "antenna").samples();
        return Stream.concat(elements(samples(vector, MODELS), "AnalogueModel"), elements(antennas, "Antenna"))
                .map(model -> model.required("type"))
                .toList();
    }

    private static Stream<XmlElement> elements(List<Setting> settings, String name) {
        return settings.stream().map(Setting::xml).distinct().flatMap(xml -> xml.find(name).stream());
    }

    public MediumSettings medium() {
        return medium;
    }

    public List<AnalogueModel> analogueModels(Mobility mobility) {
        List<List<AnalogueModel>> lists = modelLists.stream()
                .map(list -> list.stream().map(model -> model.apply(mobility)).toList())
                .toList();
        return lists.size() > 1 ? List.of(new ModelsByReceiver(lists)) : lists.isEmpty() ? List.of() : lists.get(0);
    }

    private List<Setting> samples(String name) {
        return network.nodeVectors().stream()
                .flatMap(vector -> samples(vector, name).stream())
                .toList();
    }

    private static List<Setting> samples(NodeVector vector, String name) {
        if (!vector.indexes().isEmpty()) {
            return vector.indexes().stream()
                    .filter(vector::hasRadio)
                    .map(index -> vector.keys().get(Key.PHY + name, index))
                    .toList();
        }
        Parameter parameter = vector.keys().parameter(Key.PHY + name);
        if (parameter.isComputed()) {
            Setting line = parameter.samples().get(0);
            throw line.refuse(
                    "an expression cannot choose it for the nodes that the traffic brings",
                    "Write a line for each value, with keys such as *.node[*0].");
        }
        return parameter.samples();
    }

    private boolean hasPropagationDelay() {
        List<Setting> samples = samples("usePropagationDelay");
        for (Setting other : samples) {
            Setting first = samples.get(0);
            if (other.bool() != first.bool()) {
                Setting blamed = first.isDefault() ? other : first;
                throw blamed.refuse(
                        "other radios have another value, from " + (blamed == first ? other : first).where(),
                        "All radios share one medium. Give them one value, as **.usePropagationDelay.");
            }
        }
        return samples.isEmpty() || samples.get(0).bool();
    }

    /** Checks the obstacle table now, and applies it to the polygons of the traffic later. */
    public Function<Mobility, SimpleObstacleShadowing> buildings() {
        ObstacleTable table = new ObstacleTable(network.values().get("obstacles.obstacles"));
        double margin = network.values().get("manager.margin").number();
        return mobility -> table.shadowing(mobility, margin, warnings);
    }

    private Function<Mobility, AnalogueModel> model(XmlParameters xml) {
        if (xml.type().equals("SimpleObstacleShadowing")) {
            if (xml.has("obstacles")
                    && network.values().get("obstacles.obstacles").isDefault()) {
                warnings.add(
                        xml.where(),
                        "this model's <obstacles> has no effect, and buildings have the default losses. Name it as in "
                                + "*.obstacles.obstacles = xmldoc(\"config.xml\", \"//obstacles\").");
            }
            return buildings()::apply;
        } else if (V2vModels.has(xml.type())) {
            return new V2vModels(xml, network.values(), warnings).read();
        }
        AnalogueModel model =
                switch (xml.type()) {
                    case "SimplePathlossModel" -> new SimplePathlossModel(xml.number("alpha", 2));
                    case "BreakpointPathlossModel" ->
                        new BreakpointPathlossModel(
                                xml.requiredNumber("L01"),
                                xml.requiredNumber("L02"),
                                xml.requiredNumber("alpha1"),
                                xml.requiredNumber("alpha2"),
                                xml.requiredNumber("breakpointDistance"));
                    case "TwoRayInterferenceModel" ->
                        new TwoRayInterferenceModel(xml.requiredNumber("DielectricConstant"));
                    case "NakagamiFading" ->
                        xml.flag("constM", false) ? new NakagamiFading(xml.requiredNumber("m")) : new NakagamiFading();
                    case "PERModel" -> new PERModel(xml.requiredNumber("packetErrorRate"));
                    case "VehicleObstacleShadowing" -> new VehicleObstacleShadowing();
                    default -> xml.usersOwn(AnalogueModel.class, classes, "analogue model", CHOICES);
                };
        // Veins 4 tells each model the frequency, which Venule takes from the frame.
        if (xml.number(FREQUENCY, CONTROL_CHANNEL) != CONTROL_CHANNEL) {
            warnings.add(xml.where(), xml.type() + " does not use the parameter " + FREQUENCY + ".");
        }
        xml.reportUnread(warnings);
        return mobility -> model;
    }

    private static void checkDecider(Setting setting) {
        List<XmlElement> deciders = setting.xml().find("Decider");
        if (deciders.size() != 1) {
            throw setting.refuse("this XML has " + deciders.size() + " <Decider> elements", "Select exactly one.");
        }
        XmlParameters decider = new XmlParameters(deciders.get(0));
        if (!decider.type().equals("Decider80211p")) {
            throw new InputException(
                    decider.where(), "the decider " + decider.type() + " is not supported", "Use Decider80211p.");
        } else if (decider.quantity("centerFrequency", "Hz", CONTROL_CHANNEL) != CONTROL_CHANNEL) {
            throw decider.refusal("centerFrequency", "a radio starts on the control channel", "Set it to 5.890e9.");
        }
    }
}
