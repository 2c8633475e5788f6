package org.venule.scenarios.config.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.mobility.sumo.SumoHome;
import org.venule.mobility.xml.SumoOptions;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.language.text.XmlElement;
import org.venule.scenarios.language.text.XmlReader;

/**
 * SUMO's configuration file, named directly or by a {@code launchd.xml}.
 *
 * @param seed the one that the launch file gives
 * @param copies if the launch file renames any file: for each name that SUMO expects, the file to copy there
 */
public record SumoConfiguration(Path file, OptionalInt seed, Map<String, Path> copies) {
    public static SumoConfiguration of(Path file) {
        return new SumoConfiguration(file, OptionalInt.empty(), Map.of());
    }

    /** Refuses XML that is neither a launch file nor a configuration. */
    public static boolean isLaunchFile(Path file) {
        XmlElement root = XmlReader.read(file, file.toString());
        if (!root.is("launch") && !root.tag().toLowerCase(Locale.ROOT).endsWith("configuration")) {
            throw new InputException(
                    root.where(),
                    "<" + root.tag() + "> is no scenario",
                    "Name a .sumocfg, a launchd.xml or an omnetpp.ini.");
        }
        return root.is("launch");
    }

    public static SumoConfiguration ofLaunchFile(Setting launchConfig) {
        XmlElement launch = launchConfig.xml();
        Map<String, Path> copies = new LinkedHashMap<>();
        boolean renames = false;
        Path config = null;
        for (XmlElement copy : launch.find("copy")) {
            String source = copy.required("file");
            Path file = TextFile.existing(folderOf(source, launch, launchConfig), source, copy.where());
            String name = copy.attribute("name").orElse(source);
            if (!name.equals(source) && !name.matches("[^/\\\\:.][^/\\\\:]*")) {
                throw new InputException(
                        copy.where(), "'" + name + "' is not a plain file name", "Leave out the folder.");
            }
            renames |= !name.equals(source);
            copies.put(name.equals(source) ? String.valueOf(file.getFileName()) : name, file);
            config = copy.attribute("type").equals(Optional.of("config")) ? file : config;
        }
        if (config == null) {
            throw new InputException(
                    launch.where(),
                    "no file is SUMO's configuration",
                    "Add <copy file=\"my.sumocfg\" type=\"config\"/>.");
        }
        OptionalInt seed = launch.find("seed").stream()
                .map(element -> Entry.ofAttribute("seed", element, "value"))
                .mapToInt(entry -> Setting.of(entry).integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .findFirst();
        return new SumoConfiguration(config, seed, renames ? copies : Map.of());
    }

    /** Without a {@code <basedir>}, Veins looks beside the ini file. Beside the launch file is the next best place. */
    private static Path folderOf(String source, XmlElement launch, Setting launchConfig) {
        List<XmlElement> basedir = launch.find("basedir");
        if (!basedir.isEmpty()) {
            XmlElement first = basedir.get(0);
            return TextFile.resolve(launch.directory(), first.required("path"), first.where());
        }
        Path besideIni = launchConfig.entry().directory();
        return Files.exists(TextFile.resolve(besideIni, source, launch.where())) ? besideIni : launch.directory();
    }

    /** The files of these options. One among the arguments replaces the configuration's, as it does in SUMO. */
    public List<Path> inputs(SumoCommandLine commandLine, Path workingDirectory, SumoInput... options) {
        SumoOptions own = SumoOptions.read(file);
        SumoOptions given = SumoOptions.ofArguments(commandLine.arguments());
        Map<String, String> environment = SumoHome.environment(commandLine.program());
        List<Path> files = new ArrayList<>();
        for (SumoInput option : options) {
            Optional<String> argument = option.valueIn(given);
            Path folder = argument.isPresent() ? workingDirectory : file.resolveSibling("");
            for (String name :
                    SumoOptions.fileNames(argument.or(() -> option.valueIn(own)).orElse(""), environment)) {
                files.add(copies.getOrDefault(name, TextFile.resolve(folder, name, file.toString())));
            }
        }
        return files;
    }

    /** An option, under any of its names. One among the arguments replaces the configuration's. */
    public Optional<String> find(SumoCommandLine commandLine, String... names) {
        return SumoOptions.ofArguments(commandLine.arguments())
                .find(names)
                .or(() -> SumoOptions.read(file).find(names));
    }

    /** Whether a switch is on. */
    public boolean isOn(String option, SumoCommandLine commandLine) {
        return find(commandLine, option).filter(SumoOptions::isTrue).isPresent();
    }

    /** The file to start SUMO with. Renamed files are first copied to a folder that lasts as long as this JVM. */
    public Path staged() {
        if (copies.isEmpty()) {
            return file;
        }
        try {
            Path folder = Files.createTempDirectory("venule-launch");
            folder.toFile().deleteOnExit();
            Path config = file;
            for (Map.Entry<String, Path> copy : copies.entrySet()) {
                Path target = Files.copy(copy.getValue(), folder.resolve(copy.getKey()));
                target.toFile().deleteOnExit();
                config = copy.getValue().equals(file) ? target : config;
            }
            return config;
        } catch (IOException e) {
            throw new RunException("SUMO's files could not be copied to a temporary folder: " + e, e);
        }
    }
}
