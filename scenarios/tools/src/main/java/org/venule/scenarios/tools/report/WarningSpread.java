package org.venule.scenarios.tools.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.venule.core.den.log.WarningFile;
import org.venule.scenarios.run.results.JsonObject;

/** Whom one warning was meant for and whom it has reached, from the rows of a {@link WarningFile}, for a page's map. */
public final class WarningSpread {
    private static final int MOST_WARNINGS = 200;
    private static final int MOST_ROWS = 50_000;
    private static final int MOST_NODES = 5000;
    private static final String COLUMNS = "time_s event originator sequence cause node x_m y_m from_x_m from_y_m";

    private record Reached(String node, List<Double> timeAndPlaces) {}

    private final String name;
    private final JsonObject trigger;
    private final List<String> addressed = new ArrayList<>();
    private final List<Reached> reached = new ArrayList<>();

    /** @param row gives the text of each column, of a row that {@link #begins} a warning */
    public WarningSpread(Function<String, String> row) {
        name = nameOf(row);
        trigger = new JsonObject()
                .with("node", row.apply("node"))
                .with("cause", row.apply("cause"))
                .with("seconds", number(row, "time_s"))
                .with("place", decimeters(row, "x_m", "y_m").toList());
    }

    /** Whether a row is the first of its warning. */
    public static boolean begins(Function<String, String> row) {
        return row.apply("event").equals("triggered");
    }

    /** The first warnings in a run's folder. The file is read as a stream, since it may be larger than the heap. */
    static JsonObject allIn(StoredFiles stored, JsonObject namesById) {
        Path file = stored.folder().resolve(WarningFile.NAME);
        List<String> header = stored.has(WarningFile.NAME) ? CsvTable.header(file) : List.of();
        // An application may have a file of that name.
        if (!StoredFiles.resembles(header, COLUMNS)) {
            return new JsonObject().with("shown", List.of()).with("leftOut", 0);
        }
        StoredFiles.requireAll(file, header, COLUMNS);
        Map<String, WarningSpread> warnings = new LinkedHashMap<>();
        int[] triggers = {0};
        CsvTable.forEachRow(file, column -> column.matches("time_s|.*[xy]_m"), cells -> {
            Function<String, String> row = column -> cells.get(header.indexOf(column));
            WarningSpread known = warnings.get(nameOf(row));
            if (known != null) {
                known.add(row);
            } else if (begins(row) && triggers[0]++ < MOST_WARNINGS) {
                warnings.put(nameOf(row), new WarningSpread(row));
            }
        });
        Map<String, Integer> ids = new HashMap<>();
        namesById.names().stream()
                .filter(id -> id.matches("\\d{1,9}"))
                .forEach(id -> ids.put(namesById.text(id), Integer.valueOf(id)));
        List<JsonObject> shown = new ArrayList<>();
        int room = MOST_ROWS;
        for (WarningSpread warning : warnings.values()) {
            room -= warning.addressed.size() + warning.reached.size();
            if (room >= 0) {
                shown.add(warning.toJson(node -> ids.getOrDefault(node, -1)));
            }
        }
        return new JsonObject().with("shown", shown).with("leftOut", triggers[0] - shown.size());
    }

    /** Ignores the rows of other warnings. */
    public void add(Function<String, String> row) {
        String event = nameOf(row).equals(name) ? row.apply("event") : "";
        if (event.equals(WarningFile.ADDRESSED) && addressed.size() < MOST_NODES) {
            addressed.add(row.apply("node"));
        } else if (event.equals(WarningFile.REACHED) && reached.size() < MOST_NODES) {
            Stream<Double> places = decimeters(row, "x_m", "y_m", "from_x_m", "from_y_m");
            reached.add(new Reached(
                    row.apply("node"),
                    Stream.concat(Stream.of(number(row, "time_s")), places).toList()));
        }
    }

    /**
     * What it has so far. Each of those {@code reached} is a node's id, the time, its place and that of the last hop.
     *
     * @param idOf by a node's name; negative for one that is not on the map
     */
    public JsonObject toJson(ToIntFunction<String> idOf) {
        List<List<Number>> arrivals = reached.stream()
                .map(each -> Stream.<Number>concat(Stream.of(idOf.applyAsInt(each.node)), each.timeAndPlaces.stream())
                        .toList())
                .toList();
        return new JsonObject()
                .with("trigger", trigger)
                .with("addressed", addressed.stream().mapToInt(idOf).toArray())
                .with("reached", arrivals);
    }

    private static String nameOf(Function<String, String> row) {
        return row.apply("originator") + "/" + row.apply("sequence");
    }

    private static Stream<Double> decimeters(Function<String, String> row, String... columns) {
        return Stream.of(columns).map(column -> Math.rint(10 * number(row, column)));
    }

    /** A server has no place, which the page gets as null. */
    private static double number(Function<String, String> row, String column) {
        String text = row.apply(column);
        return text.isEmpty() || text.endsWith("Inf") ? Double.NaN : Double.parseDouble(text);
    }
}
