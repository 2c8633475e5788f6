package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.nic.Loss;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.medium.Fate;
import org.venule.scenarios.tools.link.CellularLog.Attachment;
import org.venule.scenarios.tools.link.CellularLog.Event;
import org.venule.scenarios.tools.link.CellularLog.Member;

/**
 * Prints the way of one packet through the cellular network: where its time went, and where it was lost.
 *
 * @param events those of the packet in its uplink and at the receiver, in the order of their times
 */
record CellularFate(CellularLog log, Member receiver, List<Event> events, PrintWriter out) {
    /** The packet that is under way nearest to a time. Of several, a lost one comes first, and then the slowest. */
    static CellularFate nearest(
            CellularLog log, long time, long reach, Member receiver, @Nullable Member sender, PrintWriter out) {
        Map<List<Long>, List<Event>> byPacket = log.events().stream()
                .filter(event -> event.fate() == null || !event.node().isTerminal() || event.node() == receiver)
                .filter(event -> sender == null
                        ? event.transmission().sender() != receiver.address()
                        : event.transmission().sender() == sender.address())
                .collect(Collectors.groupingBy(
                        event -> List.of(
                                (long) event.transmission().sender(),
                                event.transmission().packetNumber()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        boolean isServer = !receiver.isTerminal() && log.siteOf(receiver).isEmpty();
        return byPacket.values().stream()
                .filter(own -> sender != null || isServer || own.stream().anyMatch(event -> event.node() == receiver))
                .map(own -> new CellularFate(log, receiver, own, out))
                .filter(fate -> fate.distanceFrom(time) <= reach)
                .min(Comparator.comparingLong((CellularFate fate) -> fate.distanceFrom(time))
                        .thenComparing(fate -> Math.abs(fate.last().time() - time) > Time.MICROSECOND / 2)
                        .thenComparing(fate -> !fate.last().isLoss())
                        .thenComparingLong(fate -> fate.start() - fate.last().time()))
                .orElseThrow(() -> new InputException(
                        "--time",
                        "within a second of " + Time.format(time) + " s, no packet"
                                + (sender == null ? "" : " of " + sender.name().name())
                                + " was on the air of a cell for "
                                + receiver.name().name(),
                        "Choose another time, or name a --sender. A packet that a queue drops is never sent."));
    }

    private long start() {
        return events.get(0).transmission().queuedAt();
    }

    private Event last() {
        return events.get(events.size() - 1);
    }

    /** Times are printed to a microsecond. */
    private long distanceFrom(long time) {
        return Math.max(0, Math.max(start() - time, time - last().time()) - Time.MICROSECOND);
    }

    void print() {
        Transmission first = events.get(0).transmission();
        Member origin = log.memberAt(first.sender());
        line(
                "Packet %d of %s, of %d bits, on its way to %s:%n",
                first.packetNumber(),
                origin.name().label(),
                first.packet().bits(),
                receiver.name().label());
        line(
                "%.6f s %13s  The NIC of %s gets it.",
                Time.toSeconds(start()), "", origin.name().name());
        long before = start();
        for (Event event : events) {
            before = printSteps(event, before);
        }
        line("");
        printVerdict();
        for (Member member : Stream.of(origin, receiver).distinct().toList()) {
            printChanges(member);
        }
        for (Member member : Stream.of(origin, receiver).distinct().toList()) {
            log.attachmentOf(
                            member,
                            member == origin
                                    ? first.start()
                                    : last().transmission().start())
                    .ifPresent(at -> {
                        line("");
                        new SectorBudgets(log, out).print(member, at, null);
                    });
        }
    }

    /** Returns the time of the last. */
    private long printSteps(Event event, long before) {
        Fate fate = event.fate();
        if (fate == null) {
            return step(before, event.time(), "It goes on air, after the wait for a grant and a slot of the uplink.");
        }
        SidelinkSlot slot = Objects.requireNonNull(event.transmission().sidelink());
        long since = event.node().isTerminal()
                ? step(
                        before,
                        event.transmission().start(),
                        "Its last block goes on air, after the wires and the wait in the cell"
                                + (slot.repetition() > 0 ? ", and the tries that failed." : "."))
                : before;
        return step(
                since,
                event.time(),
                String.format(
                        Locale.ROOT,
                        "%s %s at try %d: MCS %d on %d blocks, %.2f dBm%s.",
                        event.node().name().name(),
                        event.isLoss() ? "gives it up" : "decodes it",
                        slot.repetition() + 1,
                        slot.mcs(),
                        slot.subchannels(),
                        Decibels.ofFactor(fate.powerMw()),
                        event.isLoss()
                                ? ""
                                : String.format(Locale.ROOT, ", SINR %.2f dB", Decibels.ofFactor(fate.sinr()))));
    }

    private long step(long before, long time, String text) {
        line("%.6f s %+10.3f ms  %s", Time.toSeconds(time), 1e3 * Time.toSeconds(time - before), text);
        return time;
    }

    private void printVerdict() {
        Fate fate = last().fate();
        double millis = 1e3 * Time.toSeconds(last().time() - start());
        if (fate == null) {
            line("No cell has decoded or given up all of it: it met a handover, its delay budget or the end.");
        } else if (fate.loss() != null) {
            line(
                    "Lost in the %s, %s.",
                    last().node().isTerminal() ? "downlink" : "uplink",
                    fate.loss() == Loss.INTERFERENCE
                            ? "to the interference of other cells: alone it would have been decoded"
                            : "to noise: a block would have failed even without interference");
        } else if (last().node() == receiver) {
            line("Received after %.3f ms.", millis);
        } else if (receiver.isTerminal()) {
            line(
                    "It came up in %.3f ms, and no block settled it at %s.",
                    millis, receiver.name().name());
            line("Either it was not sent on to that node, or a wire, a queue or a handover lost it.");
        } else {
            line(
                    "It came up at %s in %.3f ms. From there it takes the wires.",
                    last().node().name().name(), millis);
        }
    }

    /** Cells are noted at mobility steps. */
    private void printChanges(Member member) {
        List<Attachment> steps = log.attachmentsOf(member, start(), last().time());
        for (int step = 1; step < steps.size(); step++) {
            Attachment before = steps.get(step - 1);
            Attachment after = steps.get(step);
            if (!Objects.equals(before.cell(), after.cell())) {
                line(
                        "Between %s s and %s s, %s changed from %s to %s. A new cell costs an interruption of %s s.",
                        Time.format(before.time()),
                        Time.format(after.time()),
                        member.name().name(),
                        cellOf(before),
                        cellOf(after),
                        Time.format(log.view().settings().cellChange().interruption()));
            }
        }
    }

    private static String cellOf(Attachment at) {
        return at.cell() == null ? "no cell" : at.cell().name();
    }

    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
