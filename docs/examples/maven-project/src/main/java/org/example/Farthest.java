package org.example;

import org.venule.core.app.Node;
import org.venule.core.demo.Beacon;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.radio.Reception;

/** Sends beacons, and records how far away the farthest node was that it has heard. */
public class Farthest extends DemoBaseApplLayer {
    private double farthestMeters;

    @Override
    protected void onBeacon(Beacon beacon, Reception reception) {
        Node.Position own = node().position();
        farthestMeters = Math.max(farthestMeters, StrictMath.hypot(beacon.x() - own.x(), beacon.y() - own.y()));
    }

    @Override
    protected void onFinish() {
        node().statistics().scalar("farthestMeters", farthestMeters);
    }
}
