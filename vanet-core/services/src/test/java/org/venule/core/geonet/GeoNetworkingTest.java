package org.venule.core.geonet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.venule.core.geonet.IdealNetwork.FRAME_TIME;
import static org.venule.core.units.Time.MICROSECOND;
import static org.venule.core.units.Time.MILLISECOND;
import static org.venule.core.units.Time.SECOND;

import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.venule.core.app.Node.Position;
import org.venule.core.etsi.Cam;
import org.venule.core.event.Message;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/** The rules by hand, with a range of 500 m. */
class GeoNetworkingTest {
    private record Note() implements Message {}

    private static final Packet NOTE = Packet.of(new Note(), 800);
    private static final GeoRequest TO_ALL = GeoRequest.toArea(GeoArea.circle(new Position(0, 0), 1700));
    private static final GeoRequest FAR_AWAY = GeoRequest.toArea(GeoArea.circle(new Position(1400, 0), 150));

    private final IdealNetwork network = new IdealNetwork();

    private List<Integer> send(GeoRequest request, double... xs) {
        request.send(network.line(xs).get(0), NOTE);
        network.runFor(2 * SECOND);
        return deliveries();
    }

    private List<Integer> deliveries() {
        return network.nodes.stream().map(node -> node.delivered.size()).toList();
    }

    private GeoHeader headerOf(int frame) {
        return GeoHeader.of(network.frames.get(frame).packet()).orElseThrow();
    }

    @Test
    void framesHaveAllHeaders() {
        IdealNode node = network.add(0, 0);
        List.of(GeoRequest.singleHop(), GeoRequest.withinHops(2), TO_ALL).forEach(request -> request.send(node, NOTE));
        assertThat(network.frames)
                .extracting(frame -> frame.packet().bits() / 8 - 38 - 4 - 100)
                .containsExactly(40, 40, 56);
        assertThat(GeoHeader.Transport.BEACON.headerBytes()).isEqualTo(36);
    }

    @Test
    void aCamKeepsItsLengthAndOtherPacketsPassUntouched() {
        List<IdealNode> nodes = network.line(0, 100);
        Cam cam = new Cam(0, 0, 0, 0, 0, false);
        nodes.get(0).send(Packet.of(cam, 1520).withUserPriority(0));
        nodes.get(0).send(NOTE);
        network.runFor(SECOND);
        assertThat(network.frames.get(0).packet().bits()).isEqualTo(1520);
        assertThat(headerOf(0).btp()).isEqualTo(Btp.to(2001));
        assertThat(headerOf(0).trafficClass()).isEqualTo(2);
        assertThat(network.frames.get(1).packet()).isSameAs(NOTE);
        assertThat(nodes.get(1).delivered).extracting(Reception::message).containsExactly(cam, NOTE.message());
    }

    @Test
    void onlyASilentNodeSendsBeacons() {
        List<IdealNode> nodes = network.line(0, 100);
        for (int second = 0; second < 30; second++) {
            GeoRequest.singleHop().send(nodes.get(0), NOTE);
            network.runFor(SECOND);
        }
        assertThat(nodes.get(0).counted("gnBeacons")).isEqualTo(1);
        assertThat(nodes.get(1).counted("gnBeacons")).isBetween(9.0, 11.0);
        assertThat(deliveries()).containsExactly(0, 30);
    }

    @Test
    void aTopologicalBroadcastEndsAtItsHopLimit() {
        assertThat(send(GeoRequest.withinHops(2), 0, 400, 800, 1200)).containsExactly(0, 1, 1, 0);
        assertThat(network.senders()).containsExactly(0, 1);
        assertThat(headerOf(1).hops()).isEqualTo(2);
        assertThat(network.nodes.get(2).counted("gnOutOfHops")).isEqualTo(1);
    }

