package org.venule.core.node;

import java.util.Arrays;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.venule.core.event.Unit;

/**
 * The log of one node. It is off while nobody listens. Listeners come in global events, and are told of the
 * lines after each mobility step, in the same order under every kernel.
 */
public final class NodeLog {
    private final Unit unit;
    private final OrderedOutput output;
    private final FloodGuard floods;
    private List<Consumer<LogLine>> listeners = List.of();
    private boolean on;

    NodeLog(Unit unit, OrderedOutput output, FloodGuard floods) {
        this.floods = floods;
        this.unit = unit;
        this.output = output;
    }

    public void listen(Consumer<LogLine> listener) {
        listeners = Stream.concat(listeners.stream(), Stream.of(listener)).toList();
        on = true;
    }

    boolean isOn() {
        return on;
    }

    /** Small enough to be inlined, so that the JIT drops the arguments of a log that is off. */
    void add(String module, String format, Object... arguments) {
        if (on) {
            addLine(module, formatted(format, arguments));
        }
    }

    private void addLine(String module, String text) {
        floods.add(FloodGuard.Load.LOG_LINES);
        LogLine line = new LogLine(unit.now(), unit.name(), module, text);
        output.add(unit, () -> listeners.forEach(listener -> listener.accept(line)));
    }

    /** Switching the log on must not make a run fail. */
    private static String formatted(String format, Object[] arguments) {
        try {
            return arguments.length == 0 ? format : String.format(Locale.ROOT, format, arguments);
        } catch (IllegalFormatException e) {
            return format + " " + Arrays.toString(arguments);
        }
    }
}
