package org.venule.scenarios.bundled;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.mobility.roads.RoadMap;
import org.venule.mobility.sumo.SumoPrograms;
import org.venule.mobility.trace.TraceMobility;
import org.venule.mobility.xml.XmlStream;
import org.venule.scenarios.language.text.TextFile;

/** A scenario that comes with Venule. It runs with SUMO, and most also on a recording of the same traffic. */
public record BundledScenario(String name, String description, Roads roads, List<String> iniResources) {
    /** SUMO's seed in the recordings. A run that asks for another one needs SUMO. */
    public static final int RECORDED_SEED = 0;

    /** A variant is one more entry here, with an ini resource of its own ahead of those that it shares. */
    private static final List<BundledScenario> ALL = List.of(
            new BundledScenario(
                    "motorway",
                    "300 vehicles on 5 km of motorway beacon at 10 Hz and shadow each other",
                    new MotorwayRoads(Variant.BUNDLED),
                    List.of("motorway.ini", "beaconing.ini")),
            new BundledScenario(
                    "motorway-secured",
                    "the motorway, with each beacon signed and verified by ECDSA",
                    new MotorwayRoads(Variant.BUNDLED),
                    List.of("secured.ini", "motorway.ini", "beaconing.ini")),
            new BundledScenario(
                    "technologies",
                    "the motorway over 802.11p, LTE-V2X and NR-V2X, with a config for each",
                    new MotorwayRoads(Variant.BUNDLED),
                    List.of("beaconing.ini", "technologies.ini")),
            new BundledScenario(
                    "hazard",
                    "a car brakes and stands, and its warning is forwarded along 5 km of motorway",
                    new HazardRoads(),
                    List.of("hazard.ini", "motorway.ini", "beaconing.ini", "forwarding.ini")),
            new BundledScenario(
                    "edge",
                    "a warning goes through 5G cells and an edge server, or a distant one, or by direct radio",
                    new HazardRoads(),
                    List.of("edge.ini", "beaconing.ini", "ways.ini")),
            new BundledScenario(
                    "perception",
                    "190 cars among houses and pedestrians share what their sensors see",
                    new PerceptionRoads(),
                    List.of("perception.ini", "beaconing.ini", "penetration.ini")),
            new BundledScenario(
                    "platoon",
                    "eight cars follow a leader whose speed swings, by CACC or by ACC",
                    new PlatoonRoads(),
                    List.of("platoon.ini", "beaconing.ini", "controllers.ini")),
            new BundledScenario(
                    "town",
                    "1,400 cars beacon at 10 Hz in a town with queues, 11,000 buildings and open ground",
                    new TownRoads(),
                    List.of("town.ini", "beaconing.ini")),
            new BundledScenario(
                    "urban",
                    "2,300 cars beacon at 10 Hz among 51,000 buildings",
                    new UrbanRoads(Variant.BUNDLED),
                    List.of("urban.ini", "beaconing.ini")));

    public static List<BundledScenario> all() {
        return ALL;
    }

    public static Optional<BundledScenario> named(String name) {
        return ALL.stream().filter(scenario -> scenario.name.equals(name)).findFirst();
    }

    /** Whether SUMO is installed. If it is not, the traffic has to come from {@link #recording()}. */
    public static boolean canRunLive() {
        return SumoPrograms.find("sumo").isPresent()
                && SumoPrograms.find("netconvert").isPresent();
    }

    /**
     * Generates the scenario's files in the user's cache, unless they are there, and returns its omnetpp.ini.
     *
     * @param live whether to generate the network, routes and polygons too, which only SUMO reads
     */
    public Path materialise(boolean live) {
        if (!live && !roads.isRecorded()) {
            throw new InputException(
                    name,
                    "its applications drive the vehicles in SUMO, which is not installed",
                    "Install SUMO, with sumo and netconvert on the PATH or below SUMO_HOME.");
        }
        try {
            String contents = Integer.toHexString((ini() + text("channel.xml")).hashCode());
            return materialise(CacheFolder.inUserCache(name + "-" + Roads.VERSION + "-" + contents), live);
        } catch (IOException e) {
            throw new RunException(
                    "The files of the scenario " + name + " could not be generated: " + e.getMessage()
                            + "\n  XDG_CACHE_HOME names the folder that they go to.",
                    e);
        }
    }

    /** The traffic that SUMO 1.15 gives for this scenario, with the buildings from the generator. */
    public RecordedMobility recording() {
        return TraceMobility.open(recordingFileName(), () -> resource(recordingFileName()), roads::buildings);
    }

    /** The roads as the generator lays them out, for a run without SUMO's network. */
    public RoadMap roadMap() {
        String xml = "<roads>" + String.join("", roads.nodes()) + String.join("", roads.edges()) + "</roads>";
        try (XmlStream stream = XmlStream.of(name, new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))) {
            return RoadMap.ofNodesAndEdges(stream);
        }
    }

    @Override
    public String toString() {
        return name;
    }

    String recordingFileName() {
        return roads.name() + ".vtrace";
    }

    Path materialise(CacheFolder folder, boolean live) throws IOException {
        SumoFiles sumo = new SumoFiles(roads, folder);
        if (live) {
            sumo.provideInputs();
        }
        sumo.provideConfig();
        folder.provide("channel.xml", file -> Files.writeString(file, text("channel.xml")));
        return folder.provide("omnetpp.ini", file -> Files.writeString(file, ini()));
    }

    private String ini() {
        StringBuilder ini = new StringBuilder("# " + description + ".\n[General]");
        for (String part : iniResources) {
            ini.append('\n').append(text(part));
        }
        return ini.toString();
    }

    static String text(String resource) {
        return TextFile.resource(BundledScenario.class, resource);
    }

    private static InputStream resource(String name) throws IOException {
        InputStream in = BundledScenario.class.getResourceAsStream(name);
        if (in == null) {
            throw new FileNotFoundException(name + " is missing from this build");
        }
        return in;
    }
}
