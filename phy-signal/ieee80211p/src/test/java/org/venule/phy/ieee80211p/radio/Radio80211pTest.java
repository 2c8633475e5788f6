package org.venule.phy.ieee80211p.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.event.Message;
import org.venule.core.event.Unit;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.node.Pose;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.Totals;
import org.venule.core.units.Dbm;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.fixtures.AtOnce;
import org.venule.phy.ieee80211p.mac.Radio;
import org.venule.phy.ieee80211p.mac.RadioListener;
import org.venule.phy.medium.EarlyStart;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.propagation.Antenna;

/** Radios in one place with no loss between them, so each frame arrives with the power that it is sent with. */
class Radio80211pTest {
    private record Note() implements Message {}

    private static final double NOISE_MW = new Dbm(-98).milliwatts();

    private final SequentialKernel kernel = new SequentialKernel();
    private final List<Radio80211p> radios = new ArrayList<>();
    private final List<Reception> receptions = new ArrayList<>();
    /** What radio 0 tells its MAC, with the time in microseconds. */
    private final List<String> log = new ArrayList<>();

    private boolean isWatched = true;

    private final class Listener implements RadioListener, FateListener {
        private final Unit unit;

        Listener(Unit unit) {
            this.unit = unit;
        }

        private void note(String what) {
            if (unit.id() == 0) {
                log.add(unit.now() / Time.MICROSECOND + " " + what);
            }
        }

        @Override
        public boolean isWaiting() {
            return true;
        }

        @Override
        public NicUser broadcastUser() {
            return null;
        }

        @Override
        public void ended(Fate fate) {
            if (fate.loss() == Loss.NOT_LOCKED || fate.loss() == Loss.SENDING) {
                note(fate.loss().name());
            }
        }

        @Override
        public void channelBusy(long time) {
            note("busy");
        }

        @Override
        public void channelIdle(long time) {
            note("idle");
        }

        @Override
        public void sendingEnded() {
            note("sent");
        }

        @Override
        public boolean decoded(Reception reception) {
            note("decoded");
            return unit.id() == 0;
        }

        @Override
        public void lost(Loss cause) {
            note(cause.name());
        }

        @Override
        public void deliver(Reception reception) {
            receptions.add(reception);
        }
    }

    /** A frame of 416 bits lasts 120 µs. */
    private void send(int sender, long startMicros, double dbm, Channel channel, int bits) {
        long start = startMicros * Time.MICROSECOND;
        Transmission frame = new Transmission(
                sender, Packet.of(new Note(), bits), 1, 0, start, channel, Bitrate.MBPS_6, new Dbm(dbm).milliwatts());
        kernel.scheduleGlobal(start - Radio.TURNAROUND, () -> radios.get(sender).send(frame));
    }

    private void send(int sender, long startMicros, double dbm) {
        send(sender, startMicros, dbm, Channel.CCH, 416);
    }

    private void run(double minPowerDbm, boolean tunedOnly) {
        RadioSettings settings = new RadioSettings(
                new Dbm(minPowerDbm).milliwatts(),
                NOISE_MW,
                new Dbm(-65).milliwatts(),
                new Dbm(-120).milliwatts(),
                tunedOnly,
                false);
        Medium medium = new Medium(new MediumSettings(100, true), List.of(), 0);
        SnapshotBuilder snapshot = new SnapshotBuilder();
        for (int id = 0; id < 4; id++) {
            Unit unit = kernel.addUnit("radio " + id);
            kernel.linkToAll(unit, Radio.TURNAROUND);
            NodeRadios attached = new NodeRadios(medium, new AtOnce(), EarlyStart.Mode.OFF);
            Radio80211p radio = new Radio80211p(
                    new NicContext("nic", unit, 0, null, WarmUpOnly.resultsOf(unit, 0)), settings, attached);
            Listener listener = new Listener(unit);
            radio.connect(listener);
            radio.followMac();
            if (isWatched) {
                attached.fates().subscribe(listener);
            }
            snapshot.addRadios(id, attached, new Pose(0, 0, 0, 0, 0, 0, 0, 0), 1, Antenna.ISOTROPIC, Radio.SIFS);
            radios.add(radio);
        }
        snapshot.publish(0);
        kernel.advanceTo(Time.SECOND);
    }

    private void assertSinrAgainst(double... interferersDbm) {
        double disturbance =
                NOISE_MW + Arrays.stream(interferersDbm).map(Decibels::toFactor).sum();
        assertThat(receptions.get(0).sinr() * disturbance / receptions.get(0).powerMw())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void thereIsNoCapture() {
        send(1, 100, -90);
        send(2, 150, -70);
        run(-98, false);
        assertThat(log).containsExactly("100 busy", "220 INTERFERENCE", "220 idle", "270 NOT_LOCKED");
    }

    @Test
    void lossesThatNobodyWatchesAreOnlyCounted() {
        isWatched = false;
        send(1, 100, -90);
        send(2, 150, -70);
        run(-98, false);
        assertThat(log).containsExactly("100 busy", "220 INTERFERENCE", "220 idle");
        assertThat(radios.get(0).counts()).isEqualTo(new Radio.Counts(2, 0, 0));
        Totals totals = new Totals();
        radios.forEach(radio -> radio.addTo(totals));
        assertThat(totals.deliveries().collision().countIn(0))
                .as("at the two that only listen")
                .isEqualTo(4);
    }

    @Test
    void aCopyAboveTheThresholdKeepsTheChannelBusyWithoutALock() {
        send(1, 100, -90);
        send(2, 150, -60);
        run(-98, false);
        assertThat(log).endsWith("220 INTERFERENCE", "270 NOT_LOCKED", "270 idle");
    }

    @Test
    void undetectedCopiesTurnTheChannelBusyByTheirSum() {
        send(1, 100, -67);
        send(2, 150, -67);
        run(-50, false);
        assertThat(log).containsExactly("150 busy", "220 idle");
    }

    @Test
    void theHighestSumAfterThePreambleCounts() {
        send(1, 10, -99);
        send(2, 100, -70, Channel.CCH, 4000);
        send(1, 200, -100);
        send(3, 300, -102);
        send(1, 500, -101);
        run(-98, false);
        assertSinrAgainst(-100, -102);
    }

    @Test
    void aCopyBelowTheFloorDoesNotInterfere() {
        send(1, 100, -70);
        send(2, 150, -120.001);
        send(3, 150, -119.999);
        run(-98, false);
        assertSinrAgainst(-119.999);
    }

    @Test
    void onlyTheNeighbouringChannelSharesASample() {
        send(1, 100, -70);
        send(2, 150, -100, Channel.SCH2, 416);
        send(3, 150, -99, Channel.SCH4, 416);
        run(-98, false);
        assertSinrAgainst(-100);
    }

    @Test
    void aCopyThatStartsWhileSendingIsLostToThat() {
        send(0, 100, 10);
        send(1, 150, -70);
        run(-98, false);
        assertThat(log).containsExactly("220 sent", "220 idle", "270 SENDING");
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 0"})
    void otherChannelsAreHeardUnlessTheOptionSaysOtherwise(boolean tunedOnly, int received) {
        send(1, 100, -70, Channel.SCH1, 416);
        run(-98, tunedOnly);
        assertThat(receptions).hasSize(received);
        assertThat(radios.get(1).transmitter().inRange().countIn(0)).isEqualTo(3);
    }
}
