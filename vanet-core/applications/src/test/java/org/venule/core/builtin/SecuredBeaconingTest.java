package org.venule.core.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.venule.core.app.Application;
import org.venule.core.app.FakeNode;
import org.venule.core.demo.Beacon;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

class SecuredBeaconingTest {
    private static final Beacon BEACON = new Beacon(10, 20, 30, 1, null);

    private static Beacon signedWith(long key) {
        return new BeaconSigner(new RandomStream(key)).sign(BEACON, 7, 1000);
    }

    private static BeaconSigner.Seal sealOf(Beacon beacon) {
        return (BeaconSigner.Seal) beacon.attachment();
    }

    private static Packet beaconOf(boolean forger) {
        FakeNode node = new FakeNode(1, Map.of("forgeBeacons", forger));
        new SecuredBeaconing().start(node);
        node.advanceTo(1002 * Time.MILLISECOND);
        return node.sent.get(0).packet();
    }

    @Test
    void keysAndSignaturesFollowTheStream() {
        assertThat(sealOf(signedWith(1)).signature())
                .hasSize(64)
                .isEqualTo(sealOf(signedWith(1)).signature());
        assertThat(sealOf(signedWith(1)).publicKey())
                .isNotEqualTo(sealOf(signedWith(2)).publicKey());
    }

    @Test
    void onlyTheUntouchedBeaconVerifies() {
        Beacon signed = signedWith(1);
        BeaconSigner.Seal seal = sealOf(signed);
        byte[] flipped = seal.signature().clone();
        flipped[40] ^= 1;

        assertThat(BeaconSigner.verify(signed, 7)).isTrue();
        assertThat(BeaconSigner.verify(signed, 8)).isFalse();
        assertThat(List.of(
                        BEACON,
                        new Beacon(10, 20, 31, 1, seal),
                        BEACON.with(new BeaconSigner.Seal(1001, seal.signature(), seal.publicKey())),
                        BEACON.with(new BeaconSigner.Seal(1000, flipped, seal.publicKey())),
                        BEACON.with(new BeaconSigner.Seal(
                                1000, seal.signature(), sealOf(signedWith(2)).publicKey()))))
                .noneMatch(forged -> BeaconSigner.verify(forged, 7));
    }

    /** Four beacons arrive together. At 400 us each, three are judged within 1.3 ms. */
    @Test
    void nodeJudgesOneBeaconAtATime() {
        FakeNode node = new FakeNode(2, Map.of("sendBeacons", false));
        Application application = new SecuredBeaconing();
        application.start(node);
        Stream.of(false, true, false, false)
                .forEach(forger -> application.onReception(node.receptionOf(beaconOf(forger))));
        node.advanceTo(1300 * Time.MICROSECOND);
        application.finish();
        assertThat(node.scalars)
                .containsAllEntriesOf(
                        Map.of("receivedBSMs", 4.0, "verifiedBSMs", 2.0, "rejectedBSMs", 1.0, "unverifiedBSMs", 1.0));
    }
}
