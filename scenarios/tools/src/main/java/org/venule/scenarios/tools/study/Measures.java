package org.venule.scenarios.tools.study;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.venule.core.failure.RunException;
import org.venule.scenarios.run.results.Csv;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.tools.report.MeasureTables;

/** The numbers that stand for a run in the tables. Its worker condenses them, so that collecting reads one file. */
final class Measures {
    /** @param distance the start of a bin in metres, or empty */
    record Metric(String name, String distance) {}

    /** Adding these over nodes would mean nothing. */
    private static final List<String> NO_SUM = List.of(":mean", ":stddev", ":min", ":max");

    /** A mean of the nodes' percentiles is none of anything. The summary has those of all nodes' values together. */
    private static final Pattern PERCENTILE = Pattern.compile(".*:p(1|5|50|95|99)");

    /** The metrics that the columns of the delivery by NIC become, from the fourth on. */
    private static final List<String> OUTCOMES =
            List.of("pdr", "half_duplex", "too_weak", "noise", "collision", "frame_error");

    private Measures() {}

    /** Adds them to the study's member in the summary of the run whose other files are in the folder. */
    static void condense(Path folder, JsonObject study) {
        Map<String, SummaryStatistics> scalars = new TreeMap<>();
        forEachRow(folder.resolve(ResultFolder.SCALARS), row -> {
            if (isFinite(row.get(3)) && !PERCENTILE.matcher(row.get(2)).matches()) {
                String module = Csv.plain(row.get(1));
                scalars.computeIfAbsent(
                                (module.isEmpty() ? "" : module + ".") + Csv.plain(row.get(2)),
                                name -> new SummaryStatistics())
                        .addValue(Double.parseDouble(row.get(3)));
            }
        });
        Map<String, Double> overNodes = new LinkedHashMap<>();
        scalars.forEach((name, values) -> {
            overNodes.put("mean(" + name + ")", values.getMean());
            if (NO_SUM.stream().noneMatch(name::endsWith)) {
                overNodes.put("sum(" + name + ")", values.getSum());
            }
        });
        Map<String, Double> delivery = new LinkedHashMap<>();
        forEachRow(folder.resolve(ResultFolder.DELIVERY), row -> {
            double inRange = Double.parseDouble(row.get(1));
            if (inRange > 0) {
                delivery.put(row.get(0), Double.parseDouble(row.get(2)) / inRange);
            }
        });
        study.with("scalars", overNodes)
                .with("pdr", delivery)
                .with("byNic", sharesByNic(folder))
                .with("measures", measuresByNic(folder));
    }

    /** For each NIC, outcome and distance: its share of the copies in range. */
    private static Map<String, Map<String, Map<String, Double>>> sharesByNic(Path folder) {
        Map<String, Map<String, Map<String, Double>>> shares = new LinkedHashMap<>();
        forEachRow(folder.resolve(ResultFolder.DELIVERY_BY_NIC), row -> {
            double inRange = Double.parseDouble(row.get(2));
            for (int outcome = 0; inRange > 0 && outcome < Math.min(OUTCOMES.size(), row.size() - 3); outcome++) {
                shares.computeIfAbsent(Csv.plain(row.get(0)), nic -> new LinkedHashMap<>())
                        .computeIfAbsent(OUTCOMES.get(outcome), name -> new LinkedHashMap<>())
                        .put(row.get(1), Double.parseDouble(row.get(3 + outcome)) / inRange);
            }
        });
        return shares;
    }

    /** For each NIC, measure and distance: its value. That of one kind of message is named as {@code prr[Cam]}. */
    private static Map<String, Map<String, Map<String, Double>>> measuresByNic(Path folder) {
        Map<String, Map<String, Map<String, Double>>> measures = new LinkedHashMap<>();
        for (List<List<String>> table : MeasureTables.in(folder)) {
            List<String> header = table.get(0);
            for (List<String> row : table.subList(1, table.size())) {
                UnaryOperator<String> field = column -> row.get(header.indexOf(column));
                String kind = header.contains("message") ? "[" + field.apply("message") + "]" : "";
                if (isFinite(field.apply("value"))) {
                    measures.computeIfAbsent(field.apply("nic"), nic -> new LinkedHashMap<>())
                            .computeIfAbsent(field.apply("measure") + kind, name -> new LinkedHashMap<>())
                            .put(field.apply("distance_m"), Double.parseDouble(field.apply("value")));
                }
            }
        }
        return measures;
    }

