package org.venule.core.etsi;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.event.Timer;
import org.venule.core.mobility.Vehicle;
import org.venule.core.parameters.Checked;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Series;
import org.venule.core.units.Time;

/**
 * Generates a node's CAMs by the rules of ETSI EN 302 637-2, 6.1.3. Once T_GenCam_Dcc has passed, a CAM is due if
 * heading, position or speed differ enough from the last CAM's, or if T_GenCam has passed. A CAM of the first kind sets
 * T_GenCam to its own interval; N_GenCam of the second kind in a row set it back to T_GenCamMax. A roadside unit
 * sends no low-frequency container, since the standard has one only for vehicles.
 */
public final class CamGenerator {
    private static final long LOW_FREQUENCY_INTERVAL = 500 * Time.MILLISECOND;
    private static final String NICS = "camNics";

    private final Node node;
    private final CongestionControl gate;
    private final CamSettings settings;
    private final List<String> nics;
    private final Series intervals;
    private final Timer timer;
    private @Nullable Cam last;
    private long lowFrequencyDueAt;
    private long longestInterval;
    private long repetitionsLeft;
    private long generated;

    private CamGenerator(Node node, CongestionControl gate) {
        this.node = node;
        this.gate = gate;
        settings = CamSettings.of(node.parameters());
        nics = node.parameters().text(NICS, "").isBlank() ? List.of() : Checked.nics(node, NICS);
        longestInterval = settings.maxInterval();
        intervals = node.statistics().series("camInterval");
        timer = node.timer(this::check);
    }

    /** Sends CAMs through {@code gate}, from a random phase on. To be called when the application starts. */
    public static CamGenerator start(Node node, CongestionControl gate) {
        CamGenerator generator = new CamGenerator(node, gate);
        node.statistics().scalar("generatedCAMs", 0);
        // The first check sends a CAM. Its phase keeps vehicles that enter together from sending together.
        generator.timer.scheduleAt(node.now() + node.random().nextLong(generator.settings.checkInterval()));
        return generator;
    }

    /** Generates no further CAM. */
    public void stop() {
        timer.cancel();
    }

    private void check() {
        Cam present = present();
        if (last == null || isDue(last, present)) {
            send(present);
        }
        timer.scheduleAt(node.now() + settings.checkInterval());
    }

    private Cam present() {
        Node.Position position = node.position();
        Optional<Vehicle> vehicle = node.vehicle();
        return new Cam(
                node.now(),
                position.x(),
                position.y(),
                vehicle.map(Vehicle::speedMetersPerSecond).orElse(0.0),
                vehicle.map(Vehicle::headingRadians).orElse(0.0),
                vehicle.isPresent() && node.now() >= lowFrequencyDueAt);
    }

    /** Also updates T_GenCam if the answer is yes. */
    private boolean isDue(Cam previous, Cam present) {
        long elapsed = present.generatedAt() - previous.generatedAt();
        if (elapsed < Math.min(settings.maxInterval(), Math.max(settings.minInterval(), gate.interval()))) {
            return false;
        }
        if (differ(previous, present)) {
            longestInterval = Math.min(elapsed, settings.maxInterval());
            repetitionsLeft = settings.repetitions();
            return true;
        }
        if (elapsed < longestInterval) {
            return false;
        }
        if (--repetitionsLeft <= 0) {
            longestInterval = settings.maxInterval();
        }
        return true;
    }

    private boolean differ(Cam previous, Cam present) {
        double turn = StrictMath.IEEEremainder(present.headingRadians() - previous.headingRadians(), 2 * Math.PI);
        double east = present.x() - previous.x();
        double north = present.y() - previous.y();
        return Math.abs(turn) > settings.headingDeltaRadians()
                || Math.sqrt(east * east + north * north) > settings.positionDeltaMeters()
                || Math.abs(present.speedMetersPerSecond() - previous.speedMetersPerSecond())
                        > settings.speedDeltaMetersPerSecond();
    }

    private void send(Cam cam) {
        if (last != null) {
            intervals.record(Time.toSeconds(cam.generatedAt() - last.generatedAt()));
        }
        last = cam;
        int bits = settings.bits();
        if (cam.hasLowFrequencyContainer()) {
            lowFrequencyDueAt = cam.generatedAt() + LOW_FREQUENCY_INTERVAL;
            bits += settings.lowFrequencyBits();
        }
        node.statistics().scalar("generatedCAMs", ++generated);
        Packet packet = Packet.of(cam, bits).withUserPriority(settings.userPriority());
        if (nics.isEmpty()) {
            gate.send(packet);
        }
        nics.forEach(nic -> gate.send(packet.via(nic)));
    }
}
