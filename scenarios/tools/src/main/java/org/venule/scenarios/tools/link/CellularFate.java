package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Packet;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.Fate;
import org.venule.scenarios.tools.link.CellularLog.Attachment;
import org.venule.scenarios.tools.link.CellularLog.Member;
import org.venule.scenarios.tools.link.CopyWay.Booked;
import org.venule.scenarios.tools.link.CopyWay.Event;
import org.venule.scenarios.tools.link.CopyWay.Heard;

/** Prints the way of one packet through the cellular network: where its time went, and where and why it ended. */
record CellularFate(CellularLog log, Member receiver, CopyWay way, PrintWriter out) {
    /**
     * The packet that is under way nearest to a time. Of several, one that ends or begins just then comes first, then a
     * lost one, and then the slowest.
     */
    static CellularFate nearest(
            CellularLog log,
            WayLog ways,
            long time,
            long reach,
            Member receiver,
            @Nullable Member sender,
            PrintWriter out) {
        List<Member> otherServers =
                log.servers().stream().filter(server -> server != receiver).toList();
        return ways.all().stream()
                .filter(way -> sender == null || way.meets(sender))
                .map(way -> new CellularFate(log, receiver, way, out))
                .filter(fate -> fate.distanceFrom(time) <= reach && fate.mayBeMeant(sender, otherServers))
                .min(Comparator.comparingLong((CellularFate fate) -> fate.distanceFrom(time))
                        .thenComparing(fate -> Math.abs(fate.way.lastTime() - time) > Time.MICROSECOND / 2)
                        .thenComparing(fate -> Math.abs(fate.way.startTime() - time) > Time.MICROSECOND / 2)
                        .thenComparing(fate -> fate.way.copy.recipient() != receiver.address())
                        .thenComparing(fate -> !fate.isLost())
                        .thenComparingLong(fate -> fate.way.startTime() - fate.way.lastTime()))
                .orElseThrow(() -> new InputException(
                        "--time",
                        "within a second of " + Time.format(time) + " s, no packet"
                                + (sender == null ? "" : " of " + sender.name().name())
                                + " was in the cellular network for "
                                + receiver.name().name(),
                        "Choose another time, or name a --sender."));
    }

    /** A terminal's broadcast is for whichever server gets it, and what a server gets it might send on. */
    private boolean mayBeMeant(@Nullable Member sender, List<Member> otherServers) {
        boolean isOfSender = sender != null && sender.address() == way.copy.origin();
        int recipient = way.copy.recipient();
        if (recipient == receiver.address()) {
            return true;
        } else if (receiver.isTerminal()) {
            return isOfSender
                    && !way.isSentOn
                    && sender != receiver
                    && (recipient == Packet.BROADCAST
                            || otherServers.stream().anyMatch(server -> server.address() == recipient));
        } else if (log.isServer(receiver)) {
            return recipient == Packet.BROADCAST && otherServers.stream().noneMatch(way::meets);
        }
        return isOfSender || way.meets(receiver);
    }

    private boolean isLost() {
        return way.end != null && way.end.entry().step() != CopyStep.DELIVERED;
    }

    /** Times are printed to a microsecond. */
    private long distanceFrom(long time) {
        long since = way.end == null ? 0 : time - way.lastTime();
        return Math.max(0, Math.max(way.startTime() - time, since) - Time.MICROSECOND);
    }

    void print() {
        Member origin = log.memberAt(way.copy.origin());
        line(
                "Packet %d of %s, of %d bits, on its way to %s:%n",
                way.copy.number(),
                origin.name().label(),
                way.copy.packet().bits(),
                receiver.name().label());
        line(
                "%.6f s %13s  The NIC of %s gets it.",
                Time.toSeconds(way.startTime()), "", origin.name().name());
        long before = way.startTime();
        for (Event event : way.allEvents().skip(1).toList()) {
            before = printSteps(event, before);
        }
        line("");
        printVerdict();
        List<Member> ends = Stream.of(origin, receiver).distinct().toList();
        ends.forEach(this::printChanges);
        for (Member member : ends) {
            log.attachmentOf(member, timeOnAir(member)).ifPresent(at -> {
                line("");
                new SectorBudgets(log, out).print(member, at, null);
            });
        }
    }

