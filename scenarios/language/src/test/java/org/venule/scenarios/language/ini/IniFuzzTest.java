package org.venule.scenarios.language.ini;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.runs.IniFile;
import org.venule.scenarios.language.runs.Runs;

/** No input hangs or throws anything but the input error. {@code -Dvenule.fuzz.seconds=N} makes each test run long. */
class IniFuzzTest {
    private static final String SAMPLE = """
            [General]
            network = a.Net  # comment
            repeat = 2
            seed-set = ${repetition}
            *.node[0..3].appl.x = uniform(1s, ${t=2, 3..5 step 2}s) + 5ms * parentIndex()
            *.node[*0].**.x = xml("<a><b id='1'/></a>", "//b[@id='1']/..")
            [Config A]
            extends = B, General
            constraint = $t > $u && $u != 3
            **.{a-z} = ${u=1, 2, 3 ! t} < 2 ? "a\\"" + \\
                string(3) : -98dBm
            [B]
            iteration-nesting-order = repetition, *
            """;
    private static final List<String> PIECES = List.of(
            "${",
            "}",
            "$t",
            "..",
            "step",
            "!",
            "\"",
            "'",
            "\\",
            "\n",
            "\n ",
            "[",
            "]",
            "{",
            "(",
            ")",
            ",",
            "=",
            "#",
            "*",
            "**",
            ".",
            "-",
            "0",
            "9999999999",
            "1e308",
            "\0",
            "\u0663",
            "extends = A",
            "include ",
            "default",
            "<",
            "&",
            " ");
    private static final List<String> ATOMS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "0.5",
            "1e-300",
            "1e308",
            "999999",
            "inf",
            "nan",
            "2s",
            "3ms",
            "-9dBm",
            "1B",
            "true",
            "\"\"",
            "\"a b\"",
            "\"s\"",
            "\"<a/>\"",
            "\"//*\"",
            "index");
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "%", "^", "<", "==", "&&", "||", "&", "<<");
    private static final List<Signature> FUNCTIONS = List.copyOf(Signature.known());

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void files() {
        fuzz(3_000, () -> {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int edits = random.nextInt(5); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), random.nextInt(4) == 0 ? "" : pick(PIECES));
            }
            return text.toString();
        });
    }

    @Test
    void expressions() {
        fuzz(10_000, () -> "[A]\n**.x = " + expression(1 + random.nextInt(3)));
    }

    private String expression(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return pick(ATOMS);
        } else if (random.nextInt(3) == 0) {
            return "(" + expression(depth - 1) + " " + pick(OPERATORS) + " " + expression(depth - 1) + ")";
        }
        Signature function = pick(FUNCTIONS);
        return IntStream.range(0, function.leastArguments() + random.nextInt(5) / 4)
                .mapToObj(argument -> expression(depth - 1))
                .collect(Collectors.joining(", ", function.name() + "(", ")"));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void fuzz(int rounds, Supplier<String> inputs) {
        long seconds = Long.getLong("venule.fuzz.seconds", 0);
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        AtomicReference<String> current = new AtomicReference<>("");
        int accepted = Assertions.assertTimeoutPreemptively(
                Duration.ofSeconds(seconds + 120),
                () -> {
                    int count = 0;
                    for (int round = 0; round < rounds || System.nanoTime() - end < 0; round++) {
                        String input = inputs.get();
                        current.set(input);
                        count += isAccepted(input) ? 1 : 0;
                    }
                    return count;
                },
                () -> "hangs on:\n" + current.get());
        assertThat(accepted).isGreaterThan(rounds / 10);
    }

    private static boolean isAccepted(String text) {
        try {
            Runs runs =
                    IniFile.parse(text, "fuzz.ini", Path.of("no-such-folder")).runs("A", List.of());
            Configuration configuration = runs.configuration(runs.count() - 1);
            configuration.parameter("node[#].appl.x", "1").at(10).orElseThrow().toString();
            return true;
        } catch (InputException refused) {
            return false;
        } catch (RuntimeException | StackOverflowError e) {
            throw new AssertionError("fails on:\n" + text, e);
        }
    }
}
