package org.venule.core.demo;

import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.parameters.Checked;
import org.venule.core.units.Time;

/** The keys {@code appl.*} of Veins' demo applications. Lengths include the header. */
record DemoSettings(
        int headerBits,
        boolean sendsBeacons,
        int beaconBits,
        int beaconPriority,
        long beaconInterval,
        int dataBits,
        int dataPriority,
        boolean dataOnServiceChannel,
        long advertisementInterval) {

    static DemoSettings of(Node node) {
        Parameters parameters = node.parameters();
        int header = Checked.bits(parameters, "headerLength", 88);
        // Veins starts its beacons only on the path that draws a phase.
        boolean drawsPhase = parameters.flag("avoidBeaconSynchronization", true);
        return new DemoSettings(
                header,
                parameters.flag("sendBeacons", true) && drawsPhase,
                header + Checked.bits(parameters, "beaconLengthBits", 256),
                Checked.userPriority(parameters, "beaconUserPriority", 7),
                Checked.interval(parameters, "beaconInterval", Time.SECOND),
                header + Checked.bits(parameters, "dataLengthBits", 1024),
                Checked.userPriority(parameters, "dataUserPriority", 7),
                parameters.flag("dataOnSch", false) && node.switchesChannels(),
                Checked.interval(parameters, "wsaInterval", Time.SECOND));
    }
}
