package org.venule.scenarios.tools.study;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.runs.Runs;

/** Selects runs as OMNeT++'s {@code -r} does: by a list of numbers and ranges, or by a condition on the variables. */
final class RunFilter {
    private static final String OPTION = "-r";
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?: *(?:\\.\\.|-) *(\\d{1,9}))?");

    private RunFilter() {}

    /** The run numbers in ascending order. There is at least one. */
    static List<Integer> select(String filter, Runs runs) {
        IntStream selected = IntStream.range(0, runs.count());
        if (filter.matches("[-0-9,. ]+") && !filter.isBlank()) {
            selected = listed(filter, runs.count()).stream();
        } else if (!filter.isBlank()) {
            Entry condition = new Entry("filter", filter, OPTION, Path.of(""));
            selected = selected.filter(run -> runs.meets(run, condition));
        }
        List<Integer> numbers = selected.boxed().toList();
        if (numbers.isEmpty()) {
            throw new InputException(
                    OPTION, "no run meets '" + filter + "'", "Widen the filter. Run 0 has " + runs.variables(0) + ".");
        }
        return numbers;
    }

    private static BitSet listed(String filter, int count) {
        BitSet numbers = new BitSet();
        for (String item : filter.split(",", -1)) {
            Matcher range = RANGE.matcher(item.strip());
            int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
            int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 0 || last < first || last >= count) {
                throw new InputException(
                        OPTION,
                        "'" + item + "' is no run or range of runs",
                        "Choose from 0.." + (count - 1) + ", with commas between.");
            }
            numbers.set(first, last + 1);
        }
        return numbers;
    }
}
