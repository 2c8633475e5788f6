package org.venule.scenarios.language.ini;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyIndexTest {
    private static final List<String> NAMES = List.of("a", "ab", "a[1]", "a[12]", "b[#]");
    private static final List<String> PATTERNS =
            List.of("a", "ab", "a[1]", "b[12]", "b[*]", "b[1..12]", "*", "**", "*b", "a?", "{a-b}", "{a}", "\\a");

    private final Random random = new Random(1);

    @Test
    void itFindsWhatAScanOfAllLinesDoes() {
        List<Entry> entries =
                Stream.generate(() -> entry(dotted(PATTERNS))).limit(500).toList();
        KeyIndex index = new KeyIndex(entries);
        for (int i = 0; i < 200; i++) {
            String path = dotted(NAMES);
            String ofOneNode = path.replace("#", "12");

            assertThat(index.linesFor(path).stream()
                            .filter(line -> line.pattern().mayMatch(path)
                                    && line.pattern().matches(ofOneNode))
                            .map(KeyIndex.Line::entry))
                    .containsExactlyElementsOf(entries.stream()
                            .filter(entry -> new KeyPattern(entry).matches(ofOneNode))
                            .toList());
        }
    }

    @Test
    void theLinesForOtherNodesOfAnInnerVectorAreNotLookedAt() {
        KeyIndex index = new KeyIndex(IntStream.range(0, 100)
                .mapToObj(mast -> entry("*.block[0].mast[" + mast + "].mobility.x"))
                .toList());

        assertThat(index.linesFor("Net.block[#].mast[7].mobility.x"))
                .extracting(KeyIndex.Line::position)
                .containsExactly(7);
    }

    private String dotted(List<String> parts) {
        return random.ints(2 + random.nextInt(3), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining("."));
    }

    private static Entry entry(String key) {
        return new Entry(key, "1", "test", Path.of(""));
    }
}
