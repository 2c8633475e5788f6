package org.venule.scenarios.config.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.settings.ScenarioFolder;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedLibrary;
import org.venule.scenarios.language.ned.NedNetwork;
import org.venule.scenarios.language.runs.IniFile;

/**
 * Runs the tests of NED, and of the ini files that go with it, from OMNeT++'s source. Each must give OMNeT++'s values
 * or a refusal, and one that must fail must be refused. {@code scripts/check-ned} starts this; no build does.
 */
class OmnetppNedCheck {
    private static final Pattern DRAW = Pattern.compile("(uniform|normal|exponential)\\(");

    private static final Pattern EXPRESSION = Pattern.compile("(?m)^(.+) ==> (.*?)(?: +\\((?:integer|double)\\))? *$");
    private static final Pattern VALUE = Pattern.compile("\".*\"|true|false|-?([\\d.]|nan|inf).*");
    private static final Pattern LACKS_CLASS = Pattern.compile("No module type named|Implemented.* not found");

    private enum Outcome {
        SAME_VALUES,
        BUILT_WITH_NOTHING_TO_COMPARE,
        REFUSED,
        WRONG_VALUES,
        MUST_FAIL_AND_REFUSED,
        /** OMNeT++ reads all files. Venule reads those that a network needs. */
        MUST_FAIL_AND_HAS_NO_NETWORK,
        MUST_FAIL_BUT_ACCEPTED,
        /** OMNeT++ has no integer for a power such as {@code 2^-1}. Venule computes all powers as real numbers. */
        REAL_POWER
    }

    private final Map<Outcome, List<String>> outcomes = new EnumMap<>(Outcome.class);
    private final Map<Outcome, List<String>> expressions = new EnumMap<>(Outcome.class);

    @Test
    void eachGivesOmnetppsValuesOrARefusal(@TempDir Path scratch) throws IOException {
        Path core = Path.of(Objects.requireNonNull(System.getProperty("venule.omnetpp")), "test", "core");
        List<Path> library = files(core.resolve("lib"), ".*\\.ned");
        for (Path file : files(core, "(NED|inifile|error_ned)_.*\\.test")) {
            OmnetppTestFile test = OmnetppTestFile.read(file);
            if (test.ned().isEmpty()) {
                evaluateExpressions(test);
            } else {
                run(test, scratch.resolve(test.name()), library);
            }
        }
        print("networks", outcomes);
        print("expressions", expressions);

        assertThat(outcomes).containsKey(Outcome.SAME_VALUES);
        assertThat(List.of(outcomes, expressions))
                .allSatisfy(all ->
                        assertThat(all.keySet()).doesNotContain(Outcome.WRONG_VALUES, Outcome.MUST_FAIL_BUT_ACCEPTED));
    }

