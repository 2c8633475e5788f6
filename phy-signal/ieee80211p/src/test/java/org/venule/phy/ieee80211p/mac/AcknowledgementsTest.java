package org.venule.phy.ieee80211p.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.venule.phy.ieee80211p.mac.MacFixture.PACKET;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Packet;

class AcknowledgementsTest {
    private static final MacSettings WITH_ACKS =
            new MacSettings(20, Bitrate.MBPS_6, 0, null, new MacSettings.Acks(112, 7, 4, 12_000, 0), 0);
    private static final Packet ACK = Packet.of(new Acknowledgement(), 112).to(0);

    @ParameterizedTest
    @CsvSource({"12000, 8", "12001, 5"})
    void anUnansweredUnicastIsSentOnceMoreThanItsRetryLimit(int bits, int transmissions) {
        MacFixture fixture = new MacFixture(WITH_ACKS, 0);
        fixture.sendAt(0, Packet.of(PACKET.message(), bits).to(9));
        assertThat(fixture.runUntil(100_000)).hasSize(transmissions);
        assertThat(fixture.givenUp).hasSize(1);
        assertThat(fixture.scalar("RetriesExceeded")).isEqualTo(1);
    }

    /** Between two tries lie 88 µs on air, the time-out of 94 µs, an AIFS of 110 µs, the backoff, and 1 µs. */
    @Test
    void theWindowDoublesWithEachRetry() {
        long[] greatest = new long[7];
        for (long seed = 0; seed < 300; seed++) {
            MacFixture fixture = new MacFixture(WITH_ACKS, seed);
            fixture.sendAt(0, PACKET.to(9).withUserPriority(0));
            List<Long> starts = fixture.runUntil(100_000);
            for (int retry = 0; retry < 7; retry++) {
                long backoff = starts.get(retry + 1) - starts.get(retry) - (88 + 94 + 110 + 1);
                assertThat(backoff % 13).isZero();
                greatest[retry] = Math.max(greatest[retry], backoff / 13);
            }
        }
        long[] windows = {31, 63, 127, 255, 511, 1023, 1023};
        for (int retry = 0; retry < 7; retry++) {
            assertThat(greatest[retry]).isBetween(windows[retry] * 9 / 10, windows[retry]);
        }
    }

    /** The frame ends at 147 µs and the time-out at 241 µs, while the acknowledgement is still in the air. */
    @Test
    void anAcknowledgementThatBeganInTimeEndsTheRetries() {
        MacFixture fixture = new MacFixture(WITH_ACKS, 0);
        fixture.sendAt(0, PACKET.to(9));
        fixture.hear(179, 243, ACK, 1);
        assertThat(fixture.runUntil(100_000)).containsExactly(59L);
        assertThat(fixture.givenUp).isEmpty();
        assertThat(fixture.delivered).isEmpty();
    }

    @Test
    void anyOtherFrameInItsPlaceMeansARetry() {
        for (Packet other : Arrays.asList(PACKET, null)) {
            MacFixture fixture = new MacFixture(WITH_ACKS, 0);
            fixture.sendAt(0, PACKET.to(9));
            fixture.hear(179, 600, other, 1);
            assertThat(fixture.runUntil(100_000)).hasSize(8).element(1).matches(start -> start >= 659 && start <= 750);
        }
    }

    @Test
    void aDuplicateIsAcknowledgedAfterSifsButNotDelivered() {
        MacFixture fixture = new MacFixture(WITH_ACKS, 0);
        fixture.hear(100, 200, PACKET.to(0), 5);
        fixture.hear(600, 700, PACKET.to(0), 5);
        fixture.hear(1100, 1200, PACKET.to(0), 6);
        fixture.hear(1600, 1700, PACKET.to(3), 7);
        assertThat(fixture.runUntil(5000)).containsExactly(232L, 732L, 1232L);
        assertThat(fixture.delivered).hasSize(2);
        assertThat(fixture.scalar("SentAcknowledgements")).isEqualTo(3);
        assertThat(fixture.scalar("SentPackets")).isZero();
    }
}
