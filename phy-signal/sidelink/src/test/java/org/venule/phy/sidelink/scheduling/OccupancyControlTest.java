package org.venule.phy.sidelink.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.access.Resource;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;

class OccupancyControlTest {
    /** Ten packets a second, each twice on two of five subchannels, would be a CR of 0.008. */
    @ParameterizedTest
    @CsvSource({
        // busy ratio, priority, its limit, packets and transmissions in the last second
        "0.3, 7, 1, 10, 20",
        "0.6, 5, 0.03, 10, 20",
        "0.7, 5, 0.006, 10, 10",
        "0.9, 5, 0.003, 7, 7",
        "0.9, 7, 0.002, 5, 5",
        "0.9, 2, 0.02, 10, 20"
    })
    void dropsRetransmissionsFirstAndNeverExceedsTheLimit(
            double busyRatio, int priority, double limit, int packets, int transmissions) {
        OccupancyControl control =
                new OccupancyControl(new ResourcePool(Generation.LTE, 0, 5.9e9, 50, 10, 5, true), OccupancyLimits.ETSI);
        int sentPackets = 0;
        int sent = 0;
        for (long slot = 0; slot < 5000; slot += 100) {
            List<Resource> resources = List.of(new Resource(slot, 0), new Resource(slot + 5, 0));
            int admitted =
                    control.admit(new TransmissionPlan(resources, 2, priority, 100, slot, false), () -> busyRatio);
            assertTrue(control.occupancyRatio(slot) <= limit);
            if (slot >= 4000) {
                sentPackets += Integer.signum(admitted);
                sent += admitted;
            }
        }
        assertEquals(List.of(packets, transmissions), List.of(sentPackets, sent));
        assertEquals(2 * transmissions / 5000.0, control.occupancyRatio(4999), 1e-12);
    }
}
