package org.venule.scenarios.language.ned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Parameter;

/** Units, the choice of types, the order of building, and what OMNeT++ refuses. */
class NedRulesTest {
    private static final String TYPES = """
            moduleinterface IApp { double rate @unit(ms); }
            simple Fast like IApp { double rate @unit(ms) = default(1s); int burst = default(1); }
            simple Slow like IApp { double rate @unit(ms) = default(1min); }
            simple Hub { gates: inout port[]; }
            simple Plug { gates: inout port @loose; }
            """;

    @TempDir
    Path folder;

    private List<String> dump(String ini, String ned) {
        return NedText.dump(NedText.network(folder, ini, ned, TYPES).root());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            = default(2s) |                        |              |
            = 2s          |                        |              |
                          | a.lag = 2s;            |              |
                          | **.lag = default(2s);  |              |
                          |                        | lag = 2s;    |
                          |                        |              | **.lag = 2s
                          |                        |              | **.lag = uniform(2s, 2s)
                          | double d @unit(s) = 2s; | lag = d;    |
            """)
    void aValueIsConvertedWhereverItComesFrom(String type, String parent, String braces, String ini) {
        String ned = "simple A { double lag @unit(ms) %s; double plain = dropUnit(lag); } "
                + "network Net { %s submodules: a: A { %s } }";

        assertThat(dump(orEmpty(ini), ned.formatted(orEmpty(type), orEmpty(parent), orEmpty(braces))))
                .contains("a.lag = 2000ms", "a.plain = 2000");
    }

    private static String orEmpty(@Nullable String cell) {
        return cell == null ? "" : cell;
    }

    @Test
    void eachModuleOfAVectorHasTheUnitOfItsOwnType() {
        Parameter size = NedText.network(folder, """
                        *.a[0].typename = Near
                        *.a[1].typename = Late
                        *.a[0].size = 2km
                        *.a[1].size = 2min
                        """, """
                        moduleinterface I {}
                        simple Near like I { double size @unit(m); }
                        simple Late like I { double size @unit(s); }
                        network Net { submodules: a[2]: <> like I; }
                        """).configuration().parameter("a[#].size", null);

        assertThat(List.of(0, 1))
                .map(index -> size.at(index).orElseThrow().toString())
                .containsExactly("2000m", "120s");
    }

    @Test
    void aTypenameNeedsNoQuotesAndNoWildcardSetsIt() {
        assertThat(dump("*.b.* = 5ms\n*.a.typename = Slow", """
                network Net { string Slow = "Fast"; submodules: a: <> like IApp; b: <default("Slow")> like IApp; }
                """)).contains("a: Slow", "b: Slow", "b.rate = 5ms");
    }

    @Test
    void aLikeSubmoduleTakesTheLinesThatItsTypeOrElseItsInterfaceDeclares() {
        assertThat(dump("", """
                network Net { submodules:
                    a: <"Fast"> like IApp { burst = 3; }
                    b: <"Slow"> like IApp { burst = 3; }
                    c: <"OnlyInJava"> like IApp { rate = 2s; } }
                """))
                .containsExactly(
                        "a: Fast",
                        "a.rate = 1000ms",
                        "a.burst = 3",
                        "b: Slow",
                        "b.rate = 60000ms",
                        "c: OnlyInJava",
                        "c.rate = 2000ms");
    }

    @Test
    void typenameIsTheQualifiedNameInAValueAndTheChosenStringInACondition() {
        assertThat(dump("", """
                package p; moduleinterface I {} simple A like I { string type = typename; }
                network Net { submodules: a: <"A"> like I if typename == "A"; b: <"None"> like I if typename == "A"; }
                """)).containsExactly("a: A", "a.type = \"p.A\"");
    }

    @Test
    void anEmptyTypenameMeansTheOmittedTypeOrNoModule() {
        assertThat(dump("**.typename = \"\"", """
                moduleinterface I { @omittedTypename(Idle); } simple Idle like I { bool hasB = default(false); }
                channelinterface IC { @omittedTypename(); }
                network Net {
                    submodules: a: <> like I; b: <> like I { @omittedTypename(-); }
                        c: Idle { hasB = exists(b); } p[2]: Plug;
                    connections: p[0].port$o --> <> like IC --> p[1].port$i; }
                """))
                .containsExactly(
                        "a: Idle",
                        "a.hasB = false",
                        "c: Idle",
                        "c.hasB = false",
                        "p[0]: Plug",
                        "p[1]: Plug",
                        "p[0].port$o --> p[1].port$i");
    }

    @Test
    void reconnectReplacesBothDirectionsAndFreesTheirGates() {
        assertThat(dump("", """
                network Net { submodules: h: Hub; p[3]: Plug; connections:
                    h.port++ <--> p[0].port;
                    p[1].port <--> { @reconnect; delay = 1s; } <--> p[0].port;
                    h.port++ <--> p[2].port; }
                """))
                .filteredOn(line -> line.contains("-->"))
                .containsExactly(
                        "p[1].port$o --> p[0].port$i 1.0s",
                        "p[0].port$o --> p[1].port$i 1.0s",
                        "h.port$o[0] --> p[2].port$i",
                        "p[2].port$o --> h.port$i[0]");
    }

    @Test
    void anExpressionSeesWhatHasBeenBuilt() {
        assertThat(dump("", """
                module Rack { gates: inout port[1]; submodules: p[sizeof(port)]: Plug;
                    connections: for i = 0..sizeof(port) - 1 { p[i].port <--> port++; } }
                network Net { bool early = exists(h); int none = sizeof(h); volatile bool late = exists(h);
                    submodules: h: Hub; r: Rack; connections: for i = 1..2 { h.port++ <--> r.port++; } }
                """)).contains("early = false", "none = 0", "late = true", "r.p[1].port$o --> r.port$o[1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            double a = dropUnit(512B 1KiB);                  | 1.5
            string a = unitOf(2 seconds);                    | "seconds"
            string a = replace("ab", "", "-");               | "-a-b-"
            xml a = xml("<r><r><x/></r><y/></r>", "r/*[1]"); | <y>
            """)
    void functionsGiveOmnetppsValues(String line, String value) {
        assertThat(dump("", "network Net { " + line + " }")).containsExactly("a = " + value);
    }

