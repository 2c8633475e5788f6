package org.venule.scenarios.config.sumo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.TextFile;

/**
 * The key {@code commandLine}, split into the program and the options that it adds. Venule itself gives SUMO the port,
 * the seed and the configuration. Quotes keep words together, and no shell is involved.
 */
public record SumoCommandLine(String program, List<String> arguments, Optional<Path> config) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s\"']++)");

    public static SumoCommandLine of(Setting commandLine, Setting command, int seed) {
        Iterator<String> words = words(commandLine, command).iterator();
        if (!words.hasNext()) {
            throw commandLine.refuse("there is no program to start", "Start the line with $command.");
        }
        String program = words.next();
        List<String> arguments = new ArrayList<>();
        Optional<Path> config = Optional.empty();
        Entry entry = commandLine.entry();
        while (words.hasNext()) {
            String word = words.next();
            String[] option = word.split("=", 2);
            if (Set.of("--remote-port", "-c", "--configuration-file").contains(option[0])) {
                String value = option.length == 2 ? option[1] : words.hasNext() ? words.next() : "";
                if (!option[0].equals("--remote-port") && !value.equals("$configFile")) {
                    config = Optional.of(TextFile.existing(entry.directory(), value, entry.where()));
                }
            } else if (word.matches("\\d?>.*|[<|&;].*")) {
                throw commandLine.refuse(
                        "no shell reads this line, so '" + word + "' cannot work", "Use SUMO's --log.");
            } else {
                arguments.add(word.replace("$seed", Integer.toString(seed)));
            }
        }
        Path besideIni = TextFile.resolve(command.entry().directory(), program, entry.where());
        return new SumoCommandLine(
                program.contains("/") ? besideIni.toAbsolutePath().toString() : program, arguments, config);
    }

    /** {@code command} may hold options too, unless it is the path of a file. */
    private static List<String> words(Setting commandLine, Setting command) {
        Entry entry = command.entry();
        boolean isFile = Files.isRegularFile(TextFile.resolve(entry.directory(), command.text(), entry.where()));
        String line = commandLine.text().replace("$command", isFile ? '"' + command.text() + '"' : command.text());
        List<String> words = new ArrayList<>();
        int previousEnd = -1;
        for (Matcher part = WORD.matcher(line); part.find(); previousEnd = part.end()) {
            String text = part.group(3) != null ? part.group(3) : line.substring(part.start() + 1, part.end() - 1);
            words.add(part.start() == previousEnd ? words.remove(words.size() - 1) + text : text);
        }
        return words;
    }
}
