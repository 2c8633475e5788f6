package org.venule.benchmarks.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.venule.scenarios.cli.Main;

/** Runs commands that must succeed, in this JVM. */
final class Commands {
    private Commands() {}

    static String venule(Object... arguments) {
        return venuleInto(new StringWriter(), arguments);
    }

    /** Returns all that the command has printed, which another thread may watch in {@code output} meanwhile. */
    static String venuleInto(StringWriter output, Object... arguments) {
        PrintWriter writer = new PrintWriter(output, true);
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(Main.execute(writer, writer, words)).as(output::toString).isZero();
        return output.toString();
    }
}
