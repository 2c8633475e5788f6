package org.venule.core.builtin;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.X509EncodedKeySpec;
import org.jspecify.annotations.Nullable;
import org.venule.core.demo.Beacon;
import org.venule.core.event.Message;
import org.venule.core.random.RandomStream;

/**
 * Signs and verifies beacons with ECDSA over NIST P-256 and SHA-256. The key and the nonces come from a simulation's
 * stream, so they repeat with the seed and protect nothing outside it. A beacon carries its sender's public key, for
 * which no authority vouches. Not thread-safe.
 */
final class BeaconSigner {
    private static final String ALGORITHM = "SHA256withECDSAinP1363Format";

    /** The attachment of a signed beacon. Nobody changes the arrays. */
    record Seal(long generatedAt, byte[] signature, byte[] publicKey) implements Message {}

    private final SecureRandom random;
    private @Nullable KeyPair keys;

    BeaconSigner(RandomStream stream) {
        random = new Repeatable(stream);
    }

    /** The first call makes the key pair too, so that this work falls into an expanded event as well. */
    Beacon sign(Beacon beacon, int sender, long now) {
        try {
            if (keys == null) {
                KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
                generator.initialize(new ECGenParameterSpec("secp256r1"), random);
                keys = generator.generateKeyPair();
            }
            Signature ecdsa = Signature.getInstance(ALGORITHM);
            ecdsa.initSign(keys.getPrivate(), random);
            ecdsa.update(signedBytes(beacon, sender, now));
            return beacon.with(new Seal(now, ecdsa.sign(), keys.getPublic().getEncoded()));
        } catch (GeneralSecurityException e) {
            throw failure(e);
        }
    }

    /** Whether the beacon has a seal that fits its contents and its sender. */
    static boolean verify(Beacon beacon, int sender) {
        if (!(beacon.attachment() instanceof Seal seal)) {
            return false;
        }
        try {
            Signature ecdsa = Signature.getInstance(ALGORITHM);
            ecdsa.initVerify(KeyFactory.getInstance("EC").generatePublic(new X509EncodedKeySpec(seal.publicKey())));
            ecdsa.update(signedBytes(beacon, sender, seal.generatedAt()));
            return ecdsa.verify(seal.signature());
        } catch (GeneralSecurityException e) {
            throw failure(e);
        }
    }

    private static ByteBuffer signedBytes(Beacon beacon, int sender, long generatedAt) {
        return ByteBuffer.allocate(Integer.BYTES + Long.BYTES + 4 * Double.BYTES)
                .putInt(sender)
                .putLong(generatedAt)
                .putDouble(beacon.x())
                .putDouble(beacon.y())
                .putDouble(beacon.speedMetersPerSecond())
                .putDouble(beacon.headingRadians())
                .flip();
    }

    private static IllegalStateException failure(GeneralSecurityException cause) {
        return new IllegalStateException("this Java runtime cannot compute ECDSA over P-256: " + cause, cause);
    }

    /** Gives the JDK's cryptography the numbers of a stream. */
    private static final class Repeatable extends SecureRandom {
        private static final long serialVersionUID = 1;

        private final transient RandomStream stream;

        Repeatable(RandomStream stream) {
            super(null, null);
            this.stream = stream;
        }

        @Override
        public void nextBytes(byte[] bytes) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) stream.nextLong();
            }
        }
    }
}
