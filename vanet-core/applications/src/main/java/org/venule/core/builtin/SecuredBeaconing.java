package org.venule.core.builtin;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Parameters;
import org.venule.core.demo.Beacon;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.parameters.Checked;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/**
 * Beaconing in which each beacon is really signed, and verified by each node that receives it. Both take simulated time
 * in expanded events, which a parallel kernel runs side by side. A node verifies one beacon at a time.
 */
final class SecuredBeaconing extends DemoBaseApplLayer {
    private static final int MOST_WAITING = 64;
    private static final double FORGED_SHIFT_METERS = 100;

    /** The first is being verified. */
    private final Queue<Reception> waiting = new ArrayDeque<>();

    private @Nullable BeaconSigner signer;
    private long signDuration;
    private long verifyDuration;
    private boolean forges;
    private long verified;
    private long rejected;
    private long unverified;

    @Override
    protected void onStart() {
        Parameters parameters = node().parameters();
        signDuration = Checked.interval(parameters, "signDuration", 2 * Time.MILLISECOND);
        verifyDuration = Checked.interval(parameters, "verifyDuration", 400 * Time.MICROSECOND);
        forges = parameters.flag("forgeBeacons", false);
        // A stream of its own, because JDKs differ in how many numbers they draw.
        signer = new BeaconSigner(new RandomStream(node().random().nextLong()));
    }

    @Override
    protected void onBeaconDue() {
        BeaconSigner own = Objects.requireNonNull(signer);
        Beacon beacon = Beacon.of(node());
        int address = node().address();
        long now = node().now();
        node().process(
                        signDuration,
                        () -> own.sign(beacon, address, now),
                        signed -> send(beaconPacket(forges ? displaced(signed) : signed)));
    }

    @Override
    protected void onBeacon(Beacon beacon, Reception reception) {
        if (waiting.size() == MOST_WAITING) {
            unverified++;
            return;
        }
        waiting.add(reception);
        if (waiting.size() == 1) {
            verify(reception);
        }
    }

    @Override
    protected void onFinish() {
        Statistics statistics = node().statistics();
        statistics.scalar("verifiedBSMs", verified);
        statistics.scalar("rejectedBSMs", rejected);
        statistics.scalar("unverifiedBSMs", unverified + waiting.size());
    }

    private void verify(Reception reception) {
        node().process(
                        verifyDuration,
                        () -> BeaconSigner.verify((Beacon) reception.message(), reception.sender()),
                        this::judge);
    }

    private void judge(boolean genuine) {
        Beacon beacon = (Beacon) waiting.remove().message();
        if (genuine && beacon.attachment() instanceof BeaconSigner.Seal seal) {
            verified++;
            node().statistics().series("verifiedAge").record(Time.toSeconds(node().now() - seal.generatedAt()));
        } else {
            rejected++;
        }
        if (!waiting.isEmpty()) {
            verify(waiting.element());
        }
    }

    /** A forgery: another position under the old signature. */
    private static Beacon displaced(Beacon signed) {
        return new Beacon(
                signed.x() + FORGED_SHIFT_METERS,
                signed.y(),
                signed.speedMetersPerSecond(),
                signed.headingRadians(),
                signed.attachment());
    }
}
