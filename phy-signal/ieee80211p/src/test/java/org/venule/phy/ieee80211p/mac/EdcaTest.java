package org.venule.phy.ieee80211p.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.venule.phy.ieee80211p.mac.MacFixture.PACKET;
import static org.venule.phy.ieee80211p.mac.MacFixture.PLAIN;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.radio.Bitrate;

/** The times are worked out from a slot of 13 µs, a SIFS of 32 µs, and 1 µs from access to air. */
class EdcaTest {
    @ParameterizedTest
    @CsvSource({"7, 59", "6, 59", "5, 72", "4, 72", "3, 111", "0, 111", "2, 150", "1, 150"})
    void aFrameWaitsForTheAifsOfItsPriority(int priority, long onAir) {
        MacFixture fixture = new MacFixture(PLAIN, 0);
        fixture.sendAt(10, PACKET.withUserPriority(priority));
        assertThat(fixture.runUntil(1000)).containsExactly(onAir);
    }

    @Test
    void onALongIdleChannelItGoesAtTheNextSlotBoundary() {
        MacFixture fixture = new MacFixture(PLAIN, 0);
        fixture.sendAt(1000, PACKET);
        assertThat(fixture.runUntil(2000)).containsExactly(58 + 73 * 13 + 1L);
        assertThat(fixture.scalar("totalBusyTime")).isEqualTo(89e-6);
        assertThat(fixture.scalar("TimesIntoBackoff")).isEqualTo(1);
    }

    @Test
    void anArrivalOnABusyChannelDrawsFromTheWholeWindow() {
        Set<Long> times = new TreeSet<>();
        for (long seed = 0; seed < 60; seed++) {
            MacFixture fixture = new MacFixture(PLAIN, seed);
            fixture.busy(100, 500);
            fixture.sendAt(200, PACKET);
            times.addAll(fixture.runUntil(2000));
        }
        assertThat(times).containsExactly(559L, 572L, 585L, 598L);
    }

    @Test
    void anInterruptionTakesOneSlotMoreThanHavePassed() {
        int checked = 0;
        for (long seed = 0; seed < 20; seed++) {
            MacFixture fixture = new MacFixture(PLAIN, seed);
            fixture.busy(100, 500);
            fixture.sendAt(200, PACKET.withUserPriority(0));
            fixture.runUntil(300);
            long slots = (long) fixture.scalar("SlotsBackoff");
            if (slots > 3) {
                fixture.busy(500 + 110 + 2 * 13 + 5, 1000);
                assertThat(fixture.runUntil(3000)).containsExactly(1000 + 110 + (slots - 3) * 13 + 1);
                checked++;
            }
        }
        assertThat(checked).isPositive();
    }

    @Test
    void theHigherCategoryWinsAnInternalCollision() {
        MacFixture fixture = new MacFixture(PLAIN, 0);
        fixture.sendAt(1000, PACKET.withUserPriority(0));
        fixture.sendAt(1000, PACKET);
        fixture.runUntil(5000);
        assertThat(fixture.sent)
                .extracting(frame -> frame.packet().userPriority())
                .containsExactly(7, 0);
        assertThat(fixture.scalar("NumInternalContention")).isEqualTo(1);
        assertThat(fixture.scalar("TimesIntoBackoff")).isEqualTo(2);
    }

    @Test
    void theFrameOnAirStillFillsItsQueue() {
        MacFixture fixture = new MacFixture(new MacSettings(20, Bitrate.MBPS_6, 1, null, null, 0), 0);
        fixture.sendAt(0, PACKET);
        fixture.sendAt(100, PACKET);
        fixture.sendAt(200, PACKET);
        assertThat(fixture.runUntil(1000)).hasSize(2);
        assertThat(fixture.scalar("DroppedPacketsInMac")).isEqualTo(1);
    }

    @Test
    void theBusyRatioIsThatOfTheLastWholeWindow() {
        MacFixture fixture = new MacFixture(PLAIN, 0);
        fixture.busy(90_000, 125_000);
        fixture.runUntil(110_000);
        assertThat(fixture.mac.busyRatio()).isEqualTo(0.1);
        fixture.runUntil(210_000);
        assertThat(fixture.mac.busyRatio()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void anAnnouncedFrameIsGuessedBeforeItIsQueuedEvenOnABusyChannel(long seed) {
        MacFixture fixture = new MacFixture(PLAIN, seed);
        fixture.busy(49_900, 50_300);
        fixture.sendAt(50_000, PACKET);
        fixture.runUntil(49_950);
        long guess = fixture.mac
                        .predictor()
                        .predict(PACKET, MacFixture.micros(50_000))
                        .start()
                / MacFixture.micros(1);
        assertThat(fixture.runUntil(60_000)).containsExactly(guess);
    }
}
