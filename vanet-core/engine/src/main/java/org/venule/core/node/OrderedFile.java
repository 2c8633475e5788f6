package org.venule.core.node;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.OwnFile;
import org.venule.core.event.Unit;
import org.venule.core.stats.ResultSink;

/** One node's access to a file of the applications. What it writes waits in the run's {@link OrderedOutput}. */
final class OrderedFile implements OwnFile {
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.,=#+ \\[\\]()-]{0,99}(?<!\\.part)");

    private final Unit writer;
    private final OrderedOutput output;
    private final FloodGuard floods;
    private final ResultSink sink;
    private final String name;
    private final List<String> columns;

    OrderedFile(Unit writer, Surroundings surroundings, FloodGuard floods, String name, List<String> columns) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("\"" + name + "\" cannot be the name of a file in the run's folder;"
                    + " give one like delays.csv, without a folder");
        }
        this.writer = writer;
        this.floods = floods;
        this.name = name;
        this.columns = columns;
        output = surroundings.output();
        sink = surroundings.sink();
        hold(() -> sink.beginFile(name, columns));
    }

    @Override
    public void line(String text) {
        Objects.requireNonNull(text, "the line is null");
        hold(() -> sink.line(name, text));
    }

    @Override
    public void row(Object... cells) {
        if (!columns.isEmpty() && cells.length != columns.size()) {
            throw new IllegalArgumentException(
                    "it writes " + cells.length + " cells to " + name + ", whose columns are " + columns);
        }
        List<Object> values = Arrays.stream(cells).map(OrderedFile::frozen).toList();
        hold(() -> sink.row(name, values));
    }

    private void hold(Runnable writing) {
        floods.add(FloodGuard.Load.FILE_LINES);
        output.add(writer, writing);
    }

    /** The application may change an object before it is written. */
    private static Object frozen(@Nullable Object cell) {
        if (cell instanceof Long || cell instanceof BigInteger || cell instanceof BigDecimal) {
            return cell;
        }
        return cell instanceof Number number ? Double.valueOf(number.doubleValue()) : Objects.toString(cell, "");
    }
}
