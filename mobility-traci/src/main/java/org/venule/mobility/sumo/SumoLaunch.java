package org.venule.mobility.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How to start SUMO.
 *
 * @param program {@code sumo}, {@code sumo-gui} or the path of either
 * @param config the .sumocfg file
 * @param directory where SUMO runs, which relative paths in the arguments refer to
 * @param arguments further arguments; each replaces Venule's own value for the same option
 */
public record SumoLaunch(String program, Path config, Path directory, int seed, List<String> arguments) {
    public SumoLaunch {
        arguments = List.copyOf(arguments);
    }

    /** Plain {@code sumo}, in the folder of the configuration. */
    public static SumoLaunch of(Path config, int seed) {
        Path folder = config.toAbsolutePath().getParent();
        return new SumoLaunch("sumo", config, folder == null ? config : folder, seed, List.of());
    }

    public SumoLaunch withProgram(String other) {
        return new SumoLaunch(other, config, directory, seed, arguments);
    }

    public SumoLaunch withArguments(List<String> other) {
        return new SumoLaunch(program, config, directory, seed, other);
    }

    /** The configuration is named relative to the directory, since SUMO would split a folder's name at a comma. */
    List<String> commandLine(Path executable, int port) {
        Path folder = directory.toAbsolutePath().normalize();
        Path file = config.toAbsolutePath().normalize();
        List<String> line = new ArrayList<>(List.of(executable.toString(), "--remote-port", Integer.toString(port)));
        line.add("--configuration-file=" + (file.startsWith(folder) ? folder.relativize(file) : file));
        addUnlessGiven(line, "--seed", Integer.toString(seed));
        addUnlessGiven(line, "--random", "false");
        addUnlessGiven(line, "--no-step-log", "true");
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
