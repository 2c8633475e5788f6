package org.venule.core.geonet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venule.core.app.Node.Position;
import org.venule.core.event.Message;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;

/**
 * Holds the forwarding against Vanetza's router on random topologies, frame by frame. Its argument is the program of
 * {@code scripts/vanetza-probe/router.cc}, and its status is 1 if any case differs. It runs outside CI.
 * Frames must agree in sender, next hop, hops left, lifetime, length and time. That takes these allowances:
 *
 * <ul>
 *   <li>There is no jitter, and Vanetza's limit on a source's data rate is off.
 *   <li>Where duplicates are detected, Vanetza has its fading counter, and its source is kept from hearing its own
 *       packet, which it would forward again.
 *   <li>Single-hop packets come in pairs, since Vanetza retries a carried packet before it notes a new neighbour.
 *   <li>Advanced forwarding, and contention outside the area, are compared without duplicate detection, which Vanetza
 *       lacks there.
 *   <li>For advanced forwarding, Vanetza needs one more line: it does not reschedule its timer when a restarted wait
 *       ends earlier.
 * </ul>
 */
final class VanetzaCheck {
    private static final int TOPOLOGIES = 25;
    private static final int NODES = 12;

    /** Vanetza has whole microseconds and places of about a centimetre, which is a microsecond of contention. */
    private static final long TOLERANCE_MICROS = 20;

    private static final List<Algorithms> ALGORITHMS = List.of(
            new Algorithms("simple", "greedy", true),
            new Algorithms("cbf", "greedy", true),
            new Algorithms("cbf", "greedy", false),
            new Algorithms("cbf", "cbf", false),
            new Algorithms("advanced", "greedy", false));

    private record Algorithms(String area, String nonArea, boolean detectsDuplicates) {}

    private enum Traffic {
        WITHIN_AREA,
        TOWARDS_AREA,
        CARRIED,
        TOPOLOGICAL
    }

    private record Note() implements Message {}

    private record Event(long micros, String text) {}

    private final IdealNetwork network = new IdealNetwork();
    private final StringBuilder script = new StringBuilder();

    /** Runs a case here, and writes it down for Vanetza. */
    private VanetzaCheck(Algorithms algorithms, Traffic traffic, Random random) {
        int hopLimit = random.nextInt(3, 11);
        network.with("beacons", false)
                .with("areaForwarding", algorithms.area)
                .with("nonAreaForwarding", algorithms.nonArea)
                .with("cbfDetectsDuplicates", algorithms.detectsDuplicates)
                .with("hopLimit", hopLimit);
        write(algorithms.area, algorithms.nonArea, algorithms.detectsDuplicates ? 1 : 0, hopLimit);
        for (int i = 0; i < NODES; i++) {
            double x = i == 0 && traffic == Traffic.CARRIED ? -600 : 150 * i + random.nextDouble(150);
            Position place = network.add(x, random.nextDouble(-200, 200)).position();
            write("place", i, place.x(), place.y());
        }
        greetAll();
        IdealNode source = network.nodes.get(traffic == Traffic.WITHIN_AREA ? NODES / 3 : 0);
        if (traffic == Traffic.TOPOLOGICAL) {
            GeoRequest.withinHops(hopLimit).send(source, Packet.of(new Note(), 800));
            write("topological", 0);
        } else {
            sendToArea(source, traffic, random);
        }
        run(2 * Time.SECOND);
        if (traffic == Traffic.CARRIED) {
            source.moveTo(50, 0);
            write("place", 0, 50, 0);
            greetAll();
            run(2 * Time.SECOND);
        }
    }

    public static void main(String[] arguments) throws IOException {
        int differing = 0;
        for (Algorithms algorithms : ALGORITHMS) {
            for (Traffic traffic : Traffic.values()) {
                // These algorithms play no part in a topological broadcast.
                if (traffic == Traffic.TOPOLOGICAL && !algorithms.area.equals("simple")) {
                    continue;
                }
                int same = 0;
                int frames = 0;
                for (int seed = 0; seed < TOPOLOGIES; seed++) {
                    VanetzaCheck check = new VanetzaCheck(algorithms, traffic, new Random(seed));
                    same += check.agreesWith(arguments[0]) ? 1 : 0;
                    frames += check.ours().stream()
                            .filter(event -> event.text.contains("sends"))
                            .count();
                }
                System.out.printf(
                        "%s %s: %d of %d the same, %d frames%n", algorithms, traffic, same, TOPOLOGIES, frames);
                differing += TOPOLOGIES - same;
            }
        }
        System.exit(differing == 0 ? 0 : 1);
    }

