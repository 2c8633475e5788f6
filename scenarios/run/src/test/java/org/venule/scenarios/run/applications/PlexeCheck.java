package org.venule.scenarios.run.applications;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.venule.core.units.Time;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.run.fixtures.ObservedRun;

/**
 * Holds each speed and gap against Plexe's, on the road and with the vehicle type of its example. The arguments are
 * Plexe's folder {@code examples/platooning}, in which the runs 0 to 3 of {@code SinusoidalNoGui} have been made, and
 * a folder for Venule's scenario. Its status is 1 if any value differs by more than 5%. It runs outside CI.
 */
final class PlexeCheck {
    private static final double TOLERANCE = 0.05;
    private static final int CARS = 8;
    private static final double SPEED = 100 / 3.6;
    private static final double LENGTH_METERS = 4;

    /** Plexe's cars enter at 1 s, and it records them every 0.1 s from 1.11 s to the end at 60 s. */
    private static final int SAMPLES = 589;

    private record Case(String file, String controller, double headwaySeconds, double gapMeters) {}

    private PlexeCheck() {}

    public static void main(String[] arguments) throws IOException {
        Path example = Path.of(arguments[0]).toAbsolutePath();
        Path folder = Files.createDirectories(Path.of(arguments[1]).toAbsolutePath());
        boolean agrees = true;
        for (Case each : List.of(
                new Case("Sinusoidal_0_0.3_0.vec", "acc", 0.3, 2 + 0.3 * SPEED),
                new Case("Sinusoidal_0_1.2_0.vec", "acc", 1.2, 2 + 1.2 * SPEED),
                new Case("Sinusoidal_1_0.1_0.vec", "cacc", 0.1, 5),
                new Case("Sinusoidal_2_0.1_0.vec", "ploeg", 0.1, 2 + 0.5 * SPEED))) {
            Map<String, NavigableMap<Long, Double>> theirs = read(example.resolve("results/" + each.file));
            ObservedRun ours = run(example, folder, each);
            double speeds = 0;
            double gaps = 0;
            for (int car = 0; car < CARS; car++) {
                String module = "node[" + car + "].appl.";
                speeds = Math.max(speeds, difference(theirs, module + "speed", ours, module + "speed_mps"));
                gaps = car == 0 ? 0 : Math.max(gaps, difference(theirs, module + "distance", ours, module + "gap_m"));
            }
            System.out.printf(
                    Locale.ROOT, "%s: speeds within %.2f%%, gaps within %.2f%%%n", each.file, 100 * speeds, 100 * gaps);
            agrees &= speeds <= TOLERANCE && gaps <= TOLERANCE;
        }
        System.exit(agrees ? 0 : 1);
    }

    private static ObservedRun run(Path example, Path folder, Case each) throws IOException {
        StringBuilder routes = new StringBuilder("<routes>");
        for (int car = 0; car < CARS; car++) {
            routes.append("<vehicle id='car" + car + "' type='vtypeauto' route='platoon_route' depart='1' departSpeed='"
                    + SPEED + "' departPos='" + (300 - car * (LENGTH_METERS + each.gapMeters)) + "'/>");
        }
        Files.writeString(folder.resolve("cars.rou.xml"), routes + "</routes>");
        Path config = Files.writeString(folder.resolve("plexe.sumocfg"), """
                <configuration>
                    <net-file value="%1$s/sumocfg/freeway.net.xml"/>
                    <route-files value="%1$s/sumocfg/freeway.rou.xml,cars.rou.xml"/>
                    <step-length value="0.01"/>
                    <step-method.ballistic value="true"/>
                </configuration>
                """.formatted(example));
        return ObservedRun.of(
                "platoon",
                "*.manager.configFile = " + Entry.quote(config.toString()),
                "**.platoonController = " + Entry.quote(each.controller),
                "**.accHeadway = " + each.headwaySeconds + "s");
    }

    /** The greatest, as a share of Plexe's value. Venule's are interpolated to the times of Plexe's. */
    private static double difference(
            Map<String, NavigableMap<Long, Double>> theirs, String theirName, ObservedRun ours, String ourName) {
        NavigableMap<Long, Double> reference = Objects.requireNonNull(theirs.get(theirName), theirName);
        NavigableMap<Long, Double> values = Objects.requireNonNull(ours.vectors.get(ourName), ourName);
        if (reference.size() < SAMPLES) {
            throw new IllegalStateException("Plexe's run has ended early: " + theirName);
        }
        double greatest = 0;
        for (Map.Entry<Long, Double> sample : reference.entrySet()) {
            Map.Entry<Long, Double> before = Objects.requireNonNull(values.floorEntry(sample.getKey()));
            Map.Entry<Long, Double> after = Objects.requireNonNull(values.higherEntry(sample.getKey()));
            double share = (double) (sample.getKey() - before.getKey()) / (after.getKey() - before.getKey());
            double value = before.getValue() + share * (after.getValue() - before.getValue());
            greatest = Math.max(greatest, Math.abs(value / sample.getValue() - 1));
        }
        return greatest;
    }

    private static Map<String, NavigableMap<Long, Double>> read(Path file) throws IOException {
        Map<String, NavigableMap<Long, Double>> byName = new HashMap<>();
        Map<String, NavigableMap<Long, Double>> byNumber = new HashMap<>();
        for (String line : Files.readAllLines(file)) {
            String[] words = line.split("\\s+");
            if (words[0].equals("vector")) {
                byNumber.put(words[1], new TreeMap<>());
                byName.put(words[2].replaceFirst("^\\w+\\.", "") + "." + words[3], byNumber.get(words[1]));
            } else if (byNumber.containsKey(words[0])) {
                byNumber.get(words[0]).put(Time.ofSeconds(Double.parseDouble(words[2])), Double.parseDouble(words[3]));
            }
        }
        return byName;
    }
}
