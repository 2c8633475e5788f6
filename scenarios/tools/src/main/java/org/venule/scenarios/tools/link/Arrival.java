package org.venule.scenarios.tools.link;

import org.venule.core.radio.Transmission;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.results.NumberText;

/**
 * A frame as it reached one receiver, with the power that the run computed or would have computed for it.
 *
 * @param state the scenario as the frame met it
 */
record Arrival(
        FrameLog.Entry frame, ScenarioState state, ScenarioState.Endpoint sender, ScenarioState.Endpoint receiver) {
    Transmission transmission() {
        return frame.transmission();
    }

    boolean isOnSidelink() {
        return transmission().sidelink() != null && !isCellular();
    }

    /** Blocks of a cell or a terminal, which a direct radio hears as energy. */
    boolean isCellular() {
        return frame.nic().equals(UuNic.NAME);
    }

    /** The handsets of a cell's background load send at the address of its site, from below its antennas. */
    String senderName() {
        boolean isHandset = isCellular()
                && sender.nics().isEmpty()
                && sender.station().z() < sender.plan().node().mounting().antennaHeight();
        return (isHandset ? "a background handset of " : "") + sender.name();
    }

    /** Whether its NIC is a class of the user's, of whose rules nothing is known. */
    boolean isOfUsersNic() {
        return sender.findRadio(frame.nic()).isEmpty();
    }

    /** The sidelink's symbols absorb the way. */
    long start() {
        double meters = ScenarioState.distance(state.placeOf(sender.station()), state.placeOf(receiver.station()));
        return transmission().start() + (isOnSidelink() ? 0 : Math.round(meters / Links.SPEED_OF_LIGHT * Time.SECOND));
    }

    long end() {
        return start() + frame.duration();
    }

    /** Zero while it is in the air. */
    long distanceFrom(long time) {
        return Math.max(0, Math.max(start() - time, time - end()));
    }

    /** The receiver's own frame. */
    boolean isOwn() {
        return sender.station().unit() == receiver.station().unit();
    }

    boolean isInRange() {
        return state.areInRange(sender.station(), receiver.station());
    }

    boolean overlaps(Arrival other) {
        return start() < other.end() && end() > other.start();
    }

    boolean hasNicOf(Arrival other) {
        return frame.nic().equals(other.frame.nic());
    }

    /** Whether both are transmissions of one packet. */
    boolean hasPacketOf(Arrival other) {
        return hasNicOf(other)
                && transmission().sender() == other.transmission().sender()
                && transmission().packetNumber() == other.transmission().packetNumber()
                && transmission().queuedAt() == other.transmission().queuedAt();
    }

    /** The share of this frame's power that disturbs the other. */
    double shareIn(Arrival other) {
        return sender.findRadio(frame.nic())
                .map(radio -> radio.shareIn(transmission(), other.transmission(), other.state.band()))
                .orElseGet(() -> state.band().shareWithin(other.state.band()));
    }

    /** Where in the spectrum it is, in words. */
    String place() {
        return sender.findRadio(frame.nic())
                .map(radio -> radio.placeOf(transmission()))
                .orElseGet(() -> "on " + frame.nic() + ", at "
                        + NumberText.of(state.band().centreHertz() / 1e6) + " MHz");
    }

    double dbm() {
        return dbmAt(receiver.station());
    }

    /** The power at the centre of the band, at any radio of the frame's snapshot. */
    double dbmAt(Station station) {
        Station from = sender.station();
        double dbm = Decibels.ofFactor(frame.emission().powerMw())
                + state.antennaDb(from, station)
                + state.antennaDb(station, from);
        for (AnalogueModel model : state.modelsFor(station)) {
            dbm += state.gainDb(model, from, station);
        }
        return dbm;
    }
}
