package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Reception;
import org.venule.core.units.Decibels;

/** Prints what became of a frame of a user's NIC: what the medium did to it, and what that NIC has reported. */
record UsersNicFate(Arrival arrival, List<Arrival> all, PrintWriter out) {
    void print() {
        line(
                "The frame of %s reached %s %s: %d bits %s.%n",
                arrival.sender().name(),
                arrival.receiver().name(),
                Rivals.spanOf(arrival),
                arrival.transmission().packet().bits(),
                arrival.place());
        printVerdict();
        List<String> rivals = new Rivals(arrival, all, 0).disturbingFrom(arrival.start());
        if (!rivals.isEmpty()) {
            line("%nIn the air at the same time:");
            rivals.forEach(rival -> line("    %s", rival));
        }
        line("");
        new LinkBudget(arrival.state(), arrival.sender(), arrival.receiver(), out)
                .printPowers(arrival.frame().emission().powerMw(), "the draw of this frame");
    }

    private void printVerdict() {
        String nic = arrival.frame().nic();
        Reception reception = arrival.frame().reception();
        Loss loss = arrival.frame().loss();
        if (!arrival.isInRange()) {
            line(
                    "Lost, out of range: the nodes were more than maxInterfDist = %.0f m apart.",
                    arrival.state().rangeMeters());
        } else if (reception != null) {
            line("Received, as your %s reports, with an SINR of %.2f dB.", nic, Decibels.ofFactor(reception.sinr()));
        } else if (loss != null) {
            line("Lost, as your %s reports, with the cause %s.", nic, loss);
        } else {
            line("Unknown: your %s has published no fate of this copy on NodeRadios.fates().", nic);
        }
    }

    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