    @Test
    void inFloodingEachNodeOfTheAreaSendsOnce() {
        network.with("areaForwarding", "simple");
        assertThat(send(TO_ALL, 0, 200, 450, 900, 1350, 1650, 1800)).containsExactly(0, 1, 1, 1, 1, 1, 0);
        assertThat(network.senders()).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void theJitterSpreadsThoseWhoFlood() {
        network.with("areaForwarding", "simple").with("forwardingJitter", 10 * MILLISECOND);
        send(TO_ALL, 0, 10, 20, 30);
        assertThat(network.frames.subList(1, 4))
                .extracting(frame -> frame.start() - SECOND - FRAME_TIME)
                .doesNotHaveDuplicates()
                .allMatch(wait -> wait < 10 * MILLISECOND);
    }

    @Test
    void inContentionTheFarthestSendsAndTheOthersGiveWay() {
        assertThat(send(TO_ALL, 0, 200, 400, 600, 850)).containsExactly(0, 1, 1, 1, 1);
        assertThat(network.senders()).containsExactly(0, 2, 4);
        // 100 ms less 99 ms for each 1000 m.
        assertThat(network.frames.get(1).start()).isEqualTo(SECOND + FRAME_TIME + 60_400 * MICROSECOND);
        assertThat(network.nodes.get(1).counted("gnSuppressed")).isEqualTo(1);
    }

    @Test
    void withoutDuplicateDetectionContentionGoesOnUntilTheHopsAreUsedUp() {
        network.with("cbfDetectsDuplicates", false);
        assertThat(send(TO_ALL.withHopLimit(5), 0, 400)).containsExactly(0, 1);
        assertThat(network.senders()).containsExactly(0, 1, 0, 1, 0);
    }

    @Test
    void twoThatSendAtOnceEndPlainContention() {
        assertThat(send(TO_ALL, 0, 400, 402, 800, 1200)).containsExactly(0, 1, 1, 1, 0);
    }

    @Test
    void advancedForwardingSurvivesTwoThatSendAtOnce() {
        network.with("areaForwarding", "advanced");
        assertThat(send(TO_ALL, 0, 400, 402, 800, 1200)).containsExactly(0, 1, 1, 1, 1);
    }

    @Test
    void greedyForwardingTakesTheNeighbourNearestToTheArea() {
        assertThat(send(FAR_AWAY, 0, 300, 450, 700, 900, 1300, 1500)).containsExactly(0, 0, 0, 0, 0, 1, 1);
        assertThat(network.senders()).containsExactly(0, 2, 4, 5, 6);
        assertThat(network.frames)
                .extracting(frame -> frame.packet().destination())
                .containsExactly(2, 4, 5, -1, -1);
    }

    @Test
    void contentionTowardsTheAreaLeavesOutThoseWhoGainNothing() {
        network.with("nonAreaForwarding", "cbf");
        assertThat(send(FAR_AWAY, 0, -400, 300, 450, 900, 1300)).containsExactly(0, 0, 0, 0, 0, 1);
        assertThat(network.senders()).containsExactly(0, 3, 4, 5);
    }

    @Test
    void aPacketIsCarriedOverAGapAndAges() {
        assertThat(send(FAR_AWAY.withStoreAndCarry(true), 0, 400, 1400)).containsExactly(0, 0, 0);
        network.nodes.get(1).moveTo(1000, 0);
        network.runFor(5 * SECOND);
        assertThat(deliveries()).containsExactly(0, 0, 1);
        double waited = network.frames.get(1).start() - SECOND;
        assertThat(headerOf(1).lifetime())
                .isEqualTo((60 - Math.round(waited / SECOND)) * SECOND)
                .isLessThan(59 * SECOND);
    }

    @Test
    void aCarriedPacketExpires() {
        send(TO_ALL.withStoreAndCarry(true).withLifetime(SECOND), 0, 1000);
        network.nodes.get(0).moveTo(900, 0);
        network.runFor(5 * SECOND);
        assertThat(network.frames).isEmpty();
        assertThat(network.nodes.get(0).counted("gnDropped")).isEqualTo(1);
    }

    @Test
    void fullBuffersDropTheirOldest() {
        IdealNode alone = network.add(-5000, 0);
        List<IdealNode> pair = network.line(0, 100);
        for (int i = 0; i < 1030; i++) {
            Packet kilobyte = Packet.of(new Note(), 8 * (1024 - 60));
            TO_ALL.withStoreAndCarry(true).send(alone, kilobyte);
            TO_ALL.send(pair.get(0), kilobyte);
        }
        network.runFor(MILLISECOND);
        assertThat(alone.counted("gnDropped")).isEqualTo(1030 - 1024);
        assertThat(pair.get(1).counted("gnDropped")).isEqualTo(1030 - 256);
    }

    @Test
    void whatTheStandardForbidsIsRefused() {
        IdealNode node = network.add(0, 0);
        assertThatThrownBy(() ->
                        GeoRequest.toArea(GeoArea.circle(node.position(), 1800)).send(node, NOTE))
                .hasMessageContaining("10.2 km^2");
        assertThatThrownBy(() -> TO_ALL.send(node, Packet.of(new Note(), 8 * 1395)))
                .hasMessageContaining("1394");
        assertThatThrownBy(() -> TO_ALL.send(node, NOTE.to(1))).hasMessageContaining("unicast");
        assertThatThrownBy(() -> TO_ALL.withHopLimit(256)).hasMessageContaining("1 to 255");
        assertThatThrownBy(() -> GeoRequest.withinHops(0)).hasMessageContaining("1 to 255");
        assertThatThrownBy(() -> TO_ALL.withLifetime(601 * SECOND)).hasMessageContaining("600 s");
        assertThatThrownBy(() -> GeoArea.circle(node.position(), Double.NaN)).hasMessageContaining("65535");
        assertThatThrownBy(() -> Btp.to(65_536)).hasMessageContaining("65535");
        assertThat(network.frames).isEmpty();
    }

    @Test
    void everyLifetimeOfAHeaderIsKept() {
        for (int field = 0; field < 256; field++) {
            assertThat(Lifetime.nearest(Lifetime.decode(field))).isEqualTo(Lifetime.decode(field));
        }
        assertThat(Lifetime.decode(0x1a)).isEqualTo(60 * SECOND);
        assertThat(Lifetime.nearest(3400 * MILLISECOND)).isEqualTo(3 * SECOND);
    }

    @Test
    void areasAreThoseOfTheJdksShapes() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Position centre = new Position(random.nextDouble(100), random.nextDouble(100));
            Position place = new Position(random.nextDouble(100), random.nextDouble(100));
            double length = random.nextDouble(1, 200);
            double width = random.nextDouble(1, 100);
            double heading = random.nextDouble(7);
            Point2D turned = AffineTransform.getRotateInstance(-heading)
                    .transform(new Point2D.Double(place.x() - centre.x(), place.y() - centre.y()), null);
            assertThat(GeoArea.ellipse(centre, length, width, heading).contains(place))
                    .isEqualTo(new Ellipse2D.Double(-length / 2, -width / 2, length, width).contains(turned));
            assertThat(GeoArea.rectangle(centre, length, width, heading).contains(place))
                    .isEqualTo(new Rectangle2D.Double(-length / 2, -width / 2, length, width).contains(turned));
        }
    }

    @Test
    void zeroIsNoHopLimitAndNoLifetime() {
        GeoRequest request = GeoRequest.withinHops(3);
        assertThatThrownBy(() -> request.withHopLimit(0)).hasMessageContaining("1 to 255");
        assertThatThrownBy(() -> request.withLifetime(0)).hasMessageContaining("0.05 to 600 s");
    }
}
