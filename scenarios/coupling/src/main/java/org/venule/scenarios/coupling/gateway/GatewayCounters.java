package org.venule.scenarios.coupling.gateway;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.cp.Cpm;
import org.venule.core.den.Denm;
import org.venule.core.etsi.Cam;
import org.venule.core.event.Message;
import org.venule.scenarios.run.results.JsonObject;

/** What the gateway counts for the summary. */
final class GatewayCounters {
    long datagrams;
    long attaches;
    long timeouts;
    long framesFromDevices;
    long framesToDevices;
    private long camsFromDevices;
    private long denmsFromDevices;
    private long cpmsFromDevices;
    private long brokenStreams;
    private boolean hasWarnedOfPacket;
    Consumer<String> warnings = warning -> {};
    private final long[] dropped = new long[DropReason.values().length];

    void drop(DropReason cause) {
        if (dropped[cause.ordinal()]++ == 0 && cause == DropReason.UNKNOWN_VERSION) {
            warnings.accept("a device speaks another version of the protocol than " + DeviceProtocol.VERSION
                    + ", and is not heard. It may need a later Venule.");
        }
    }

    /** Counts what a device's frame has been decoded as. */
    void noteMessage(@Nullable Message message) {
        camsFromDevices += message instanceof Cam ? 1 : 0;
        denmsFromDevices += message instanceof Denm ? 1 : 0;
        cpmsFromDevices += message instanceof Cpm ? 1 : 0;
    }

    /** Warns of the first only, like {@link #noteBrokenStream}. */
    void dropMalformedPacket(String fault) {
        drop(DropReason.MALFORMED);
        if (!hasWarnedOfPacket) {
            hasWarnedOfPacket = true;
            warnings.accept("a packet of GeoNetworking from --ethernet was dropped: " + fault
                    + ". All such are counted as gateway.dropped.malformed.");
        }
    }

    /** Warns of the first only, since a faulty client may come back without end. */
    void noteBrokenStream(String fault) {
        if (brokenStreams++ == 0) {
            warnings.accept("a connection to --ethernet " + fault + ", and was closed. It may connect again.");
        }
    }

    JsonObject summary() {
        JsonObject drops = new JsonObject();
        for (DropReason cause : DropReason.values()) {
            drops.with(cause.key, dropped[cause.ordinal()]);
        }
        return new JsonObject()
                .with("datagramsReceived", datagrams)
                .with("attaches", attaches)
                .with("timeouts", timeouts)
                .with("framesFromDevices", framesFromDevices)
                .with("camsFromDevices", camsFromDevices)
                .with("denmsFromDevices", denmsFromDevices)
                .with("cpmsFromDevices", cpmsFromDevices)
                .with("brokenStreams", brokenStreams)
                .with("framesToDevices", framesToDevices)
                .with("dropped", drops);
    }
}