    /** When a terminal has sent it or been sent it. If it has not, when it was to. */
    private long timeOnAir(Member terminal) {
        return way.allEvents()
                .filter(event -> event.node() == terminal && !(event instanceof Booked))
                .map(event -> event instanceof Heard heard
                        ? heard.fate().transmission().start()
                        : event.time())
                .findFirst()
                .orElse(terminal == receiver ? way.lastTime() : way.startTime());
    }

    /** Returns the time of the last. The verdict has the end, and a terminal receives what it decodes. */
    private long printSteps(Event event, long before) {
        if (event instanceof Heard heard) {
            return printLink(heard, before);
        } else if (event instanceof Booked booked) {
            boolean isSaid =
                    booked.entry().step() == CopyStep.DELIVERED ? event.node().isTerminal() : event == way.end;
            return isSaid ? before : step(before, event.time(), wordsOf(booked) + ".");
        }
        return step(before, event.time(), "It goes on air, after the wait for a grant and a slot of the uplink.");
    }

    private String wordsOf(Booked booked) {
        Ledger.Entry entry = booked.entry();
        int other = entry.peer() == Ledger.NO_PEER ? entry.copy().recipient() : entry.peer();
        return CopyWords.of(entry.step(), booked.node().name().name(), log.nameOf(other));
    }

    private long printLink(Heard heard, long before) {
        Fate fate = heard.fate();
        SidelinkSlot slot = Objects.requireNonNull(fate.transmission().sidelink());
        long since = heard.node().isTerminal()
                ? step(
                        before,
                        fate.transmission().start(),
                        "Its last block goes on air, after the wait in the cell"
                                + (slot.repetition() > 0 ? " and the tries that failed." : "."))
                : before;
        return step(
                since,
                fate.time(),
                String.format(
                        Locale.ROOT,
                        "%s %s at try %d: MCS %d on %d blocks, %.2f dBm%s.",
                        heard.node().name().name(),
                        fate.loss() != null ? "gives it up" : "decodes it",
                        slot.repetition() + 1,
                        slot.mcs(),
                        slot.subchannels(),
                        Decibels.ofFactor(fate.powerMw()),
                        fate.loss() != null
                                ? ""
                                : String.format(Locale.ROOT, ", SINR %.2f dB", Decibels.ofFactor(fate.sinr()))));
    }

    private long step(long before, long time, String text) {
        line("%.6f s %+10.3f ms  %s", Time.toSeconds(time), 1e3 * Time.toSeconds(time - before), text);
        return time;
    }

    private void printVerdict() {
        Booked end = way.end;
        if (end == null) {
            line("It was still under way when the repetition of the run ended.");
            return;
        }
        String node = end.node().name().name();
        double millis = 1e3 * Time.toSeconds(end.time() - way.startTime());
        if (isLost()) {
            line("Lost at %s at %.6f s, after %.3f ms: %s.", node, Time.toSeconds(end.time()), millis, wordsOf(end));
            way.events.forEach(this::printCauseOnAir);
            line("The books count it in %s.", Objects.requireNonNull(end.entry().step().fate).scalar);
        } else if (end.node() == receiver) {
            line("Received after %.3f ms.", millis);
        } else if (receiver.isTerminal()) {
            line(
                    "%s received it after %.3f ms, and did not send it on to %s.",
                    node, millis, receiver.name().name());
        } else {
            line("Received by %s after %.3f ms.", node, millis);
        }
    }

    private void printCauseOnAir(Event event) {
        if (event instanceof Heard heard && heard.fate().loss() != null) {
            line(
                    heard.fate().loss() == Loss.INTERFERENCE
                            ? "The cause is interference: alone the block would have been decoded."
                            : "The cause is noise: the block would have failed even without interference.");
        }
    }

    /** Cells are noted at mobility steps. */
    private void printChanges(Member member) {
        List<Attachment> steps = log.attachmentsOf(member, way.startTime(), way.lastTime());
        for (int step = 1; step < steps.size(); step++) {
            Attachment before = steps.get(step - 1);
            Attachment after = steps.get(step);
            if (!Objects.equals(before.cell(), after.cell())) {
                line(
                        "Between %s s and %s s, %s changed from %s to %s.%s",
                        Time.format(before.time()),
                        Time.format(after.time()),
                        member.name().name(),
                        cellOf(before),
                        cellOf(after),
                        after.cell() == null
                                ? ""
                                : " A new cell costs an interruption of "
                                        + Time.format(log.view()
                                                .settings()
                                                .cellChange()
                                                .interruption()) + " s.");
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
