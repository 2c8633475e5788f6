package org.venule.mobility.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.venule.mobility.xml.SumoOptions;

/**
 * How to start SUMO.
 *
 * @param program {@code sumo}, {@code sumo-gui} or the path of either
 * @param config the .sumocfg file
 * @param directory where SUMO runs, which relative paths in the arguments refer to
 * @param arguments further arguments; each replaces Venule's own value for the same option
 * @param port where SUMO listens, so that other clients can find it; 0 for any free port
 */
public record SumoLaunch(String program, Path config, Path directory, int seed, List<String> arguments, int port) {
    /** More levels than any folder is deep. A path that climbs past the root stays there. */
    private static final int LEVELS_TO_ROOT = 40;

    public SumoLaunch {
        arguments = List.copyOf(arguments);
    }

    /** Plain {@code sumo}, in the folder of the configuration. */
    public static SumoLaunch of(Path config, int seed) {
        Path folder = config.toAbsolutePath().getParent();
        return new SumoLaunch("sumo", config, folder == null ? config : folder, seed, List.of(), 0);
    }

    public SumoLaunch withArguments(List<String> other) {
        return new SumoLaunch(program, config, directory, seed, other, port);
    }

    /**
     * Sends all of SUMO's output files to a folder, unless the arguments have an {@code --output-prefix}. SUMO puts
     * that prefix between a file's folder and its name, so it climbs to the root first. As SUMO would replace the word
     * TIME in it, a folder with that word only lends its name to the files, which stay where they are.
     */
    public SumoLaunch writingTo(Path folder, String namePrefix) {
        Path target = folder.toAbsolutePath().normalize();
        String fromRoot = target.subpath(0, target.getNameCount()).toString();
        String own = SumoOptions.read(config).find("output-prefix").orElse("").replaceAll("[/\\\\]", "-");
        String way = fromRoot.contains("TIME") || fromRoot.contains("${")
                ? target.getFileName() + "-"
                : "../".repeat(LEVELS_TO_ROOT) + fromRoot + '/';
        List<String> all = new ArrayList<>(arguments);
        addUnlessGiven(all, "--output-prefix", way + namePrefix + own);
        return withArguments(all);
    }

    /** The configuration is named relative to the directory, since SUMO would split a folder's name at a comma. */
    List<String> commandLine(Path executable, int listenOn, boolean hasSchemas) {
        Path folder = directory.toAbsolutePath().normalize();
        Path file = config.toAbsolutePath().normalize();
        List<String> line =
                new ArrayList<>(List.of(executable.toString(), "--remote-port", Integer.toString(listenOn)));
        line.add("--configuration-file=" + (file.startsWith(folder) ? folder.relativize(file) : file));
        addUnlessGiven(line, "--seed", Integer.toString(seed));
        addUnlessGiven(line, "--random", "false");
        addUnlessGiven(line, "--no-step-log", "true");
        if (!hasSchemas && !arguments.contains("-X")) {
            addUnlessGiven(line, "--xml-validation", "never");
        }
        if (String.valueOf(executable.getFileName()).contains("gui")) {
            addUnlessGiven(line, "--start", "true");
            addUnlessGiven(line, "--quit-on-end", "true");
        }
        line.addAll(arguments);
        return line;
    }

    private void addUnlessGiven(List<String> line, String option, String value) {
        if (arguments.stream().noneMatch(given -> given.equals(option) || given.startsWith(option + '='))) {
            line.add(option + '=' + value);
        }
    }
}