    private void sendToArea(IdealNode source, Traffic traffic, Random random) {
        GeoArea.Shape shape = GeoArea.Shape.values()[random.nextInt(3)];
        boolean isFar = traffic == Traffic.TOWARDS_AREA || traffic == Traffic.CARRIED && random.nextBoolean();
        int a = isFar ? random.nextInt(200, 500) : random.nextInt(600, 1200);
        int b = shape == GeoArea.Shape.CIRCLE ? a : random.nextInt(150, a);
        int azimuth = random.nextInt(70, 111);
        Position centre = new Position(isFar ? 1400 : 600, 0);
        GeoRequest.toArea(new GeoArea(shape, centre, a, b, Math.toRadians(90 - azimuth)))
                .withStoreAndCarry(traffic == Traffic.CARRIED)
                .send(source, Packet.of(new Note(), 800));
        write("area", source.address(), shape, centre.x(), 0, a, b, azimuth, traffic == Traffic.CARRIED ? 1 : 0);
    }

    /** Each node sends twice, since Vanetza tries a carried packet before it notes the sender of what has come. */
    private void greetAll() {
        for (IdealNode node : network.nodes) {
            run(200 * Time.MILLISECOND);
            for (int i = 0; i < 2; i++) {
                GeoRequest.singleHop().send(node, Packet.of(new Note(), 800));
                write("single", node.address());
            }
        }
        run(200 * Time.MILLISECOND);
    }

    private void run(long duration) {
        network.runFor(duration);
        write("run", duration / Time.MICROSECOND);
    }

    private void write(Object... words) {
        script.append(Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
    }

    private List<Event> ours() {
        List<Event> events = new ArrayList<>();
        for (Transmission frame : network.frames) {
            GeoHeader header = GeoHeader.of(frame.packet()).orElseThrow();
            if (header.transport().isForwarded()) {
                String text = String.format(
                        "node %d sends to %d hops %d lifetime %d bytes %d",
                        frame.sender(),
                        frame.packet().destination(),
                        header.remainingHops(),
                        header.lifetime() / Time.MILLISECOND,
                        frame.packet().bits() / Byte.SIZE - RawFrame.OVERHEAD_BYTES);
                events.add(new Event(frame.start() / Time.MICROSECOND, text));
            }
        }
        for (IdealNode node : network.nodes) {
            node.delivered.stream()
                    .filter(each -> GeoHeader.of(each.packet())
                            .orElseThrow()
                            .transport()
                            .isForwarded())
                    .forEach(each -> events.add(
                            new Event(each.time() / Time.MICROSECOND, "node " + node.address() + " delivers")));
        }
        return events;
    }

    private List<Event> theirs(String program) throws IOException {
        Process process = new ProcessBuilder(program)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer input = process.outputWriter()) {
            input.append(script);
        }
        try (BufferedReader output = process.inputReader()) {
            return output.lines()
                    .map(line -> line.split(" ", 2))
                    .map(parts -> new Event(Long.parseLong(parts[0]), parts[1]))
                    .collect(Collectors.toList());
        }
    }

    private boolean agreesWith(String program) throws IOException {
        List<Event> ours = ours();
        List<Event> theirs = theirs(program);
        for (Event own : List.copyOf(ours)) {
            theirs.stream()
                    .filter(other ->
                            other.text.equals(own.text) && Math.abs(other.micros - own.micros) <= TOLERANCE_MICROS)
                    .findFirst()
                    .ifPresent(other -> {
                        ours.remove(own);
                        theirs.remove(other);
                    });
        }
        if (!ours.isEmpty() || !theirs.isEmpty()) {
            System.out.println(script + "only here: " + ours + "\nonly in Vanetza: " + theirs);
        }
        return ours.isEmpty() && theirs.isEmpty();
    }
}
