package org.venule.core.den;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.venule.core.units.Time.MILLISECOND;
import static org.venule.core.units.Time.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.venule.core.app.Node.Position;
import org.venule.core.den.Denm.Termination;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.IdealNetwork;
import org.venule.core.geonet.IdealNode;
import org.venule.core.mobility.Vehicle;

class DenServiceTest {
    private static final Position ORIGIN = new Position(0, 0);
    private static final DenRequest ROADWORKS = DenRequest.of(CauseCode.ROADWORKS, ORIGIN, GeoArea.circle(ORIGIN, 1000))
            .validFor(10 * SECOND);

    private final IdealNetwork network = new IdealNetwork();
    private final List<IdealNode> nodes = network.line(0, -400, -800, -1200);
    private final IdealNode first = nodes.get(0);
    private final List<DenBasicService> services =
            nodes.stream().map(DenBasicService::of).toList();
    private final DenBasicService origin = services.get(0);
    private final List<Denm> heard = new ArrayList<>();

    DenServiceTest() {
        services.get(1).listen(heard::add);
    }

    private List<Long> sendingTimesMillis() {
        return network.frames.stream()
                .filter(frame -> frame.sender() == 0)
                .map(frame -> (frame.start() - SECOND) / MILLISECOND)
                .toList();
    }

    /** Runs the application on the first node, with a speed for each step. */
    private void drive(long step, double... speeds) {
        DenService service = new DenService();
        first.drive(speeds[0]);
        service.start(first);
        for (int i = 1; i < speeds.length; i++) {
            network.runFor(step);
            service.onMove(first.drive(speeds[i]));
        }
        network.runFor(SECOND / 10);
    }

    @Test
    void aWarningIsRepeatedHeardOnceAndExpires() {
        origin.trigger(ROADWORKS.repeated(SECOND, 3 * SECOND));
        network.runFor(9 * SECOND);
        assertThat(sendingTimesMillis()).containsExactly(0L, 1000L, 2000L);
        assertThat(services.get(2).warnings()).isEqualTo(heard).hasSize(1);
        assertThat(nodes.get(2).scalars).containsEntry("receivedDENMs", 3.0);
        network.runFor(SECOND);
        assertThat(services.get(2).warnings()).isEmpty();
        assertThat(origin.update(heard.get(0).actionId(), ROADWORKS)).isFalse();
    }

    @Test
    void anUpdateReplacesTheRepetitionAndACancellationEndsTheWarning() {
        ActionId id = origin.trigger(ROADWORKS.repeated(SECOND, 10 * SECOND));
        network.runFor(1500 * MILLISECOND);
        assertThat(origin.update(id, ROADWORKS)).isTrue();
        assertThat(origin.cancel(id)).isTrue();
        assertThat(origin.cancel(id)).isFalse();
        network.runFor(5 * SECOND);
        assertThat(sendingTimesMillis()).containsExactly(0L, 1000L, 1500L, 1500L);
        assertThat(heard).extracting(Denm::termination).containsExactly(null, null, Termination.CANCELLATION);
        assertThat(heard).extracting(denm -> denm.referenceTime() / MILLISECOND).containsExactly(1000L, 2500L, 2501L);
        assertThat(services.get(2).warnings()).isEmpty();
    }

    @Test
    void aNegationHoldsAgainstLaterRepetitions() {
        ActionId id = origin.trigger(ROADWORKS.repeated(SECOND, 10 * SECOND));
        network.runFor(SECOND / 2);
        assertThat(services.get(2).negate(id, ROADWORKS)).isTrue();
        network.runFor(3 * SECOND);
        assertThat(heard).extracting(Denm::termination).containsExactly(null, Termination.NEGATION);
        assertThat(services)
                .allSatisfy(service -> assertThat(service.warnings()).isEmpty());
    }

    @Test
    void anOutdatedDenmAndTheEndOfAnUnknownWarningAreNoNews() {
        ActionId id = origin.trigger(ROADWORKS);
        origin.update(id, ROADWORKS);
        origin.cancel(id);
        network.runFor(SECOND);
        ReceivingTable table = new ReceivingTable();
        assertThat(Stream.of(2, 1, 0, 2)
                        .map(i -> table.add(heard.get(i), 2 * SECOND).name()))
                .containsExactly("NONE", "FIRST", "NONE", "CHANGED");
    }

    @Test
    void theLogSaysWhoWasMeantAndWhoWasReachedWhen() {
        origin.trigger(ROADWORKS);
        network.runFor(SECOND);
        assertThat(network.rows)
                .extracting(row -> row.get(1) + " " + row.get(6) + " " + row.subList(9, 13))
                .containsExactly(
                        "triggered node[0] [0.0, 0.0, , ]",
                        "addressed node[1] [400.0, 0.0, , ]",
                        "addressed node[2] [800.0, 0.0, , ]",
                        "reached node[1] [400.0, 5.0E-4, 1, 0.0]",
                        "reached node[2] [800.0, 0.0614, 2, -400.0]");
        assertThat(nodes.get(2).seriesValues).containsExactly(0.0614);
    }

