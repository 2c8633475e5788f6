package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.models.fading.NakagamiFading;
import org.venule.models.fading.PERModel;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.Station;

/** Prints what becomes of a frame's power between two nodes, model by model, and what the receiver makes of it. */
record LinkBudget(
        ScenarioState state, ScenarioState.Endpoint sender, ScenarioState.Endpoint receiver, PrintWriter out) {
    /** @param nic null for the sender's first radio that the receiver has too */
    void print(int frameBits, @Nullable String nic) {
        String name = receiver.nic(sender.nic(
                nic != null
                        ? nic
                        : sender.nics().stream()
                                .filter(receiver.nics()::contains)
                                .findFirst()
                                .orElse(null)));
        if (sender.findRadio(name).isEmpty()) {
            printForUsersNic(name);
            return;
        }
        RadioFacts from = sender.radio(name);
        RadioFacts to = receiver.radio(name);
        double dbm = new LinkBudget(state.in(from.bandFor(frameBits)), sender, receiver, out)
                .printPowers(from.txPowerMw(), "one random draw; each frame has its own");
        line("");
        printVerdict(from, to, dbm, frameBits);
    }

    private void printForUsersNic(String nic) {
        line("%s is a class of your own, whose power, band and sensitivity are unknown before it sends.", nic);
        line("So this budget is for 0 dBm at %.0f MHz.%n", state.band().centreHertz() / 1e6);
        printPowers(1, "one random draw; each frame has its own");
        line("%nFor one of its frames, name the folder of a run and a --time.");
    }

    /** Returns the received power in dBm. */
    double printPowers(double powerMw, String noteOnDraws) {
        Station from = sender.station();
        Station to = receiver.station();
        printEndpoint("From", sender);
        printEndpoint("To  ", receiver);
        line(
                "At %s s, %.1f m apart%n",
                Time.format(state.time()), ScenarioState.distance(state.placeOf(from), state.placeOf(to)));
        double dbm = Decibels.ofFactor(powerMw);
        line("%-28s %12s %9.2f dBm", "Transmit power", "", dbm);
        dbm = step("Sender's antenna", state.antennaDb(from, to), dbm);
        for (AnalogueModel model : state.modelsFor(to)) {
            dbm = step(model.getClass().getSimpleName(), state.gainDb(model, from, to), dbm);
            new Obstacles(state, from, to).of(model).forEach(obstacle -> line("    %s", obstacle));
            if (model instanceof NakagamiFading || model instanceof PERModel) {
                line("    %s", noteOnDraws);
            }
        }
        dbm = step("Receiver's antenna", state.antennaDb(to, from), dbm);
        line("%-28s %12s %9.2f dBm", "Received power", "", dbm);
        return dbm;
    }

    private void printEndpoint(String role, ScenarioState.Endpoint endpoint) {
        Link.Position place = state.placeOf(endpoint.station());
        line("%s %s, antenna at %.1f,%.1f and %.2f m high", role, endpoint.label(), place.x(), place.y(), place.z());
    }

    private double step(String name, double gainDb, double dbmBefore) {
        line("%-28s %+9.2f dB %9.2f dBm", name, gainDb, dbmBefore + gainDb);
        return dbmBefore + gainDb;
    }

    private void printVerdict(RadioFacts from, RadioFacts radio, double dbm, int frameBits) {
        double leastDbm = Decibels.ofFactor(radio.minPowerMw());
        if (!state.areInRange(sender.station(), receiver.station())) {
            line(
                    "Out of range: at the last mobility step the nodes were more than maxInterfDist = %.0f m apart.",
                    state.rangeMeters());
        } else if (dbm < leastDbm) {
            line(
                    "Not detected: %.2f dB below minPowerLevel = %.1f dBm. %s",
                    leastDbm - dbm,
                    leastDbm,
                    Decibels.toFactor(dbm) < radio.floorMw()
                            ? "It is too weak even to interfere."
                            : "It only interferes.");
        } else {
            RadioFacts.Chance chance = radio.chanceAlone(from, null, frameBits, Decibels.toFactor(dbm));
            line(
                    "Detected: %.2f dB above minPowerLevel = %.1f dBm, at an SNR of %.2f dB.",
                    dbm - leastDbm, leastDbm, Decibels.ofFactor(chance.snr()));
            line(
                    "Without interference, about %.0f%% of frames of %d bits are decoded.",
                    100 * chance.probability(), frameBits);
        }
    }

    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