    @Test
    void aBareNameInAnInnerTypeMayBeTheParents() {
        assertThat(dump("", """
                network Net { int n = 1; int m = 2; types: simple A { int x = n; int m = m; int y = x; }
                    submodules: a: A; }
                """)).contains("a.x = 1", "a.m = 2", "a.y = 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            network Net { double a @unit(s) = 2; } | 2 has no unit
            network Net { double a @unit(s) = 2m; } | the wrong unit
            network Net { double a = 2s; } | add @unit(s)
            network Net { int a @unit(s) = 2ms; } | not a whole number
            network Net { int a = 1e19; } | is no int
            network Net { bool a = 1; } | neither true nor false
            network Net { string a = 1; } | not a string
            network Net { double a @unit(s) = -1s 2ms; } | Add parentheses
            network Net { submodules: a: Fast { rate @unit(s); } } | Write @unit only there
            module Net {} | is no network
            network Net { @display("p=1,2;=x"); } | no tag of a display string
            network Net { int a; submodules: a: Fast; } | a is declared at
            simple A {} channel A {} network Net {} | A is declared at
            simple A extends Hub { gates: inout port[]; } network Net { submodules: a: A; } | a gate port already
            moduleinterface I { int a = 1; } network Net {} | an interface gives no values
            simple A like IApp { int rate; } network Net {} | lacks 'double rate'
            moduleinterface I { gates: input g[]; } simple A like I {} network Net {} | lacks 'input g[]'
            network Net { submodules: a: <"Hub"> like IApp; } | Hub is not like IApp
            network Net { submodules: a: <"Hub"> like Hub; } | Hub is no moduleinterface
            network Net { submodules: a[2]: <"Fast"> like IApp if typename != ""; } | no one typename
            network Net { submodules: a: Fast { typename = "Slow"; } } | no parameter typename
            network Net { submodules: a: Fast { burst = b.burst; } b: Fast; } | Declare b before a
            network Net { submodules: a: Fast if exists(b); b: Fast; } | Declare b before a
            network Net { int n = a.burst; submodules: a: Fast; } | has not built a yet
            network Net { int n = 1; types: simple A { int n; int x = n; } submodules: a: A; } | parent.n or
            network Net { submodules: h: Hub { gates: port[1]; } } | h.port$i[0] is not connected
            network Net { gates: input g; } | g is not connected inside
            network Net { gates: inout g[]; submodules: h: Hub; connections: h.port++ <--> g++; } | there is no g[0]
            """)
    void refusesWhatOmnetppRefuses(String ned, String message) {
        assertThatThrownBy(() -> dump("", ned))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("0.ned") + ":1: ")
                .hasMessageContaining(message);
    }
}
