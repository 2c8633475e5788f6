package org.venule.phy.ieee80211p.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.venule.phy.ieee80211p.mac.MacFixture.PACKET;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Transmission;

class ChannelSwitchingTest {
    private final MacFixture fixture = new MacFixture(
            new MacSettings(20, Bitrate.MBPS_6, 0, new MacSettings.Switching(Channel.SCH1, 0), null, 0), 0);

    /** Each goes after the guard of 4 ms, an AIFS of 58 µs, up to 3 slots, and 1 µs. */
    @Test
    void aFrameWaitsForItsIntervalAndTheGuard() {
        fixture.sendAt(10_000, PACKET.withServiceChannel(true));
        fixture.at(20_000, () -> fixture.mac.setServiceChannel(Channel.SCH3));
        fixture.sendAt(60_000, PACKET);
        List<Long> starts = fixture.runUntil(200_000);
        assertThat(starts.get(0)).isBetween(54_059L, 54_098L);
        assertThat(starts.get(1)).isBetween(104_059L, 104_098L);
        assertThat(fixture.sent).extracting(Transmission::channel).containsExactly(Channel.SCH3, Channel.CCH);
        assertThat(fixture.scalar("TimesIntoBackoff")).isEqualTo(4);
        assertThat(fixture.scalar("totalBusyTime")).isEqualTo(178e-6);
    }

    /** Access is won at 49,922 and at 49,980 µs, too late for 89 µs each time; the next lies past the switch. */
    @Test
    void eachAccessWithTooLittleTimeCounts() {
        fixture.sendAt(49_915, PACKET);
        assertThat(fixture.runUntil(200_000)).singleElement().matches(start -> start > 104_000);
        assertThat(fixture.scalar("TooLittleTime")).isEqualTo(3);
    }

    /** The first may draw no backoff at first, and draws again when the second comes. */
    @Test
    void twoFramesThatComeInOneGuardAreBothSent() {
        for (int seed = 0; seed < 30; seed++) {
            MacFixture inGuard = new MacFixture(fixture.mac.settings(), seed);
            inGuard.sendAt(1000, PACKET.withUserPriority(7));
            inGuard.sendAt(2000, PACKET.withUserPriority(1));

            assertThat(inGuard.runUntil(10_000)).hasSize(2);
        }
    }

    @Test
    void aServiceChannelNeedsSwitching() {
        assertThatThrownBy(() -> new MacFixture(MacFixture.PLAIN, 0).mac.send(PACKET.withServiceChannel(true)))
                .hasMessageContaining("useServiceChannel");
    }
}
