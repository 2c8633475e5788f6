package org.venule.scenarios.language.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Configuration;

class RunsTest {
    private static Runs runs(String ini) {
        return IniFile.parse(ini.replace('~', '\n'), "a.ini", Path.of("")).runs("General", List.of());
    }

    /** The expected orders are those that OMNeT++ 5.7.1 lists with {@code -q runs}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            *.a = 1                                                   | 0
            repeat = 2~*.a = ${x=1,2}~*.b = ${"q,r"}                  | 1/"q,r"/0 1/"q,r"/1 2/"q,r"/0 2/"q,r"/1
            *.a = ${0.1..0.4 step 0.1, 7, 3..1 step -2}s              | 0.1/0 0.2/0 0.3/0 0.4/0 7/0 3/0 1/0
            *.a = ${1e6..2e6 step 1e6, 1/3..1, 1e-5..1e-5}            | 1e+06/0 2e+06/0 0.333333/0 1e-05/0
            *.a = ${j=1..$i}~*.b = ${i=0..2}                          | 1/1/0 2/1/0 2/2/0
            *.a = ${n=1,2}~*.b = ${m=5,6}~*.c = ${10,20 ! n}          | 1/5/10/0 1/6/10/0 2/5/20/0 2/6/20/0
            repeat = 2~seed-set = ${7,9 ! repetition}                 | 0/7 1/9
            *.a = ${i=1..3}~*.b = ${j=1..3}~constraint = $i/2 > $j-1.5 | 1/1/0 2/1/0 2/2/0 3/1/0 3/2/0
            *.a = ${p=5,10}~constraint = $p = 10                      | 10/0
            repeat = 2~*.a = ${i=5,6}~iteration-nesting-order = repetition,* | 0/5 0/6 1/5 1/6
            *.a = ${uniform(1,2), max(3,4)}                           | uniform(1,2)/0 max(3,4)/0
            """)
    void numbersRunsAsOmnetDoes(String ini, String expected) {
        Runs runs = runs(ini);
        assertThat(IntStream.range(0, runs.count())
                        .mapToObj(run -> String.join("/", runs.variables(run).values())))
                .containsExactly(expected.split(" "));
    }

    @Test
    void replacesPredefinedVariables() {
        Runs runs = runs("network = org.Net~repeat = 3~*.a = ${p=10,20}mW~*.b = ${\"x y\"}~"
                + "*.c = ${configname} ${runnumber} ${repetition} ${seedset} ${p} ${iterationvars} ${iterationvarsf}");
        Configuration run = runs.configuration(4);
        assertThat(run.network()).isEqualTo("Net");
        assertThat(run.seedSet()).isEqualTo(4);
        assertThat(run.entries().get(2).value()).isEqualTo("20mW");
        assertThat(run.entries().get(4).value()).isEqualTo("General 4 1 4 20 $p=20, $0=\"x y\" p=20,x_y-");
        assertThat(run.variables()).containsEntry("iterationvarsd", "p=20/x_y");
        assertThat(runs("repeat = 3~seed-set = ${repetition}~*.a = ${1,2}")
                        .configuration(4)
                        .seedSet())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.a = ${1..1e12}                                  | more than 100000 values
            *.a = ${1..2 step 0}                              | more than 100000 values
            *.a = ${1..999}~*.b = ${1..999}~*.c = ${1..999}   | a.ini:2: *.b = ${1..999}: this makes more than 100000
            *.a = ${i=1..9999}~*.b = ${1..$i}                 | more than 100000 runs
            repeat = 1000000                                  | a.ini:1: repeat = 1000000: 1000000 is out of range
            *.a = ${i=$j}~*.b = ${j=$i}                       | cycle among the variables [i, j]
            *.a = ${i=1,2}~*.b = ${i=3}                       | a.ini:2: *.b = ${i=3}: $i is already defined at a.ini:1
            *.a = ${i=1,2}~*.b = ${3 ! i}                     | fewer values than $i
            *.a = ${nope}                                     | there is no variable $nope
            *.a = ${1,2                                       | not closed
            *.a = ${i=1,2}~constraint = $i > 2                | a.ini:2: config General has no run
            """)
    void refuses(String ini, String message) {
        assertThatThrownBy(() -> runs(ini).configuration(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesARunPastTheLast() {
        assertThatThrownBy(() -> runs("repeat = 2").configuration(2)).hasMessageContaining("Choose a run from 0 to 1");
    }
}
