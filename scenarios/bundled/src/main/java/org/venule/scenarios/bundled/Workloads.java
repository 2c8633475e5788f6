package org.venule.scenarios.bundled;

import static org.venule.scenarios.bundled.BundledScenario.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The bundled scenarios in their reference {@link Variant}, as files that run in Venule and in Veins alike. */
public final class Workloads {
    private Workloads() {}

    /** Fills an empty folder, and returns its omnetpp.ini. It takes SUMO's netconvert. */
    public static Path write(Path path, int scale) throws IOException {
        CacheFolder folder = new CacheFolder(path);
        Variant variant = new Variant(true, scale);
        for (Roads roads : List.of(new MotorwayRoads(variant), new UrbanRoads(variant), new TownRoads())) {
            SumoFiles sumo = new SumoFiles(roads, folder);
            sumo.provideInputs();
            sumo.provideConfig();
        }
        for (String name : List.of("channel.xml", "Beaconing.ned")) {
            Files.writeString(path.resolve(name), text(name));
        }
        String ini = String.join(
                "\n",
                "[General]",
                text("veins.ini").replace("8000m", 8000L * scale + "m"),
                text("beaconing.ini"),
                "[Config Motorway]",
                text("motorway.ini"),
                "[Config Urban]",
                text("urban.ini"),
                "[Config Town]",
                text("town.ini"),
                text("derived.ini"));
        return Files.writeString(path.resolve("omnetpp.ini"), ini);
    }
}
