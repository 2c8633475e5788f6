package org.venule.scenarios.config.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioFolder;

/** What holds for all of a network: the units of its values, its size, and faults in what nothing reads. */
class WholeNetworkTest {
    private static final String IMPORTS = "import org.car2x.veins.**; import org.venule.nodes.*;\n";

    @TempDir
    Path path;

    private Scenario load(String ned, String... lines) {
        ScenarioFolder folder = new ScenarioFolder(path);
        folder.write("Net.ned", IMPORTS + ned);
        return folder.load("network = Net", String.join("\n", lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lag                           | *.other = 1
            lag - 2ms                     | *.lag = 0.007s
            playgroundSizeX               | *.playgroundSizeX = 0.005km
            manager.updateInterval * 50   | *.manager.updateInterval = 100ms
            """)
    void aWireSeesAParameterInItsDeclaredUnit(String amount, String line) {
        Scenario scenario = load("""
                network Net extends Scenario { double lag @unit(ms) = default(0.005s); int other;
                    submodules: s[2]: Server;
                    connections: s[0].port++ <--> { delay = dropUnit(%s) * 1ms; } <--> s[1].port++; }
                """.formatted(amount), line, "*.s[*].appl.sendBeacons = false");

        assertThat(scenario.plan().infrastructure().wires())
                .hasSize(2)
                .allMatch(end -> end.outgoing().orElseThrow().delay() == 5 * Time.MILLISECOND);
    }

    static Stream<Arguments> faults() {
        String tooLarge = "more than 100000 modules";
        return Stream.of(
                arguments("submodules: a[9000]: A; } module A { submodules: s[9000]: Server;", tooLarge),
                arguments("submodules: s[3000]: Server { gates: port[90000]; }", tooLarge),
                arguments(
                        "submodules: r[900]: R; } module R { submodules: s[2]: Server { gates: port[50]; } "
                                + "connections: for i = 1..50 { s[0].port++ <--> s[1].port++; }",
                        tooLarge),
                arguments("submodules: r[3000]: R; } module R { connections: for i = 1..150000 {}", "200000 times"),
                arguments(
                        "manager.moduleType = \"Bus\"; } module Bus extends Car { submodules: a[1000]: MyVeinsApp;",
                        "Bus has more than 1000 modules"),
                arguments(
                        "manager.moduleType = \"Bus\"; } module Bus extends Car { submodules: a[600]: A; } "
                                + "module A { submodules: s: Server if false;",
                        "Bus has more than 1000 modules"),
                arguments("double unread @unit(s) = 2;", "2 has no unit"),
                arguments(
                        "submodules: s: Server { applType = \"A\"; } } simple A { int unread = true;", "not a number"),
                arguments("submodules: s: <> like IBaseApplLayer;", "nothing chooses the type of s"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refusesWithTheLineOfTheStudysFile(String body, String message) {
        assertThatThrownBy(() -> load("network Net extends Scenario { " + body + " }"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Net.ned:2", message);
    }

    @Test
    void anInnerVectorMayHaveThousandsOfNodes() {
        Scenario scenario =
                load("network Net extends Scenario { submodules: g[1]: G; } module G { submodules: s[2001]: Server; }");

        assertThat(scenario.plan().infrastructure().servers()).hasSize(2001);
    }

    @Test
    void whatKeysGiveToFixedNodesCountsToo() {
        String classes = IntStream.range(0, 200).mapToObj(i -> "A" + i).collect(Collectors.joining(" "));

        assertThatThrownBy(
                        () -> new ScenarioFolder(path).load("*.rsuCount = 1000", "**.applType = \"" + classes + "\""))
                .hasMessageContainingAll("a.ini:2", "more than 100000 modules");
    }

    @Test
    void aNetworkInAPackageBelowNeedsItsQualifiedName() throws IOException {
        Files.writeString(Files.createDirectory(path.resolve("p")).resolve("Net.ned"), "package p; network Net {}");

        assertThatThrownBy(() -> new ScenarioFolder(path).load("network = Net"))
                .hasMessageContainingAll("a.ini:1", "Write network = p.Net.");
    }
}
