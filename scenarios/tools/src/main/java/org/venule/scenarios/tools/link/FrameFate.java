package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Station;

/**
 * Prints what became of one frame at one receiver, and why. The fate is what the radio reported in the run. This class
 * only finds the frames and the obstacles behind it.
 */
final class FrameFate {
    /** In IEEE 802.11p, interference counts from the end of the preamble on. */
    private static final long PREAMBLE = 32 * Time.MICROSECOND;

    private final Arrival arrival;
    private final ScenarioState state;
    private final RadioFacts radio;
    private final Rivals rivals;
    private final List<Arrival> ofSamePacket;
    private final PrintWriter out;

    FrameFate(Arrival arrival, List<Arrival> all, PrintWriter out) {
        this.arrival = arrival;
        this.out = out;
        state = arrival.state();
        radio = arrival.receiver().radio(arrival.frame().nic());
        rivals = new Rivals(arrival, all, radio.floorMw());
        ofSamePacket = all.stream()
                .filter(each -> each != arrival && each.hasPacketOf(arrival))
                .toList();
    }

    void print() {
        line(
                "The frame of %s reached %s %s: %d bits %s.%n",
                arrival.sender().name(),
                arrival.receiver().name(),
                Rivals.spanOf(arrival),
                arrival.transmission().packet().bits(),
                arrival.place());
        Reception reception = arrival.frame().reception();
        Loss loss = arrival.frame().loss();
        if (reception != null) {
            printReceived(reception);
        } else if (loss == null) {
            printUnnoticed();
        } else {
            printLost(loss);
        }
        if (loss != Loss.INTERFERENCE) {
            list("%nIn the air at the same time:", rivals.disturbingFrom(arrival.start()));
        }
        list(
                "%nThe packet's other transmissions:",
                ofSamePacket.stream()
                        .map(each -> Rivals.spanOf(each) + (each.frame().reception() == null ? "" : ", received"))
                        .toList());
        line("");
        new LinkBudget(state, arrival.sender(), arrival.receiver(), out)
                .printPowers(arrival.frame().emission().powerMw(), "the draw of this frame");
    }

    private void printReceived(Reception reception) {
        line(
                "Received at %.2f dBm, with an SINR of %.2f dB.",
                reception.power().value(), Decibels.ofFactor(reception.sinr()));
        Packet packet = reception.packet();
        if (!packet.isBroadcast()
                && packet.destination() != arrival.receiver().station().unit()) {
            line("It was addressed to another node, so no application got it.");
        }
    }

    private void printLost(Loss loss) {
        switch (loss) {
            case SENDING -> {
                line("Lost, the receiver was sending:");
                rivals.own().forEach(this::item);
            }
            case NOT_LOCKED ->
                rivals.holderOfLock()
                        .ifPresentOrElse(
                                holder -> list(
                                        "Lost, the receiver stayed locked on to an earlier frame:", List.of(holder)),
                                () -> line("Lost, the receiver was tuned to another channel."));
            case INTERFERENCE -> {
                line("Lost to interference: alone, it would have been received.");
                printChanceAlone();
                list(
                        "The interferers, the strongest first:",
                        rivals.disturbingFrom(arrival.start() + (arrival.isOnSidelink() ? 0 : PREAMBLE)));
            }
            case FRAME_ERROR ->
                line("Lost to a frame error: the radio decoded it, and frameErrorRate or ackErrorRate discarded it.");
            case NOISE -> {
                line("Lost to noise: it would have failed without any other frame, too.");
                printChanceAlone();
                printObstacles();
            }
        }
    }

    private void printUnnoticed() {
        double lackDb = Decibels.ofFactor(radio.minPowerMw()) - arrival.dbm();
        if (!arrival.isInRange()) {
            line("Lost, out of range: the nodes were more than maxInterfDist = %.0f m apart.", state.rangeMeters());
        } else if (lackDb > 0) {
            line(
                    "Lost, too weak to be detected: %.2f dB below minPowerLevel = %.1f dBm.",
                    lackDb, Decibels.ofFactor(radio.minPowerMw()));
            double shadowDb = printObstacles();
            if (shadowDb > 0) {
                line(
                        "Without them it would %s.",
                        shadowDb >= lackDb ? "have been detected" : "still have been too weak");
            }
        } else if (ofSamePacket.stream()
                .anyMatch(each -> each.start() < arrival.start() && each.frame().reception() != null)) {
            line("Not needed: the receiver had decoded an earlier transmission of the packet.");
        } else if (radio instanceof SidelinkFacts own
                && arrival.sender().radio(radio.name()) instanceof SidelinkFacts other
                && !own.settings().pool().equals(other.settings().pool())) {
            line("Lost, the receiver has another resource pool.");
        } else {
            line("Not decided: the receiver left, or the run ended, before the frame did.");
        }
    }

    /** Returns what they cost. */
    private double printObstacles() {
        Station from = arrival.sender().station();
        Station to = arrival.receiver().station();
        double sumDb = 0;
        for (AnalogueModel model : state.modelsFor(to)) {
            int count = new Obstacles(state, from, to).of(model).size();
            if (count > 0) {
                double lossDb = -state.gainDb(model, from, to);
                sumDb += lossDb;
                line(
                        "%d %s in the way cost %.2f dB under %s; see the budget below.",
                        count,
                        count == 1 ? "obstacle" : "obstacles",
                        lossDb,
                        model.getClass().getSimpleName());
            }
        }
        return sumDb;
    }

    private void printChanceAlone() {
        Transmission frame = arrival.transmission();
        double dbm = arrival.dbm();
        RadioFacts.Chance chance = radio.chanceAlone(
                arrival.sender().radio(radio.name()), frame, frame.packet().bits(), Decibels.toFactor(dbm));
        line(
                "It arrived at %.2f dBm, an SNR of %.2f dB, at which about %.0f%% of such frames are decoded.",
                dbm, Decibels.ofFactor(chance.snr()), 100 * chance.probability());
    }

    /** Prints nothing if there are no items. */
    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            line(heading);
            items.forEach(this::item);
        }
    }

    private void item(String text) {
        line("    %s", text);
    }

    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
