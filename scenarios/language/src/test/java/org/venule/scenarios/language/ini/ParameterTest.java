package org.venule.scenarios.language.ini;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.language.runs.IniFile;

class ParameterTest {
    private static Configuration configuration(String ini, String... sets) {
        List<Entry> overrides =
                Arrays.stream(sets).map(line -> Entry.ofOption(line, "--set")).toList();
        return IniFile.parse(ini, "a.ini", Path.of(""))
                .runs("General", overrides)
                .configuration(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            **.x                    | 0 3 10 12 25 100
            *.**.appl.*             | 0 3 10 12 25 100
            Scenario.node[*].appl.x | 0 3 10 12 25 100
            *.x                     | ''
            *.node[*].x             | ''
            *.node[3].appl.x        | 3
            *.node[*0].appl.x       | 0 10 100
            *.node[1*].appl.x       | 10 12 100
            *.node[??].appl.x       | 10 12 25
            *.node[3..12].appl.x    | 3 10 12
            *.node[..3].appl.x      | 0 3
            **[25..].**             | 25 100
            *.node[{10..99}].appl.x | 10 12 25
            *.node[{^1}*].a{n-q}pl.x | 0 3 25
            """)
    void matchesPatterns(String key, String indexes) {
        Parameter x = configuration(key + " = 1").parameter("node[#].appl.x", null);
        assertThat(IntStream.of(0, 3, 10, 12, 25, 100)
                        .filter(i -> x.at(i).isPresent())
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(indexes);
    }

    @Test
    void judgingAKeyForAllIndexesAgreesWithMatchingEach() {
        String[] pieces = {
            "*", "**", "?", "1", "0", "[", "]", ".", "n", "x", "{2..15}", "[..11]", "{0-3}", "{^1}", "[1]"
        };
        SplittableRandom random = new SplittableRandom(1);
        int matches = 0;
        for (int i = 0; i < 20_000; i++) {
            String key = random.ints(1 + random.nextInt(6), 0, pieces.length)
                    .mapToObj(at -> pieces[at])
                    .collect(Collectors.joining());
            KeyPattern pattern = new KeyPattern(new Entry(key, "", "", Path.of("")));
            for (int index : new int[] {0, 1, 7, 10, 11, 101}) {
                if (pattern.matches("n[" + index + "].x")) {
                    matches++;
                    assertThat(pattern.mayMatch("n[#].x") && List.of(-1, index).contains(pattern.onlyIndex()))
                            .as(key)
                            .isTrue();
                } else {
                    assertThat(pattern.matches("n[#].x")).as(key).isFalse();
                }
            }
        }
        assertThat(matches).isGreaterThan(1_000);
    }

    @Test
    void theFirstMatchWinsAndSetComesFirst() {
        Parameter x = configuration(
                        "*.n[0..1].x = 1\n*.n[2].x = default\n*.n[..3].x = 3\n**.x = 4\n*.n[4].x = 5", "*.n[0].x=0")
                .parameter("n[#].x", "9");
        assertThat(IntStream.range(0, 5).mapToObj(i -> x.at(i).orElseThrow().number()))
                .containsExactly(0., 1., 9., 3., 4.);
    }

    @Test
    void linesForSingleNodesKeepTheirPlaceAmongTheOthers() {
        String[] forms = {"*.n[%d].x", "*.n[%d].**", "*.n[%d..].x", "*.n[..%d].x", "*.n[%d*].x", "*.m[%d].x"};
        SplittableRandom random = new SplittableRandom(1);
        for (int file = 0; file < 200; file++) {
            List<String> keys = random.ints(12, 0, forms.length)
                    .mapToObj(form -> forms[form].formatted(random.nextInt(12)))
                    .toList();
            Parameter x = configuration(IntStream.range(0, keys.size())
                            .mapToObj(line -> keys.get(line) + " = " + line)
                            .collect(Collectors.joining("\n")))
                    .parameter("n[#].x", "-1");
            for (int index = 0; index < 14; index++) {
                String path = "Net.n[" + index + "].x";
                int first = IntStream.range(0, keys.size())
                        .filter(line -> KeyPattern.ofOption("", keys.get(line)).test(path))
                        .findFirst()
                        .orElse(-1);
                assertThat(x.at(index).orElseThrow().number())
                        .as("%s in %s", path, keys)
                        .isEqualTo(first);
            }
        }
    }

    @Test
    void aDrawDependsOnSeedNodeAndParameterAlone() {
        Configuration first = configuration("**.* = uniform(0, 1)");
        double drawn = draw(first, "n[#].x", 5);
        assertThat(draw(configuration("*.y = normal(0, 1)\n*.n[5].x = uniform(0, 1)"), "n[#].x", 5))
                .isEqualTo(drawn);
        assertThat(List.of(
                        drawn,
                        draw(first, "n[#].x", 6),
                        draw(first, "n[#].y", 5),
                        draw(first, "rsu[#].x", 5),
                        draw(configuration("**.* = uniform(0, 1)", "seed-set=1"), "n[#].x", 5)))
                .doesNotHaveDuplicates();
    }

    private static double draw(Configuration configuration, String path, int index) {
        return configuration.parameter(path, null).at(index).orElseThrow().number();
    }

    @Test
    void aWildcardForParametersSetsNoOption() {
        assertThat(configuration("**.appl.** = 1")
                        .parameter("n[#].appl.delay.vector-recording", null)
                        .at(0))
                .isEmpty();
    }
}
