package org.venule.scenarios.config.cellular;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.mobility.network.Georeference;
import org.venule.mobility.network.NetworkLocation;
import org.venule.scenarios.config.keys.Sheet;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.language.ini.Setting;

/** A CSV file with a row for each site, and with named columns in any order. An empty cell leaves a key's value. */
final class SiteFile {
    private static final String FORMAT = "Write the line x_m,y_m or longitude,latitude, and below it one site a line.";

    private static final Column X = new Column("x", -1e8, 1e8, "metres", "x", "x_m");
    private static final Column Y = new Column("y", -1e8, 1e8, "metres", "y", "y_m");
    private static final Column LONGITUDE =
            new Column("longitude", -180, 180, "degrees east", "longitude", "longitude_deg", "lon", "long", "lng");
    private static final Column LATITUDE =
            new Column("latitude", -90, 90, "degrees north", "latitude", "latitude_deg", "lat");
    private static final Column SECTORS = new Column("sectors", 0, 6, "a whole number", "sectors");
    private static final List<Column> OF_KEYS = List.of(
            SECTORS,
            new Column("height", 2, 500, "metres", "height_m", "height"),
            new Column("azimuth", -360, 360, "degrees", "azimuth_deg", "azimuth"),
            new Column("tilt", -90, 90, "degrees", "tilt_deg", "tilt"),
            new Column("cellPower", -10, 70, "dBm", "power_dbm"));

    /** Columns that only tell people which site a row is. */
    private static final List<String> LABELS = List.of("", "id", "name", "site");

    private static final Pattern SUMS = Pattern.compile("(?i)(grand )?total:?|sum:?");

    private final Sheet.Row header;
    private final List<String> names;
    private final List<String> unread;

    private record Column(String key, double least, double greatest, String unit, List<String> names) {
        Column(String key, double least, double greatest, String unit, String... names) {
            this(key, least, greatest, unit, List.of(names));
        }

        String remedy() {
            return "Give " + unit + " for the " + key + ", from " + (long) least + " to " + (long) greatest + ".";
        }
    }

    private SiteFile(Sheet.Row header) {
        this.header = header;
        names = header.names();
        unread = new ArrayList<>(names);
        unread.removeAll(LABELS);
    }

    /** @param roadNetworks finds SUMO's network, if the file is in degrees */
    static List<SitePlace> read(Setting file, Supplier<List<Path>> roadNetworks, Warnings warnings) {
        List<String> anchors = new ArrayList<>(X.names);
        anchors.addAll(LONGITUDE.names);
        List<Sheet.Row> rows = Sheet.read(file, anchors, FORMAT);
        if (rows.isEmpty()) {
            throw file.refuse("this file is empty", FORMAT);
        }
        SiteFile columns = new SiteFile(rows.get(0));
        boolean isInMeters = columns.find(X) >= 0 && columns.find(Y) >= 0;
        if (!isInMeters && (columns.find(LONGITUDE) < 0 || columns.find(LATITUDE) < 0)) {
            throw new InputException(rows.get(0).where(), "this line names no columns for the sites' places", FORMAT);
        } else if (rows.size() == 1) {
            throw file.refuse("this file has no site", FORMAT);
        }
        Georeference map = isInMeters ? null : projection(file, roadNetworks.get());
        List<SitePlace> places =
                rows.stream().skip(1).map(row -> columns.placeOf(row, map)).toList();
        if (!columns.unread.isEmpty()) {
            warnings.add(
                    rows.get(0).where(),
                    "these columns have no effect: " + String.join(", ", columns.unread)
                            + ". Beside the place, those that do are sectors, height_m, azimuth_deg, tilt_deg and"
                            + " power_dbm.");
        }
        return places;
    }

    private static Georeference projection(Setting file, List<Path> networks) {
        String remedy = "Give the sites as x_m and y_m, or name a SUMO configuration whose network has a projection.";
        return networks.stream()
                .flatMap(network -> NetworkLocation.read(network).projection(remedy).stream())
                .findFirst()
                .orElseThrow(() ->
                        file.refuse("its sites are in degrees, and the roads have no place on the globe", remedy));
    }

    /** Negative if the file does not have it. */
    private int find(Column column) {
        int[] found = IntStream.range(0, names.size())
                .filter(each -> column.names.contains(names.get(each)))
                .toArray();
        if (found.length > 1) {
            throw new InputException(header.where(), "two columns give the " + column.key, "Remove one of them.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private double number(Sheet.Row row, Column column) {
        return row.number(find(column), column.least, column.greatest, column.remedy());
    }

    private SitePlace placeOf(Sheet.Row row, @Nullable Georeference map) {
        row.requireCells(names.size(), FORMAT);
        if (SUMS.matcher(row.cell(0)).matches()) {
            throw new InputException(row.where(), "this line looks like a sum", "Remove it, or rename the site.");
        }
        Map<String, Double> given = new HashMap<>();
        for (Column column : OF_KEYS) {
            unread.removeAll(column.names);
            if (find(column) >= 0 && !row.cell(find(column)).isEmpty()) {
                given.put(column.key, number(row, column));
            }
        }
        if (given.getOrDefault(SECTORS.key, 0.0) % 1 != 0) {
            throw new InputException(row.where(), row.cell(find(SECTORS)) + " is no count", SECTORS.remedy());
        }
        List<Column> ofPlace = map == null ? List.of(X, Y) : List.of(LONGITUDE, LATITUDE);
        ofPlace.forEach(column -> unread.removeAll(column.names));
        double east = number(row, ofPlace.get(0));
        double north = number(row, ofPlace.get(1));
        try {
            Georeference.Point place = map == null ? new Georeference.Point(east, north) : map.toMap(east, north);
            return new SitePlace(place.x(), place.y(), given);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    row.where(),
                    "the map cannot show this place",
                    "Check that longitude and latitude are not swapped.");
        }
    }
}