    @Test
    void allApplicationsOfANodeShareOneService() {
        assertThat(DenBasicService.of(first)).isSameAs(origin);
        assertThat(origin.trigger(ROADWORKS)).isNotEqualTo(origin.trigger(ROADWORKS));
    }

    @Test
    void hardBrakingWarnsAfterHalfASecondAndThenAtEachStep() {
        drive(100 * MILLISECOND, 30, 29.2, 28.4, 28, 27.2, 26.4, 25.6, 24.8, 24, 23.2, 23, 22.2);
        assertThat(sendingTimesMillis()).containsExactly(800L, 900L);
        assertThat(heard).extracting(Denm::actionId).containsExactly(new ActionId(0, 0), new ActionId(0, 0));
        assertThat(heard.get(0).situation().eventType()).isEqualTo(new CauseCode(99, 1));
        assertThat(heard.get(0).relevance().distance()).isEqualTo(Relevance.Distance.UNDER_500_M);
        assertThat(services.get(2).warnings()).isEmpty();
    }

    @Test
    void aStandingVehicleWarnsUpdatesAndCancels() {
        network.with("standingTime", 2 * SECOND)
                .with("standingValidity", 4 * SECOND)
                .with("standingRepetition", 1500 * MILLISECOND);
        drive(SECOND, 3, 0, 1, 0, 0, 0, 0, 0, 2);
        assertThat(sendingTimesMillis()).containsExactly(5000L, 6500L, 7000L, 8000L);
        assertThat(heard).extracting(Denm::termination).containsExactly(null, null, Termination.CANCELLATION);
        assertThat(heard.get(0).situation().eventType().cause()).isEqualTo(94);
    }

    @Test
    void aPersonWhoStandsWarnsOfNothing() {
        network.with("standingTime", SECOND);
        first.become(first.drive(0).asPerson());
        DenService service = new DenService();
        service.start(first);
        network.runFor(2 * SECOND);
        service.onMove(first.vehicle().orElseThrow());
        assertThat(network.frames).isEmpty();
    }

    /** Vanetza's encoder gives 418, 401 and 343 bits, and 1867 for the first with 21 points. */
    @Test
    void aDenmIsAsLongAsItsEncoding() {
        ActionId id = origin.trigger(ROADWORKS);
        origin.trigger(ROADWORKS.validFor(600 * SECOND));
        origin.cancel(id);
        network.runFor(SECOND);
        assertThat(heard).extracting(Denm::bytes).containsExactly(53, 51, 43);
        assertThat(network.frames.get(0).packet().bits()).isEqualTo(8 * (53 + 56 + 4 + 38));
    }

    @Test
    void aTraceCoversSixHundredMeters() {
        for (int x = -1000; x <= 0; x += 10) {
            network.runFor(SECOND / 10);
            first.moveTo(x, 0);
            origin.notePosition();
        }
        origin.trigger(ROADWORKS);
        network.runFor(SECOND);
        assertThat(heard.get(0).location().trace())
                .extracting(point -> point.position().x())
                .hasSize(21)
                .startsWith(-10.0, -40.0)
                .endsWith(-610.0);
        assertThat(heard.get(0).bytes()).isEqualTo(234);
    }

    @Test
    void relevanceGoesByDistanceAndDirection() {
        Optional<Vehicle> east = Optional.of(first.drive(10));
        List<String> concerned = new ArrayList<>();
        for (Relevance.Direction direction : Relevance.Direction.values()) {
            Relevance relevance = new Relevance(Relevance.Distance.reaching(150), direction);
            concerned.add(Stream.of(
                            relevance.includes(ORIGIN, 0, new Position(-199, 0), east),
                            relevance.includes(ORIGIN, 0, new Position(199, 0), east),
                            relevance.includes(ORIGIN, Math.PI, new Position(199, 0), east),
                            relevance.includes(ORIGIN, 0, new Position(-200, 0), east))
                    .map(is -> is ? "x" : "-")
                    .collect(Collectors.joining()));
        }
        assertThat(concerned).containsExactly("xxx-", "x---", "-x--", "--x-");
    }

    @Test
    void whatTheStandardForbidsIsRefused() {
        assertThatThrownBy(() -> ROADWORKS.validFor(1500 * MILLISECOND)).hasMessageContaining("whole seconds");
        assertThatThrownBy(() -> ROADWORKS.repeated(50 * MILLISECOND, SECOND)).hasMessageContaining("0.1 s");
        assertThatThrownBy(() -> ROADWORKS.repeated(SECOND, 11 * SECOND)).hasMessageContaining("than it is valid");
        assertThatThrownBy(() -> new CauseCode(256, 0)).hasMessageContaining("0 to 255");
    }
}
