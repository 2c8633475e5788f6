package org.venule.scenarios.language.ini;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.scenarios.language.runs.IniFile;

class ExpressionTest {
    private static Parameter parameter(String value) {
        return IniFile.parse("**.x = " + value, "a.ini", Path.of(""))
                .runs("General", List.of())
                .configuration(0)
                .parameter("node[#].appl.x", null);
    }

    private static Setting evaluate(String value) {
        return parameter(value).at(7).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - 4 / 8                       ; 6.5
            -2 ^ 2 + 2 ^ 3 ^ 2                      ; 516
            7 % 4 + (6 & 3) + (1 << 4) + 0x10       ; 37
            1s + 500ms                              ; 1500ms
            1min 30s                                ; 90s
            80 bit + 2bytes                         ; 96b
            1km / 250m                              ; 4
            1s > 999ms && !(1 == 2) ? "a" : "b"     ; "a"
            false ? 1 : true ? 2 : 3                ; 2
            true || 1 / "x" > 0                     ; true
            100 * parentIndex() + ancestorIndex(1) + index ; 707
            select(parentIndex() % 2, 1m, 2m)       ; 2m
            fullPath() + '!'                        ; "Scenario.node[7].appl!"
            max(1s, 2000ms)                         ; 2000ms
            int(-2.5) + floor(sqrt(10)) + pow(2, 3) ; 8
            convertUnit(20dBm, "mW")                ; 100mW
            replaceUnit(-90 - 8, "dBm")             ; -98dBm
            "n" + string(3) + choose(1, "a b")      ; "n3b"
            replace(substring("a-b-c-d", 2), "-", "") ; "bcd"
            substringAfterLast("a.b.c", ".") + tail("xyz", 2) ; "cyz"
            xml("<a><b/><c/></a>", "*[1]")          ; <c>
            xml("<a><b i='6'/><c i='7'/></a>", "*[@i=$PARENTMODULE_INDEX]") ; <c>
            double("0.5s") + int("-1.5s") + double("1min 30s") ; 88.5s
            double("2d")                            ; 2d
            bool("true") && bool(2s) && !bool("1") && !bool(nan) ; true
            get([1s, 2s, 3s,], parentIndex() % 3)   ; 2s
            {a: [1, {"b c": null}], 5: 2m}          ; {a: [1, {b c: null}], 5: 2m}
            Point {x: 1, y: 2}.get("y") + [4, 5].dup().size() ; 4
            parseJSON('{"a": [1e3, true]}').get("a") ; [1000, true]
            parseCSV("#x\\n1, a b,\\"c,d\\",2s\\n\\n,") ; [[1, "a b", "c,d", "2s"], ["", ""]]
            parseExtendedCSV("max(1, 2), index")    ; [[2, 0]]
            eval("parentIndex() # 2 // or")         ; 5
            eval("true ## false")                   ; true
            (1s <=> 2s) + (2 <=> 1) * 3             ; 2
            fullPath() =~ "*.node[5..9].*"          ; true
            1 | 6 & 3                               ; 3
            true == 1 < 2                           ; true
            expand("$" + "{configname}")            ; "General"
            resolveFile("a", "b") + resolveFile("a", "/c") ; "a/b/c"
            convertUnit(25dm, "m")                  ; 2.5m
            convertUnit(20dB, "x") + 1ratio         ; 11x
            convertUnit(2t, "kg")                   ; 2000kg
            convertUnit(60dBmV, "V")                ; 1V
            convertUnit(1Ah, "As") + 2coulombs      ; 3602As
            """)
    void evaluates(String expression, String expected) {
        assertThat(evaluate(expression)).hasToString(expected);
    }

    @Test
    void aTableWithAnotherSeparatorIsNotSplitAtItsDecimalCommas() {
        for (String table : List.of("node;power\\n0;20,5", "0\\t20,5\\n1\\t30")) {
            assertThatThrownBy(() -> evaluate("parseCSV(\"" + table + "\")"))
                    .hasMessageContaining("separated by semicolons or tabs");
        }
        assertThat(evaluate("parseCSV(\"'a;b,c',\\t1,it's\")")).hasToString("[[\"a;b,c\", 1, \"it's\"]]");
    }

    @Test
    void readsFilesBesideTheIniFileAndNotesThem(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "\ufeff1,2\r\n3,4\r\n");
        Path loop = Files.writeString(folder.resolve("loop"), "eval(readFile('loop'))");
        Configuration run =
                IniFile.parse("""
                        *.x = readCSV(baseDir() + "t.csv").get(1).get(0) + length(readFile(absFilePath("loop")))
                        *.y = eval(readFile("loop"))""", "a.ini", folder).runs("General", List.of()).configuration(0);
        assertThat(run.parameter("x", null).at(0).orElseThrow()).hasToString("25");
        assertThat(run.xmlFiles()).containsExactly(loop, table);
        assertThatThrownBy(() -> run.parameter("y", null).at(0)).hasMessageContaining("more than 3 deep");
    }

    @Test
    void convertsUnits() {
        assertThat(evaluate("-98dBm").in("mW")).isCloseTo(1.584893192461e-10, within(1e-21));
        assertThat(evaluate("0.2W").in("mW")).isEqualTo(200);
        assertThat(evaluate("36kmph").in("mps")).isCloseTo(10, within(1e-12));
        assertThat(evaluate("1KiB").integerIn("bit", 0, 10_000)).isEqualTo(8192);
        assertThat(evaluate("86400.1s").time()).isEqualTo(86_400_100 * Time.MILLISECOND);
        assertThat(evaluate("0.3ms").time()).isEqualTo(300 * Time.MICROSECOND);
        assertThat(evaluate("0").time()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            5m                      ; 5m has the wrong unit
            5                       ; 5 has no unit
            0,5s                    ; expected an operator or the end but found ',5s'
            -1s                     ; -1s is out of range
            1s / 0                  ; no finite amount
            1s + 1m                 ; wrong unit
            1s * 1s                 ; both have a unit
            1dBm + 1dBm             ; no arithmetic on the logarithmic
            unifrom(1s, 2s)         ; Did you mean uniform()?
            uniform(1s)             ; cannot take 1 arguments
            uniform(2s, 1s)         ; 1s is out of range
            truncnormal(-99s, 1s)   ; finds no value
            True                    ; 'True' means nothing here
            ask                     ; does not prompt
            true || true && false   ; differently, which gives false and true
            4 | 6 & 3               ; differently, which gives 2 and 6
            double("1s or so")      ; "1s or so" is not a number
            get([1s], 1)            ; [1s] has no element 1
            get({a: 1s}, "b")       ; has no member "b"
            [1s]                    ; [1s] is not a number
            simTime()               ; Venule does not support simTime()
            myOwnFunction()         ; Use one of OMNeT++'s own functions
            ancestorIndex(0)        ; is in no vector
            """)
    void refusesAsATime(String expression, String message) {
        assertThatThrownBy(() -> evaluate(expression).time())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.ini:1: **.x = " + expression)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "1+", "2^", "int(", "[", "{a:", "true?1:"})
    void refusesDeepNestingBeforeTheStackEnds(String piece) {
        assertThatThrownBy(() -> evaluate(piece.repeat(100_000) + "1"))
                .hasMessageContaining("more than 200 operations");
    }

    /** The moments are the textbook ones for OMNeT++'s order of arguments. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            uniform(1s, 3000ms)       ; s  ; 2       ; 0.57735
            uniform(0, 3s)            ; s  ; 1.5     ; 0.86603
            exponential(2s)           ; s  ; 2       ; 2
            normal(-90dBm, 3dBm)      ; dBm; -90     ; 3
            truncnormal(0s, 1s)       ; s  ; 0.79788 ; 0.60281
            triang(0m, 1m, 5m)        ; m  ; 2       ; 1.08012
            gamma_d(4, 2s)            ; s  ; 8       ; 4
            erlang_k(4, 2s)           ; s  ; 2       ; 1
            weibull(2s, 2s)           ; s  ; 1.77245 ; 0.92650
            pareto_shifted(9, 8s, 1s) ; s  ; 8       ; 1.13389
            beta(2, 6)                ; '' ; 0.25    ; 0.14434
            chi_square(8)             ; '' ; 8       ; 4
            student_t(10)             ; '' ; 0       ; 1.11803
            lognormal(0, 0.25)        ; '' ; 1.03174 ; 0.26202
            intuniform(1, 6, 0)       ; '' ; 3.5     ; 1.70783
            intuniformexcl(1B, 3B)    ; B  ; 1.5     ; 0.5
            bernoulli(0.2)            ; '' ; 0.2     ; 0.4
            binomial(100, 0.2)        ; '' ; 20      ; 4
            geometric(0.2)            ; '' ; 4       ; 4.47214
            negbinomial(3, 0.5)       ; '' ; 3       ; 2.44949
            poisson(9)                ; '' ; 9       ; 3
            """)
    void drawsForEachNode(String distribution, String unit, double mean, double deviation) {
        Parameter parameter = parameter(distribution);
        int nodes = 4_000;
        double[] drawn = IntStream.range(0, nodes)
                .mapToDouble(i -> parameter.at(i).orElseThrow().in(unit))
                .toArray();
        DoubleSummaryStatistics squares =
                Arrays.stream(drawn).map(x -> (x - mean) * (x - mean)).summaryStatistics();
        assertThat(Arrays.stream(drawn).sum() / nodes).isCloseTo(mean, within(4 * deviation / Math.sqrt(nodes)));
        assertThat(Math.sqrt(squares.getAverage())).isCloseTo(deviation, within(0.1 * deviation));
    }
}
