package org.venule.scenarios.config.propagation;

import java.util.function.Function;
import org.venule.core.mobility.Mobility;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.models.fading.CorrelatedShadowing;
import org.venule.models.v2v.SightDependentModel.Settings;
import org.venule.models.v2v.Tr37885Model;
import org.venule.models.v2v.WinnerPlusB1Model;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.Warnings;

/** Reads one of the analogue models of the literature on C-V2X, which Veins does not have. */
record V2vModels(XmlParameters xml, KeyValues network, Warnings warnings) {
    private static final String SHADOWING = "CorrelatedShadowing";
    private static final String WINNER = "WinnerPlusB1Model";
    private static final String THREE_GPP = "Tr37885Model";

    /** The decorrelation distances of 3GPP TR 36.885. */
    private static final double HIGHWAY_METERS = 25;

    private static final double URBAN_METERS = 10;

    static boolean has(String type) {
        return type.equals(SHADOWING) || type.equals(WINNER) || type.equals(THREE_GPP);
    }

    Function<Mobility, AnalogueModel> read() {
        Function<Mobility, AnalogueModel> model =
                switch (xml.type()) {
                    case WINNER -> winner();
                    case THREE_GPP -> threeGpp();
                    default -> shadowing();
                };
        xml.reportUnread(warnings);
        return model;
    }

    private Function<Mobility, AnalogueModel> shadowing() {
        long seed = network.configuration().seedSet();
        AnalogueModel model =
                new CorrelatedShadowing(xml.quantity("sigma", "dB", 3), decorrelationMeters(HIGHWAY_METERS), seed);
        return mobility -> model;
    }

    private Function<Mobility, AnalogueModel> winner() {
        double environmentMeters = xml.quantity("environmentHeight", "m", 1);
        return sightDependent(HIGHWAY_METERS, settings -> new WinnerPlusB1Model(environmentMeters, settings));
    }

    private Function<Mobility, AnalogueModel> threeGpp() {
        String environment = xml.required("environment").value();
        if (!environment.matches("highway|urban")) {
            throw xml.refusal("environment", "TR 37.885 has no such environment", "Choose highway or urban.");
        }
        boolean isUrban = environment.equals("urban");
        return sightDependent(isUrban ? URBAN_METERS : HIGHWAY_METERS, settings -> new Tr37885Model(isUrban, settings));
    }

    private Function<Mobility, AnalogueModel> sightDependent(
            double usualMeters, Function<Settings, AnalogueModel> model) {
        long seed = network.configuration().seedSet();
        boolean hasShadowing = xml.flag("shadowing", true);
        double meters = decorrelationMeters(usualMeters);
        // Making one now refuses bad parameters before the run.
        AnalogueModel inTheOpen = model.apply(new Settings(null, hasShadowing, meters, seed));
        if (!xml.flag("buildings", true)) {
            return mobility -> inTheOpen;
        }
        ObstacleTable table = new ObstacleTable(network.get("obstacles.obstacles")).madeOpaque();
        double margin = network.get("manager.margin").number();
        return mobility -> {
            SimpleObstacleShadowing walls = table.shadowing(mobility, margin, warnings);
            return walls.outlines().isEmpty()
                    ? inTheOpen
                    : model.apply(new Settings(walls, hasShadowing, meters, seed));
        };
    }

    private double decorrelationMeters(double usualMeters) {
        return xml.quantity("decorrelationDistance", "m", usualMeters);
    }
}
