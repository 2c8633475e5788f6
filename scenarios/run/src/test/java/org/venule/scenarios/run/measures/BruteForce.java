package org.venule.scenarios.run.measures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.venule.core.event.Message;
import org.venule.core.measures.MeasureResults;
import org.venule.core.measures.MeasureSettings;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** The measures as the manual defines them, from lists of all packets and copies, pair by pair. */
final class BruteForce {
    private record Arrival(long time, CrossingRoads.Timed message, int destination) {}

    private record Spell(double fromAge, double toAge, double aware) {}

    /** By the bin's start or the square's corner, and the measure. */
    final Map<String, MeasureResults.Value> values = new TreeMap<>();

    private final WatchedRun run;
    private final MeasureSettings settings;
    private final long warmUpEnd;
    private final Map<String, List<Double>> samples = new TreeMap<>();
    private final Map<Integer, List<Spell>> spells = new TreeMap<>();

    BruteForce(WatchedRun run, MeasureSettings settings, long warmUpEnd, String... kinds) {
        this.run = run;
        this.settings = settings;
        this.warmUpEnd = warmUpEnd;
        List<WatchedRun.Noted> packets = run.valuesOf(kinds).toList();
        for (int receiver : run.births.keySet()) {
            List<Arrival> arrivals = arrivalsAt(receiver, List.of(kinds));
            for (int sender : run.births.keySet()) {
                List<Arrival> ofPair = arrivals.stream()
                        .filter(each -> each.message.origin() == sender)
                        .toList();
                packets.stream()
                        .filter(packet -> packet.node() == sender)
                        .forEach(packet -> note("inRange", sender, receiver, packet.time(), (int) packet.value(), 1));
                noteArrivals(sender, receiver, ofPair);
                run.steps.values().forEach(step -> noteSpells(step, sender, receiver, ofPair));
            }
        }
        run.valuesOf("load").filter(window -> window.time() > warmUpEnd).forEach(window -> {
            Station at =
                    WatchedRun.stationOf(run.steps.lowerEntry(window.time()).getValue(), window.node());
            sample(squareOf(at) + " busy_ratio", window.value());
        });
        samples.forEach(this::summarise);
        spells.forEach(this::summariseSpells);
    }

    /** The first decoded copy of each packet. Two that are sent at one time differ at least as objects. */
    private List<Arrival> arrivalsAt(int receiver, List<String> kinds) {
        Set<Message> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Arrival> arrivals = new ArrayList<>();
        for (WatchedRun.Copy copy : run.copies) {
            Packet packet = copy.fate().transmission().packet();
            if (copy.receiver() == receiver
                    && copy.fate().loss() == null
                    && (packet.isBroadcast() || packet.destination() == receiver)
                    && kinds.contains(packet.message().getClass().getSimpleName())
                    && seen.add(packet.message())) {
                arrivals.add(
                        new Arrival(copy.fate().time(), (CrossingRoads.Timed) packet.message(), packet.destination()));
            }
        }
        return arrivals;
    }

    private void noteArrivals(int sender, int receiver, List<Arrival> arrivals) {
        for (int i = 0; i < arrivals.size(); i++) {
            Arrival each = arrivals.get(i);
            long sentAt = each.message.sentAt();
            note("latency", sender, receiver, sentAt, each.destination, Time.toSeconds(each.time - sentAt));
            if (i > 0 && isPresent(sender, arrivals.get(i - 1).time) && isPresent(sender, each.time)) {
                double gap = Time.toSeconds(each.time - arrivals.get(i - 1).time);
                note("inter_reception", sender, receiver, sentAt, each.destination, gap);
            }
        }
    }

    private boolean isPresent(int node, long time) {
        return WatchedRun.stationOf(run.steps.floorEntry(time).getValue(), node) != null;
    }

