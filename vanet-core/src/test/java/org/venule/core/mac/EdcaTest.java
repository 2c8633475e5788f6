package org.venule.core.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.venule.core.mac.MacBench.PACKET;
import static org.venule.core.mac.MacBench.PLAIN;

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
        MacBench bench = new MacBench(PLAIN, 0);
        bench.sendAt(10, PACKET.withUserPriority(priority));
        assertThat(bench.runUntil(1000)).containsExactly(onAir);
    }

    @Test
    void onALongIdleChannelItGoesAtTheNextSlotBoundary() {
        MacBench bench = new MacBench(PLAIN, 0);
        bench.sendAt(1000, PACKET);
        assertThat(bench.runUntil(2000)).containsExactly(58 + 73 * 13 + 1L);
        assertThat(bench.scalar("totalBusyTime")).isEqualTo(89e-6);
        assertThat(bench.scalar("TimesIntoBackoff")).isEqualTo(1);
    }

    @Test
    void anArrivalOnABusyChannelDrawsFromTheWholeWindow() {
        Set<Long> times = new TreeSet<>();
        for (long seed = 0; seed < 60; seed++) {
            MacBench bench = new MacBench(PLAIN, seed);
            bench.busy(100, 500);
            bench.sendAt(200, PACKET);
            times.addAll(bench.runUntil(2000));
        }
        assertThat(times).containsExactly(559L, 572L, 585L, 598L);
    }

    @Test
    void anInterruptionTakesOneSlotMoreThanHavePassed() {
        int checked = 0;
        for (long seed = 0; seed < 20; seed++) {
            MacBench bench = new MacBench(PLAIN, seed);
            bench.busy(100, 500);
            bench.sendAt(200, PACKET.withUserPriority(0));
            bench.runUntil(300);
            long slots = (long) bench.scalar("SlotsBackoff");
            if (slots > 3) {
                bench.busy(500 + 110 + 2 * 13 + 5, 1000);
                assertThat(bench.runUntil(3000)).containsExactly(1000 + 110 + (slots - 3) * 13 + 1);
                checked++;
            }
        }
        assertThat(checked).isPositive();
    }

    @Test
    void theHigherCategoryWinsAnInternalCollision() {
        MacBench bench = new MacBench(PLAIN, 0);
        bench.sendAt(1000, PACKET.withUserPriority(0));
        bench.sendAt(1000, PACKET);
        bench.runUntil(5000);
        assertThat(bench.sent)
                .extracting(frame -> frame.packet().userPriority())
                .containsExactly(7, 0);
        assertThat(bench.scalar("NumInternalContention")).isEqualTo(1);
        assertThat(bench.scalar("TimesIntoBackoff")).isEqualTo(2);
    }

    @Test
    void theFrameOnAirStillFillsItsQueue() {
        MacBench bench = new MacBench(new MacSettings(20, Bitrate.MBPS_6, 1, null, null, 0), 0);
        bench.sendAt(0, PACKET);
        bench.sendAt(100, PACKET);
        bench.sendAt(200, PACKET);
        assertThat(bench.runUntil(1000)).hasSize(2);
        assertThat(bench.scalar("DroppedPacketsInMac")).isEqualTo(1);
    }

    @Test
    void theBusyRatioIsThatOfTheLastWholeWindow() {
        MacBench bench = new MacBench(PLAIN, 0);
        bench.busy(90_000, 125_000);
        bench.runUntil(110_000);
        assertThat(bench.mac.busyRatio()).isEqualTo(0.1);
        bench.runUntil(210_000);
        assertThat(bench.mac.busyRatio()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void anAnnouncedFrameIsGuessedBeforeItIsQueuedEvenOnABusyChannel(long seed) {
        MacBench bench = new MacBench(PLAIN, seed);
        bench.mac.announce(PACKET, MacBench.micros(50_000));
        bench.busy(49_900, 50_300);
        bench.sendAt(50_000, PACKET);
        bench.runUntil(49_950);
        long guess = bench.guesses.get(bench.guesses.size() - 1);
        assertThat(bench.runUntil(60_000)).containsExactly(guess);
    }
}
