package org.venule.core.builtin;

import org.venule.core.demo.Advertisement;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.demo.RoadWarning;
import org.venule.core.event.Message;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * Veins' {@code TraCIDemo11p}: a car that has stood for a while warns of its road, and a car that hears a warning
 * avoids that road. In its life a car either originates one warning or repeats one.
 */
final class TraciDemo11p extends DemoBaseApplLayer {
    /** The service under which warnings are advertised. */
    static final int WARNING_SERVICE = 42;

    private static final double STANDING_METERS_PER_SECOND = 1;
    private static final long STANDING_TIME = 10 * Time.SECOND;
    private static final double BLOCKED_ROAD_SECONDS = 9999;
    private static final int WARNINGS_ON_SERVICE_CHANNEL = 3;

    private long lastMovedAt;
    private boolean hasWarned;
    private boolean subscribed;

    @Override
    public boolean steersTraffic() {
        return true;
    }

    @Override
    protected void onStart() {
        lastMovedAt = node().now();
    }

    @Override
    public void onMove(Vehicle vehicle) {
        if (vehicle.speedMetersPerSecond() >= STANDING_METERS_PER_SECOND) {
            lastMovedAt = node().now();
        } else if (!hasWarned && node().now() - lastMovedAt >= STANDING_TIME) {
            hasWarned = true;
            originate(dataPacket(new RoadWarning(vehicle.roadId())));
        }
    }

    @Override
    protected void onData(Message message, Reception reception) {
        if (!(message instanceof RoadWarning warning)) {
            return;
        }
        node().vehicle()
                .filter(vehicle -> !vehicle.isPerson() && !vehicle.roadId().startsWith(":"))
                .ifPresent(vehicle ->
                        node().steer(new TrafficCommand.Reroute(vehicle.id(), warning.roadId(), BLOCKED_ROAD_SECONDS)));
        if (!hasWarned) {
            hasWarned = true;
            warnAt(node().now() + repeatDelay(node().random()), reception.packet(), 1);
        }
    }

    @Override
    protected void onAdvertisement(Advertisement advertisement, Reception reception) {
        if (subscribed) {
            return;
        }
        subscribed = true;
        node().setServiceChannel(advertisement.channel());
        if (offeredService()
                .filter(own -> own.serviceId() == advertisement.serviceId())
                .isEmpty()) {
            startService(advertisement);
        }
    }

    /** When to repeat a warning: after 2.01 to 2.2 s. */
    static long repeatDelay(RandomStream random) {
        return 2010 * Time.MILLISECOND + random.nextLong(190 * Time.MILLISECOND);
    }

    private void originate(Packet warning) {
        if (warning.isForServiceChannel()) {
            startService(new Advertisement(WARNING_SERVICE, Channel.SCH2, "Warnings of blocked roads"));
            warnAt(firstSendingTime(Time.SECOND, warning), warning, WARNINGS_ON_SERVICE_CHANNEL);
        } else {
            send(warning);
        }
    }

    /** Sends a warning some times, a second apart, and then stops advertising. */
    private void warnAt(long time, Packet warning, int times) {
        Runnable warn = () -> {
            send(warning);
            if (times > 1) {
                warnAt(time + Time.SECOND, warning, times - 1);
            } else {
                stopService();
            }
        };
        node().timer(warn).scheduleAt(time);
    }
}
