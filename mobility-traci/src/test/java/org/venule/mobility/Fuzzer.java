package org.venule.mobility;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assertions;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;

/**
 * Feeds a parser damaged copies of a good input, with a fixed seed: a few thousand, or for as long as the system
 * property {@code venule.fuzz.seconds} says. A hang, a large allocation or an unexpected exception fails.
 */
public final class Fuzzer {
    private static final int BRIEF_ROUNDS = 2000;
    private static final long MAX_ALLOCATED_BYTES = 32 << 20;
    private static final byte[] TELLING = {0, 1, -1, 127, -128, '<', '>', '&', '-', ',', ' ', 'e', '9', ':'};

    private Fuzzer() {}

    public static void run(byte[] good, Consumer<byte[]> parser) {
        parser.accept(good);
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("venule.fuzz.seconds", 0));
        Random random = new Random(1);
        do {
            int refused =
                    Assertions.assertTimeoutPreemptively(Duration.ofMinutes(2), () -> batch(good, parser, random));
            assertThat(refused).as("refused inputs").isBetween(1, BRIEF_ROUNDS - 1);
        } while (System.nanoTime() - end < 0);
    }

    private static int batch(byte[] good, Consumer<byte[]> parser, Random random) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int refused = 0;
        for (int round = 0; round < BRIEF_ROUNDS; round++) {
            byte[] input = good;
            for (int left = 1 + random.nextInt(3); left > 0 && input.length > 0; left--) {
                input = damage(input, random);
            }
            long before = threads.getCurrentThreadAllocatedBytes();
            try {
                parser.accept(input);
            } catch (InputException | RunException expected) {
                refused++;
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MAX_ALLOCATED_BYTES);
        }
        return refused;
    }

    private static byte[] damage(byte[] input, Random random) {
        byte[] bytes = input.clone();
        int at = random.nextInt(bytes.length);
        int length = random.nextInt(Math.min(40, bytes.length - at)) + 1;
        switch (random.nextInt(8)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> Arrays.fill(bytes, at, at + Math.min(length, 4), TELLING[random.nextInt(TELLING.length)]);
            case 2 -> System.arraycopy(input, random.nextInt(bytes.length - length + 1), bytes, at, length);
            case 3 -> {
                bytes = Arrays.copyOf(input, input.length - length);
                System.arraycopy(input, at + length, bytes, at, bytes.length - at);
            }
            case 4 -> {
                bytes = Arrays.copyOf(input, input.length + length);
                System.arraycopy(input, at, bytes, at + length, input.length - at);
            }
            case 5 -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
            default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        }
        return bytes;
    }
}
