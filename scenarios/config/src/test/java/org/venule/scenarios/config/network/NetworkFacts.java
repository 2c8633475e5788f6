package org.venule.scenarios.config.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedConnection;
import org.venule.scenarios.language.ned.NedModule;
import org.venule.scenarios.language.ned.NedType;

/** The modules, parameters and connections that Venule builds, held against what a test of OMNeT++'s prints. */
final class NetworkFacts {
    private static final Pattern MODULE = Pattern.compile("\\s*module (\\S+): (\\S+) .*");
    private static final Pattern PARAMETER = Pattern.compile("\\s*(?:[a-z]+ )?([\\w.\\[\\]]+)(?: @.*?)? ?= ?(.*)");
    private static final Pattern CONNECTION =
            Pattern.compile("\\s*([\\w$\\[\\]]+)(?: @.*?)?: .*?--> ([^\\s,]+)(?:, \\((\\S+)\\)\\w+(.*))?.*");
    private static final Pattern FROM_PARENT =
            Pattern.compile("\\s*([\\w$\\[\\]]+)(?: @.*?)?: <-- <parent>\\.([^\\s,]+).*");
    private static final Pattern CHANNEL_PARAMETER = Pattern.compile("(\\w+)=(\"[^\"]*\"|[^\\s,]+)");
    private static final Pattern AMOUNT = Pattern.compile("(-?(?:nan|inf|[\\d.]+(?:e[-+]?\\d+)?)) ?(\\w*)");
    /** OMNeT++ prints six digits. */
    private static final double PRECISION = 1e-5;

    private final Set<String> structure = new TreeSet<>();
    private final Map<String, Setting> values = new HashMap<>();
    private final Map<String, String> channels = new HashMap<>();
    private final List<String> differences = new ArrayList<>();
    private final String network;
    private int compared;

    NetworkFacts(NedModule root) {
        network = root.type().orElseThrow().name();
        add(root, network);
    }

    private void add(NedModule module, String path) {
        structure.add(path + ": " + typeOf(module));
        addValues(module, path, module.parameterNames());
        for (NedModule submodule : module.submodules()) {
            if (!submodule.typeName().endsWith("Dump")) {
                add(submodule, network + "." + submodule.path());
            }
        }
        for (NedConnection connection : module.connections()) {
            String from = network + "." + connection.from();
            String to = connection.to().toString();
            String below =
                    to.substring(module.path().isEmpty() ? 0 : module.path().length() + 1);
            structure.add(from + " --> " + below);
            NedModule channel = connection.channel();
            channels.put(from, typeOf(channel));
            addValues(channel, from, channel.parameterNames());
            addValues(channel, from, List.of("disabled", "delay", "datarate", "ber", "per"));
        }
    }

    private static String typeOf(NedModule module) {
        return module.type().map(NedType::qualifiedName).orElse(module.typeName());
    }

    private void addValues(NedModule module, String path, List<String> names) {
        names.forEach(name -> module.value(name).ifPresent(value -> values.put(path + "." + name, value)));
    }

    /** How many facts have been held against OMNeT++'s. */
    int compared() {
        return compared;
    }

    /** Reads what the tests' module {@code Dump} prints, and lines such as {@code sub[0].p=1} of their own C++. */
    List<String> differencesFrom(String output) {
        Set<String> theirs = new TreeSet<>();
        String module = "";
        for (String line : output.lines().toList()) {
            Matcher head = MODULE.matcher(line);
            Matcher connection = CONNECTION.matcher(line);
            Matcher parameter = PARAMETER.matcher(line);
            Matcher fromParent = FROM_PARENT.matcher(line);
            if (head.matches() && head.group(2).endsWith("Dump")) {
                module = "";
            } else if (fromParent.matches()) {
                int dot = module.lastIndexOf('.');
                theirs.add(module.substring(0, dot + 1) + fromParent.group(2) + " --> " + module.substring(dot + 1)
                        + "." + fromParent.group(1));
            } else if (head.matches()) {
                module = head.group(1);
                theirs.add(module + ": " + head.group(2));
            } else if (!module.isEmpty() && connection.matches()) {
                String from = module + "." + connection.group(1);
                theirs.add(from + " --> " + connection.group(2).replace("<parent>.", ""));
                compareChannel(from, connection);
            } else if (line.contains("<--")) {
                // The other end lists this connection.
                continue;
            } else if (parameter.matches() && !module.isEmpty()) {
                compare(module + "." + parameter.group(1), parameter.group(2));
            } else if (parameter.matches()) {
                values.keySet().stream()
                        .filter(path -> path.equals(parameter.group(1)) || path.endsWith("." + parameter.group(1)))
                        .min(Comparator.comparing(String::length))
                        .ifPresent(path -> compare(path, parameter.group(2)));
            }
        }
        compared += theirs.size();
        theirs.stream().filter(fact -> !structure.contains(fact)).forEach(fact -> differences.add("lacks " + fact));
        if (output.contains("module " + network + ": ")) {
            structure.stream().filter(fact -> !theirs.contains(fact)).forEach(fact -> differences.add("adds " + fact));
        }
        return differences;
    }

    private void compareChannel(String from, Matcher connection) {
        String type = Optional.ofNullable(connection.group(3)).orElse("ned.IdealChannel");
        if (!type.equals(channels.get(from))) {
            differences.add(from + " has a " + channels.get(from) + ", not a " + type);
        }
        Matcher parameter = CHANNEL_PARAMETER.matcher(String.valueOf(connection.group(4)));
        while (parameter.find()) {
            compare(from + "." + parameter.group(1), parameter.group(2));
        }
    }

    private void compare(String path, String printed) {
        Setting ours = values.get(path);
        Optional<Boolean> agrees = ours == null ? Optional.of(false) : agrees(ours, printed.strip());
        compared += agrees.isPresent() ? 1 : 0;
        if (!agrees.orElse(true)) {
            differences.add(path + " is " + ours + ", not " + printed);
        }
    }

    /** Empty where OMNeT++ prints no plain value. An amount must agree as it stands, without a conversion. */
    static Optional<Boolean> agrees(Setting ours, String printed) {
        if (ours.isText()) {
            return Optional.of(printed.equals(ours.text())
                    || printed.endsWith("/" + Entry.quote(ours.text()))
                    || isSameString(ours, printed));
        } else if (printed.matches("true|false")) {
            return Optional.of(printed.equals(ours.toString()));
        }
        Matcher theirs = AMOUNT.matcher(printed);
        Matcher own = AMOUNT.matcher(ours.toString()
                .replaceAll("(?<=\\d)E", "e")
                .replace("NaN", "nan")
                .replace("Infinity", "inf"));
        if (!theirs.matches() || !own.matches()) {
            return Optional.empty();
        }
        double a = amount(theirs.group(1));
        double b = amount(own.group(1));
        return Optional.of((Double.compare(a, b) == 0 || Math.abs(a - b) <= PRECISION * Math.abs(a))
                && (theirs.group(2).isEmpty() || theirs.group(2).equals(own.group(2))));
    }

    private static boolean isSameString(Setting ours, String printed) {
        try {
            return ours.isSameAs(Setting.of(new Entry("", printed, "", Path.of(""))));
        } catch (InputException noString) {
            return false;
        }
    }

    private static double amount(String text) {
        return Double.parseDouble(text.replace("nan", "NaN").replace("inf", "Infinity"));
    }
}