    private static List<Path> files(Path folder, String names) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> String.valueOf(file.getFileName()).matches(names))
                    .sorted()
                    .toList();
        }
    }

    private void run(OmnetppTestFile test, Path folder, List<Path> library) throws IOException {
        List<Path> iniFiles = test.writeTo(folder);
        List<Path> nedFiles = new ArrayList<>(files(folder, ".*\\.ned"));
        nedFiles.addAll(library);
        try {
            NedNetwork network =
                    network(test, iniFiles, new NedLibrary(nedFiles, "")).orElse(null);
            if (network == null) {
                note(
                        outcomes,
                        test.mustFail() ? Outcome.MUST_FAIL_AND_HAS_NO_NETWORK : Outcome.REFUSED,
                        test.name(),
                        "");
                return;
            }
            if (test.mustFail()) {
                new DeclaredNetwork(network);
                if (LACKS_CLASS.matcher(test.expected("stderr")).find()) {
                    // A Java class may stand for a type, so only the whole scenario can tell that it is missing.
                    new ScenarioFolder(folder)
                            .load(
                                    "network = " + test.network(),
                                    "ned-path = " + library.get(0).getParent())
                            .plan();
                }
                note(outcomes, Outcome.MUST_FAIL_BUT_ACCEPTED, test.name(), test.expected("stderr"));
                return;
            }
            NetworkFacts facts = new NetworkFacts(network.root());
            List<String> differences = facts.differencesFrom(printsItsNetwork(test) ? test.expected("stdout") : "");
            if (!differences.isEmpty()) {
                note(outcomes, Outcome.WRONG_VALUES, test.name(), String.join("; ", differences));
                return;
            }
            new DeclaredNetwork(network);
            Outcome outcome = facts.compared() > 0 ? Outcome.SAME_VALUES : Outcome.BUILT_WITH_NOTHING_TO_COMPARE;
            note(outcomes, outcome, test.name(), "");
        } catch (InputException refusal) {
            Outcome outcome = test.mustFail() ? Outcome.MUST_FAIL_AND_REFUSED : Outcome.REFUSED;
            note(
                    outcomes,
                    outcome,
                    test.name(),
                    String.valueOf(refusal.getMessage()).replace(folder + "/", ""));
        }
    }

    /** Others print what OMNeT++'s own generator draws, or the lines of configs that they do not run. */
    private static boolean printsItsNetwork(OmnetppTestFile test) {
        return !DRAW.matcher(test.ned()).find() && !test.name().startsWith("inifile_iteration");
    }

    /** Some tests fail before OMNeT++ looks for their network, and name none. Then the one in their file counts. */
    private static Optional<NedNetwork> network(OmnetppTestFile test, List<Path> iniFiles, NedLibrary library) {
        Path folder = iniFiles.get(0).resolveSibling("");
        IniFile ini = IniFile.read(iniFiles.get(0)).followedBy(iniFiles.subList(1, iniFiles.size()));
        Configuration run = ini.runs(test.config(), List.of()).configuration(0);
        List<String> declared = library.networksIn(folder);
        String usual = declared.isEmpty() || declared.contains(test.network()) ? test.network() : declared.get(0);
        String name = run.option("network").map(Entry::unquoted).orElse(test.mustFail() ? usual : test.network());
        List<Entry> named = List.of(Entry.ofOption("network = " + name, "network"));
        return library.network(name, folder, "network")
                .map(type -> new NedNetwork(
                        library, type, ini.runs(test.config(), named).configuration(0)));
    }

    /** Tests without NED files print lines such as {@code 2^3 ==> 8}, with an error where there is no value. */
    private void evaluateExpressions(OmnetppTestFile test) {
        Matcher line = EXPRESSION.matcher(test.expected("stdout"));
        while (test.name().startsWith("NED") && line.find()) {
            boolean mustFail = !VALUE.matcher(line.group(2)).matches();
            String name = test.name() + ": " + line.group();
            try {
                Setting ours = Setting.of(new Entry("value", line.group(1), test.name(), Path.of("")));
                Optional<Boolean> agrees = NetworkFacts.agrees(ours, line.group(2));
                Outcome outcome = agrees.map(same -> same ? Outcome.SAME_VALUES : Outcome.WRONG_VALUES)
                        .orElse(Outcome.BUILT_WITH_NOTHING_TO_COMPARE);
                if (mustFail) {
                    boolean isPower = line.group(2).contains("integer exponentiation");
                    outcome = isPower ? Outcome.REAL_POWER : Outcome.MUST_FAIL_BUT_ACCEPTED;
                }
                note(expressions, outcome, name, "here " + ours);
            } catch (InputException refusal) {
                note(expressions, mustFail ? Outcome.MUST_FAIL_AND_REFUSED : Outcome.REFUSED, name, "");
            }
        }
    }

    private static void note(Map<Outcome, List<String>> all, Outcome outcome, String name, String detail) {
        String firstLine = detail.strip().lines().findFirst().orElse("");
        all.computeIfAbsent(outcome, absent -> new ArrayList<>()).add(name + "  " + Entry.shorten(firstLine));
    }

    private static void print(String title, Map<Outcome, List<String>> all) {
        all.forEach((outcome, names) -> names.forEach(name -> System.out.println(outcome + " " + name)));
        all.forEach((outcome, names) -> System.out.println(names.size() + " " + title + ": " + outcome));
    }
}
