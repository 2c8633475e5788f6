package org.venule.scenarios.language.ned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Parameter;

class NedNetworkTest {
    @TempDir
    Path folder;

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(NedNetworkTest.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private List<String> dump(String ini, String... ned) {
        return NedText.dump(NedText.network(folder, ini, ned).root());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void buildsWhatOmnetppBuilds(String lineEnd) throws IOException {
        assertThat(dump(resource("Net.ini"), "\uFEFF" + resource("Net.ned").replace("\n", lineEnd)))
                .containsExactlyInAnyOrderElementsOf(resource("Net.txt").lines().toList());
    }

    @Test
    void aVectorsParameterFollowsEachModulesType() throws IOException {
        Configuration run = NedText.network(folder, resource("Net.ini"), resource("Net.ned"))
                .configuration();

        Parameter rate = run.parameter("host[#].app.rate", "99s");
        Parameter level = run.parameter("host[#].app.level", null);

        assertThat(List.of(0, 1, 2, 3))
                .map(i -> rate.at(i).orElseThrow().in("s"))
                .containsExactly(20., 11., 12., 9.);
        assertThat(level.at(3).orElseThrow().number()).isEqualTo(3);
        assertThat(level.at(2).orElseThrow().number()).isEqualTo(4);
    }

    @Test
    void createdModulesTakeTheirTypeAndTheBracesOfTheirVector() {
        NedNetwork network = NedText.network(folder, "", """
                module Car { double size = default(4); double speed = default(size * 2); }
                module Bus extends Car { size = 12; }
                network Net { int fleet = 7; submodules: node[0]: Car { speed = default(fleet + index + this.size); } }
                """);
        NedModule bus = network.created("node", "Bus");

        assertThat(network.configurationWith(bus)
                        .parameter("node[#].speed", null)
                        .at(1000))
                .map(String::valueOf)
                .contains("1019");
        assertThat(network.created("other", "Bus").at(5).value("speed"))
                .map(String::valueOf)
                .contains("24");
    }

    @Test
    void aReferenceToAConstantIsConstantAndOneToADrawSeesThatDraw() {
        Configuration run = NedText.network(folder, "", """
                module Car { string type; double a = uniform(0, 1); double b = a; double shared; }
                network Net { string type = "T"; double once = uniform(0, 1);
                    submodules: node[0]: Car { type = type; shared = parent.once; } }
                """).configuration();

        assertThat(run.parameter("node[#].type", null).isSameForAll()).isTrue();
        assertThat(run.parameter("node[#].shared", null).isSameForAll()).isTrue();
        assertThat(run.parameter("node[#].b", null).at(3).orElseThrow().number())
                .isEqualTo(run.parameter("node[#].a", null).at(3).orElseThrow().number())
                .isNotEqualTo(
                        run.parameter("node[#].a", null).at(4).orElseThrow().number());
    }

    @Test
    void importsByNameComeBeforeThePackageAndThatBeforePatterns() {
        assertThat(dump(
                        "",
                        "package my; import x.A; import y.*; import z.**; import builtin.Radio;\n"
                                + "network Net { submodules: a: A; b: B; c: C; d: D; e: y.A; r: Radio; }",
                        "package my; module A {} module B {}",
                        "package x; module A {}",
                        "package y; module A {} module B {} module C {}",
                        "package z.deep; module D {}",
                        "module Unused { this is never parsed }"))
                .containsExactly("a: x.A", "b: my.B", "c: y.C", "d: z.deep.D", "e: y.A", "r: builtin.Radio");
    }

    @Test
    void aFileReplacesABuiltInTypeAndItsDefaultsCount() {
        String net = "network Net { submodules: r: builtin.Radio; }";

        assertThat(NedText.network(folder, "", net)
                        .configuration()
                        .parameter("r.power", "1mW")
                        .at(0))
                .map(String::valueOf)
                .contains("1mW");
        assertThat(NedText.network(
                                folder,
                                "",
                                net,
                                "package builtin; simple Radio { double power @unit(mW) = default(5mW); }")
                        .configuration()
                        .parameter("r.power", "1mW")
                        .at(0))
                .map(String::valueOf)
                .contains("5mW");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("network Net { int a = 1 ~ int b = 2; }", 1, "expected ';'"),
                arguments("network Net { ~ float a; }", 2, "'float' is no type"),
                arguments("network Net { ~ string a = \"open; ~ }", 2, "a string does not end"),
                arguments("network Net { submodules: ~ a: Missing; }", 2, "there is no NED type Missing"),
                arguments("network Net { submodules: ~ a: Radio; }", 2, "Add 'import builtin.Radio;'"),
                arguments("module A extends B {} ~ module B extends A {} network Net extends A {}", 2, "in a circle"),
                arguments("module A {} network Net { submodules: ~ a[1000000000]: A; }", 2, "Give 0 to 10000"),
                arguments(
                        "module A { submodules: ~ a: A; } network Net { submodules: a: A; }",
                        2,
                        "does not contain itself"),
                arguments("network Net { int a = b; ~ int b = a; }", 1, "in a circle"),
                arguments("module A {} network Net { submodules: ~ a[sizeof(a)]: A; }", 2, "in a circle"),
                arguments(
                        "module A { int n; } network Net { submodules: a: A { ~ n = sizeof(b); } b[2]: A; }",
                        2,
                        "Declare b before a"),
                arguments("network Net { int a; ~ int b = a; }", 2, "Set *.a in the ini file"),
                arguments("network Net { ~ int b = c; }", 2, "'c' is no parameter of Net"),
                arguments("module A { int a = 1; } network Net extends A { ~ a = 2; }", 2, "a fixed value already"),
                arguments("module A {} network Net { submodules: a: A { ~ x = 1; } }", 2, "A has no parameter x"),
                arguments(
                        "module A { int x; int y = 1; } network Net { int y = 2; submodules: a: A { ~ x = y; } }",
                        2,
                        "parent.y or this.y"),
                arguments("module A {} network Net { submodules: a: A; ~ a: A; }", 2, "a submodule a already"),
                arguments("module A {} ~ module A {} network Net { submodules: a: A; }", 2, "declared at"),
                arguments(
                        "simple A { gates: inout g; } network Net { submodules: a[3]: A; "
                                + "connections: ~ a[0].g <--> a[3].g; }",
                        2,
                        "there is no a[3]"),
                arguments(
                        "simple A { gates: inout g; } network Net { submodules: a[3]: A; "
                                + "connections: ~ a[0].h <--> a[1].g; }",
                        2,
                        "no such gate"),
                arguments(
                        "simple A { gates: inout g; } network Net { submodules: a[3]: A; "
                                + "connections: ~ a[0].g --> a[1].g; }",
                        2,
                        "needs an output gate"),
                arguments(
                        "simple A { gates: inout g; } network Net { submodules: a[3]: A; "
                                + "connections: a[0].g <--> a[1].g; ~ a[2].g <--> a[0].g; }",
                        2,
                        "connected already"),
                arguments("network Net { connections: ~ for i = 0..2000000000 { } }", 2, "the loops run more than"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void refusesWithFileLineAndRemedy(String ned, int line, String message) {
        assertThatThrownBy(() -> dump("", ned.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("0.ned") + ":" + line + ": ")
                .hasMessageContaining(message);
    }
}
