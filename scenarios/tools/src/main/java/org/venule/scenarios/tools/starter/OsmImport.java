package org.venule.scenarios.tools.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.venule.core.failure.InputException;
import org.venule.mobility.network.Georeference;
import org.venule.mobility.network.NetworkLocation;
import org.venule.mobility.sumo.SumoHome;
import org.venule.mobility.sumo.SumoPrograms;
import org.venule.mobility.xml.XmlStream;

/**
 * Turns an OpenStreetMap file into a SUMO scenario with netconvert and randomTrips.py. The tools see only
 * file names of ours, because they split a name at its commas.
 *
 * @param folder an empty one to work in
 */
record OsmImport(Path map, Path folder, int vehicles, boolean drivesOnTheLeft) {
    static final String CONFIG = "map.sumocfg";
    static final List<String> FILES = List.of("map.net.xml", "map.poly.xml", "map.rou.xml", CONFIG);

    /** The vehicles set off evenly within this time. */
    private static final double DEPARTURE_SECONDS = 30;

    private static final int MAX_GIGABYTES = 4;

    private static final String CONFIGURATION = """
            <configuration>
                <!-- Map data: OpenStreetMap contributors, under the Open Database License. -->
                <net-file value="map.net.xml"/>
                <route-files value="map.rou.xml"/>
                <additional-files value="map.poly.xml"/>
                <step-length value="0.1"/>
                <xml-validation value="never"/>
            </configuration>
            """;

    /** Tells {@code progress} of each step. */
    void run(Consumer<String> progress) throws IOException {
        checkMap();
        Path netconvert = SumoPrograms.require("netconvert");

        Path duarouter = SumoPrograms.require("duarouter");
        Path python = SumoPrograms.find("python3")
                .or(() -> SumoPrograms.find("python"))
                .orElseThrow(
                        () -> new InputException("python3", "SUMO's randomTrips.py needs it", "Install Python 3."));
        Path randomTrips = randomTrips(netconvert);
        Files.copy(map, folder.resolve("map.osm"));

        progress.accept("Converting the roads with netconvert");
        call("netconvert", List.of(netconvert), """
                --osm-files=map.osm --output-file=map.net.xml --xml-validation=never --no-warnings
                --keep-edges.by-vclass=passenger --geometry.remove --ramps.guess --junctions.join
                --tls.guess-signals --tls.discard-simple --tls.join""" + (drivesOnTheLeft ? " --lefthand" : ""));
        progress.accept("Converting the buildings");
        convertBuildings(progress);
        progress.accept("Making " + vehicles + " random trips with randomTrips.py and duarouter");
        call("randomTrips.py", List.of(python, randomTrips), """
                --net-file=map.net.xml --output-trip-file=trips.xml --seed=1 --length
                --end=%s --period=%s""".formatted(
                        DEPARTURE_SECONDS - DEPARTURE_SECONDS / vehicles / 2, DEPARTURE_SECONDS / vehicles));
        call("duarouter", List.of(duarouter), """
                --net-file=map.net.xml --route-files=trips.xml --output-file=map.rou.xml --ignore-errors
                --departpos=random_free --departspeed=max --departlane=best
                --xml-validation=never --no-warnings --no-step-log""");
        Files.writeString(folder.resolve(CONFIG), CONFIGURATION);
    }

    private void convertBuildings(Consumer<String> progress) throws IOException {
        String remedy = "Name a map whose nodes have lat and lon.";
        Georeference projection = NetworkLocation.read(folder.resolve("map.net.xml"))
                .projection(remedy)
                .orElseThrow(() -> new InputException(map.toString(), "its roads have no place on the globe", remedy));
        OsmBuildings buildings = new OsmBuildings(map, projection);
        buildings.write(folder.resolve("map.poly.xml"));
        if (buildings.incomplete() > 0) {
            progress.accept(
                    "warning: " + buildings.incomplete() + " buildings have rings that are open or not wholly in "
                            + "the map. These are left out. Export it with complete ways and relations.");
        }
    }

    /** SUMO's tools have no limits, and their messages would name our copy of the map. */
    private void checkMap() throws IOException {
        if (Files.size(map) > (long) MAX_GIGABYTES << 30) {
            throw new InputException(
                    map.toString(),
                    "this map is larger than " + MAX_GIGABYTES + " GB",
                    "Cut out the area under study, as with osmium extract.");
        }
        try (XmlStream xml = XmlStream.open(map)) {
            while (xml.next()) {
                // Reading finds the faults.
            }
        }
    }

    private static Path randomTrips(Path program) {
        return SumoHome.resolve(program, "tools/randomTrips.py")
                .orElseThrow(() -> new InputException(
                        "randomTrips.py",
                        "this tool of SUMO was not found",
                        "Install it (on Debian and Ubuntu: apt install sumo-tools), or set SUMO_HOME."));
    }

    private void call(String name, List<Path> program, String options) throws IOException {
        List<String> command =
                new ArrayList<>(program.stream().map(Path::toString).toList());
        command.addAll(List.of(options.split("\\s+")));
        Optional<String> failure = SumoPrograms.run(command, folder);
        if (failure.isPresent()) {
            throw new InputException(
                    map.toString(),
                    name + " failed:" + failure.get(),
                    "Name an OpenStreetMap file in XML that holds connected roads for cars.");
        }
    }
}