    private static boolean isFinite(String number) {
        return !number.isEmpty() && !number.endsWith("Inf") && !number.equals("NaN");
    }

    static Map<Metric, Double> of(JsonObject summary) {
        Map<Metric, Double> values = new LinkedHashMap<>();
        for (String name : List.of("nodes", "simulatedSeconds")) {
            values.put(new Metric(name, ""), summary.number(name));
        }
        JsonObject study = summary.object(RunFolder.MEMBER);
        addAll(summary.object("totals"), "", "", values);
        addAll(study.object("scalars"), "", "", values);
        addByDistance("pdr", study.object("pdr"), values);
        JsonObject nics = summary.object("nics");
        List<String> radios = study.object("byNic").names();
        List<String> main = radios.isEmpty() ? nics.names() : radios;
        Set<String> names = new LinkedHashSet<>(radios);
        names.addAll(nics.names());
        names.addAll(study.object("measures").names());
        for (String nic : names) {
            // The only radio needs no name, also beside wires.
            String suffix = nic.isEmpty() || main.equals(List.of(nic)) ? "" : "(" + nic + ")";
            JsonObject shares = study.object("byNic").object(nic);
            shares.names().forEach(name -> addByDistance(name + suffix, shares.object(name), values));
            addOfNic(nics.object(nic), suffix, values);
            JsonObject measures = study.object("measures").object(nic);
            measures.names().forEach(name -> addByDistance(name + suffix, measures.object(name), values));
        }
        addSeries(summary.object("series"), "", values);
        for (String name : List.of("teleports", "collidingVehicles")) {
            add("sumo." + name, summary.object("sumo").number(name), values);
        }
        return values;
    }

    private static void addOfNic(JsonObject nic, String suffix, Map<Metric, Double> values) {
        addAll(nic.object("means"), "", suffix, values);
        addSeries(nic.object("series"), suffix, values);
        addAll(nic.object("packets"), "packets.", suffix, values);
        addAll(nic.object("copies"), "copies.", suffix, values);
        if (Double.isFinite(nic.number("range90Meters"))) {
            add("range90Meters" + suffix, nic.number("range90Meters"), values);
            add("range90IsLowerBound" + suffix, nic.isTrue("range90IsLowerBound") ? 1 : 0, values);
        }
    }

    private static void addSeries(JsonObject series, String suffix, Map<Metric, Double> values) {
        series.names().forEach(name -> addAll(series.object(name), name + ":", suffix, values));
    }

    private static void addAll(JsonObject numbers, String prefix, String suffix, Map<Metric, Double> values) {
        numbers.names().forEach(name -> add(prefix + name + suffix, numbers.number(name), values));
    }

    /** What a run does not have is no number. */
    private static void add(String name, double value, Map<Metric, Double> values) {
        if (!Double.isNaN(value)) {
            values.put(new Metric(name, ""), value);
        }
    }

    private static void addByDistance(String name, JsonObject shares, Map<Metric, Double> values) {
        shares.names().forEach(distance -> values.put(new Metric(name, distance), shares.number(distance)));
    }

    /** A run that has failed may lack the file. */
    private static void forEachRow(Path file, Consumer<CSVRecord> action) {
        if (Files.exists(file)) {
            try (Reader text = Files.newBufferedReader(file);
                    CSVParser rows = CSVFormat.RFC4180.parse(text)) {
                rows.stream().skip(1).forEach(action);
            } catch (IOException e) {
                throw new RunException(file + " could not be read: " + e);
            }
        }
    }
}
