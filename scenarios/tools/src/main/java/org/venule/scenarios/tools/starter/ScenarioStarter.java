package org.venule.scenarios.tools.starter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.mobility.xml.XmlStream;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.language.text.XmlReader;
import org.venule.scenarios.run.results.OutputFile;

/**
 * Writes a commented scenario for a SUMO configuration, or for an OpenStreetMap file with random traffic.
 *
 * @param vehicles the random trips on a map, or null for the usual number
 */
public record ScenarioStarter(
        String source, Path folder, @Nullable Integer vehicles, boolean drivesOnTheLeft, Consumer<String> progress) {
    private static final String INI = "omnetpp.ini";
    private static final String CHANNEL = "channel.xml";
    private static final Pattern OTHER_FORMAT = Pattern.compile("(?i)\\.(pbf|o5m|bz2|zip|(geo)?json|ini)$");
    private static final int USUAL_VEHICLES = 100;
    private static final int MOST_VEHICLES = 100_000;

    /** Returns the ini file. */
    public Path write() {
        Path file = TextFile.existing(Path.of(""), source, source);
        try {
            if (isMap(file)) {
                fromMap(file);
            } else {
                fromConfiguration(file);
            }
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "no scenario can be written here (" + e + ")",
                    "Name another folder with --out.");
        }
        return folder.resolve(INI);
    }

    /** The content decides, because the Overpass server names its downloads "map" or "interpreter". */
    private boolean isMap(Path file) {
        if (!OTHER_FORMAT.matcher(source).find()) {
            try (XmlStream xml = XmlStream.open(file)) {
                String root = xml.next() ? xml.name().toLowerCase(Locale.ROOT) : "";
                if (root.equals("osm") || root.endsWith("configuration")) {
                    return root.equals("osm");
                }
            }
        }
        throw new InputException(
                source,
                "this is neither a .sumocfg nor an OpenStreetMap file in XML",
                "Name a .sumocfg or an .osm. For a .pbf or .bz2: osmium cat map.osm.pbf -o map.osm");
    }

    private void fromConfiguration(Path file) throws IOException {
        // Reading finds its faults before anything is written.
        XmlReader.read(file, source);
        if (vehicles != null) {
            throw new InputException("--vehicles", "a .sumocfg brings its own traffic", "Leave the option out.");
        } else if (drivesOnTheLeft) {
            throw new InputException("--lefthand", "a .sumocfg brings its own roads", "Leave the option out.");
        }
        makeRoomFor(List.of());
        Path parent = file.toAbsolutePath().resolveSibling(".").toRealPath();
        Path relative = folder.toRealPath().relativize(parent.resolve(file.getFileName()));
        // The clock of such a file may begin at any hour, so the run is left to end with its traffic.
        writeScenario(relative.toString().replace(File.separatorChar, '/'), "# ");
    }

    private void fromMap(Path file) throws IOException {
        int count = Objects.requireNonNullElse(vehicles, USUAL_VEHICLES);
        if (count < 1 || count > MOST_VEHICLES) {
            throw new InputException("--vehicles", count + " is out of range", "Give 1 to " + MOST_VEHICLES + ".");
        }
        boolean isNew = !Files.exists(folder);
        makeRoomFor(OsmImport.FILES);
        Path work = Files.createTempDirectory(folder, ".converting");
        try {
            new OsmImport(file, work, count, drivesOnTheLeft).run(progress);
            for (String name : OsmImport.FILES) {
                Files.move(work.resolve(name), folder.resolve(name));
            }
            writeScenario(OsmImport.CONFIG, "");
        } finally {
            try (Stream<Path> leftovers = Files.list(work)) {
                leftovers.forEach(leftover -> leftover.toFile().delete());
            }
            Files.delete(work);
            if (isNew) {
                // This succeeds only if nothing was written.
                folder.toFile().delete();
            }
        }
    }

    private void makeRoomFor(List<String> more) throws IOException {
        for (String name : Stream.concat(Stream.of(INI, CHANNEL), more.stream()).toList()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        folder.resolve(name).toString(), "this file exists", "Name another folder with --out.");
            }
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private void writeScenario(String configFile, String beforeLimit) {
        String ini = TextFile.resource(ScenarioStarter.class, INI).formatted(Entry.quote(configFile), beforeLimit);
        OutputFile.write(folder.resolve(CHANNEL), TextFile.resource(ScenarioStarter.class, CHANNEL));
        OutputFile.write(folder.resolve(INI), ini);
    }
}
