package org.venule.core.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.FakeNode;
import org.venule.core.demo.Advertisement;
import org.venule.core.demo.Beacon;
import org.venule.core.demo.RoadWarning;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;

class DemoApplicationsTest {
    private static final long MS = Time.MILLISECOND;
    private static final Packet WARNING =
            Packet.of(new RoadWarning("blocked"), 999).withUserPriority(2);

    private static Application started(String applType, FakeNode node) {
        Application application = Applications.BASIC
                .find(applType, Application.class.getClassLoader(), "omnetpp.ini:3")
                .get();
        application.start(node);
        return application;
    }

    private static FakeNode silentCar(String road, boolean switching) {
        FakeNode node = new FakeNode(1, Map.of("sendBeacons", false, "dataOnSch", true));
        node.vehicle = FakeNode.car(0, 0, 10, road);
        node.switching = switching;
        return node;
    }

    /** Steps each second up to 30 s. The last one in motion is at 3 s. */
    private static void stopAndStand(Application application, FakeNode node) {
        for (int second = 1; second <= 30; second++) {
            node.advanceTo(second * Time.SECOND);
            application.onMove(FakeNode.car(0, 0, second <= 3 ? 1 : 0.99, "here"));
        }
    }

    @Test
    void beaconsHaveVeinsDefaults() {
        FakeNode node = new FakeNode(1, Map.of());
        Application application = started("org.car2x.veins.modules.application.traci.MyVeinsApp", node);
        node.advanceTo(3 * Time.SECOND);
        application.finish();

        long phase = node.sent.get(0).time();
        assertThat(node.timesOf(Beacon.class)).containsExactly(phase, phase + Time.SECOND, phase + 2 * Time.SECOND);
        assertThat(node.sent.get(0).packet()).returns(344, Packet::bits).returns(7, Packet::userPriority);
        assertThat(node.scalars).hasSize(6).containsEntry("generatedBSMs", 3.0);
    }

    @Test
    void carWarnsOnceAfterStandingForTenSeconds() {
        FakeNode node = silentCar("here", false);
        stopAndStand(started("TraCIDemo11p", node), node);

        assertThat(node.timesOf(RoadWarning.class)).containsExactly(13 * Time.SECOND);
        assertThat(node.sent.get(0).packet())
                .returns(new RoadWarning("here"), Packet::message)
                .returns(88 + 1024, Packet::bits)
                .returns(false, Packet::isForServiceChannel);
    }

    @Test
    void withServiceChannelsItWarnsThreeTimesAndAdvertisesUntilTheLast() {
        FakeNode node = silentCar("here", true);
        stopAndStand(started("TraCIDemo11p", node), node);

        long first = node.timesOf(RoadWarning.class).get(0);
        assertThat(node.timesOf(RoadWarning.class))
                .containsExactly(first, first + Time.SECOND, first + 2 * Time.SECOND);
        assertThat(node.timesOf(Advertisement.class))
                .hasSizeBetween(2, 3)
                .allMatch(time -> time < first + 2 * Time.SECOND);
        assertThat(node.serviceChannel).isEqualTo(Channel.SCH2);
    }

    @ParameterizedTest
    @CsvSource({"road, 2", ":junction_0, 0"})
    void carReroutesForEachWarningAndRepeatsOne(String road, int reroutes) {
        FakeNode node = silentCar(road, false);
        Application application = started("TraCIDemo11p", node);
        application.onReception(node.receptionOf(WARNING));
        application.onReception(node.receptionOf(WARNING));
        stopAndStand(application, node);

        assertThat(node.commands)
                .isEqualTo(Collections.nCopies(reroutes, new TrafficCommand.Reroute("car", "blocked", 9999)));
        assertThat(node.sent).singleElement().returns(WARNING, FakeNode.Sent::packet);
        assertThat(node.sent.get(0).time()).isBetween(2010 * MS, 2200 * MS);
    }

    @Test
    void carMirrorsTheFirstAdvertisementOnly() {
        FakeNode node = silentCar("road", true);
        Application application = started("TraCIDemo11p", node);
        application.onReception(node.receptionOf(Packet.of(new Advertisement(42, Channel.SCH3, "first"), 88)));
        application.onReception(node.receptionOf(Packet.of(new Advertisement(43, Channel.SCH4, "second"), 88)));
        node.advanceTo(3100 * MS);

        assertThat(node.serviceChannel).isEqualTo(Channel.SCH3);
        assertThat(node.sent)
                .hasSize(3)
                .allMatch(each -> each.packet().message().equals(new Advertisement(42, Channel.SCH3, "first")));
    }

    @Test
    void roadsideUnitRetunesAndRepeatsEachWarning() {
        FakeNode node = silentCar("none", true);
        Application application = started("TraCIDemoRSU11p", node);
        application.onReception(node.receptionOf(Packet.of(new Advertisement(42, Channel.SCH2, ""), 88)));
        application.onReception(node.receptionOf(WARNING));
        application.onReception(node.receptionOf(WARNING));
        node.advanceTo(5 * Time.SECOND);

        assertThat(node.serviceChannel).isEqualTo(Channel.SCH2);
        assertThat(node.sent).hasSize(2).allMatch(each -> each.packet() == WARNING && each.time() >= 2010 * MS);
    }

    @ParameterizedTest
    @CsvSource({"beaconInterval, 0", "beaconUserPriority, 8", "headerLength, -1", "dataLengthBits, 0.5"})
    void refusesValuesOutOfRange(String key, double value) {
        assertThatThrownBy(() -> started("MyVeinsApp", new FakeNode(1, Map.of(key, value))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(key + ": ");
    }

    /** A module of the user's own package is not Veins' application, whatever its name. */
    @ParameterizedTest
    @ValueSource(strings = {"TraciDemo", "org.example.MyVeinsApp", ""})
    void refusesUnknownApplications(String applType) {
        assertThatThrownBy(() -> started(applType, new FakeNode(1, Map.of())))
                .hasMessageStartingWith("omnetpp.ini:3: there is no application \"" + applType)
                .hasMessageContainingAll("TraCIDemo11p", "--classpath");
    }
}
