package org.venule.scenarios.tools.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.runs.IniFile;
import org.venule.scenarios.language.runs.Runs;

/** The forms of {@code -r}. */
class RunFilterTest {
    private static final Runs RUNS = IniFile.parse(
                    "repeat = 2\n**.a = ${power=1,5,20}mW\n**.b = ${app=\"x\",\"y\"}\n", "test", Path.of(""))
            .runs(IniFile.GENERAL, List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3                              | [3]
            9, 0..2,2,10-11                | [0, 1, 2, 9, 10, 11]
            $power > 1 && $repetition == 0 | [4, 6, 8, 10]
            $app == "y" && ${power} == 20  | [10, 11]
            $runnumber % 5 == 0            | [0, 5, 10]
            """)
    void selectsByNumbersOrByACondition(String filter, String expected) {
        assertThat(RunFilter.select(filter, RUNS)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12", "-1", "3..1", "1,,2", "0..99999999999", "$power > 99", "$power >", "$speed == 1"})
    void refusesWhatSelectsNothingOrTooMuch(String filter) {
        assertThatThrownBy(() -> RunFilter.select(filter, RUNS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-r");
    }
}