    private void note(String what, int sender, int receiver, long sentAt, int destination, double value) {
        Snapshot step = run.steps.floorEntry(sentAt).getValue();
        double meters = WatchedRun.distance(step, sender, receiver, sentAt - step.time());
        if (Double.isNaN(meters) || sentAt < warmUpEnd || (destination >= 0 && destination != receiver)) {
            return;
        }
        if (isInArea(step, sender)) {
            sample((int) meters / 50 * 50 + " " + what, value);
        }
        if (meters < settings.cellRangeMeters() && !what.equals("inter_reception")) {
            sample(squareOf(WatchedRun.stationOf(step, sender)) + " " + what, value);
        }
    }

    private void noteSpells(Snapshot step, int sender, int receiver, List<Arrival> arrivals) {
        double meters = WatchedRun.distance(step, sender, receiver, CrossingRoads.STEP / 2);
        long from = Math.max(step.time(), warmUpEnd);
        long end = Math.min(step.time() + CrossingRoads.STEP, run.end);
        while (from < end && !Double.isNaN(meters) && isInArea(step, sender)) {
            long now = from;
            List<Arrival> before =
                    arrivals.stream().filter(each -> each.time <= now).toList();
            long to = before.size() == arrivals.size() ? end : Math.min(end, arrivals.get(before.size()).time);
            long newest = before.stream()
                    .mapToLong(each -> each.message.sentAt())
                    .max()
                    .orElse(Math.max(run.births.get(sender), run.births.get(receiver)));
            long awareUntil = before.isEmpty() ? 0 : before.get(before.size() - 1).time + settings.awarenessWindow();
            spells.computeIfAbsent((int) meters / 50 * 50, absent -> new ArrayList<>())
                    .add(new Spell(
                            Time.toSeconds(from - newest),
                            Time.toSeconds(to - newest),
                            Time.toSeconds(Math.max(0, Math.min(to, awareUntil) - from))));
            from = to;
        }
    }

    private boolean isInArea(Snapshot step, int sender) {
        Station at = WatchedRun.stationOf(step, sender);
        return settings.senderArea().isEmpty() || settings.senderArea().get(0).contains(at.x(), at.y());
    }

    private String squareOf(Station at) {
        double size = settings.cellMeters();
        return Math.floor(at.x() / size) * size + "," + Math.floor(at.y() / size) * size;
    }

    private void sample(String key, double value) {
        samples.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }

    private void summarise(String key, List<Double> all) {
        String where = key.substring(0, key.indexOf(' '));
        String what = key.substring(where.length() + 1);
        double mean = all.stream().mapToDouble(value -> value).average().orElseThrow();
        if (what.equals("inRange")) {
            int received = samples.getOrDefault(where + " latency", List.of()).size();
            put(where, "prr", (double) received / all.size(), all.size());
        } else if (what.equals("busy_ratio")) {
            put(where, what, mean, all.size());
        } else if (!where.contains(",")) {
            put(where, what + "_mean_s", mean, all.size());
            put(
                    where,
                    what + "_p99_s",
                    all.stream().sorted().toList().get((all.size() * 99 + 99) / 100 - 1),
                    all.size());
        }
    }

    private void summariseSpells(int start, List<Spell> all) {
        double seconds = secondsAbove(all, 0);
        double squares = all.stream()
                .mapToDouble(each -> each.toAge * each.toAge - each.fromAge * each.fromAge)
                .sum();
        double high = 0;
        for (double stride = 8; stride > 1e-9; stride /= 2) {
            high += secondsAbove(all, high + stride) >= seconds / 100 ? stride : 0;
        }
        put("" + start, "age_mean_s", squares / 2 / seconds, seconds);
        put("" + start, "age_p99_s", high, seconds);
        put("" + start, "awareness", all.stream().mapToDouble(Spell::aware).sum() / seconds, seconds);
    }

    private static double secondsAbove(List<Spell> all, double age) {
        double seconds = 0;
        for (Spell each : all) {
            seconds += Math.max(0, each.toAge - Math.max(age, each.fromAge));
        }
        return seconds;
    }

    private void put(String where, String measure, double value, double n) {
        values.put(where + " " + measure, new MeasureResults.Value(measure, value, n));
    }
}
