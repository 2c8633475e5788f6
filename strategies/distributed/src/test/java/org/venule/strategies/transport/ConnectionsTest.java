package org.venule.strategies.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;

class ConnectionsTest {
    private static ByteBuffer frame(int sender, int number) {
        byte[] bytes = new byte[number % 3 == 0 ? 300_000 + number : number];
        new SplittableRandom(100L * sender + number).nextBytes(bytes);
        return ByteBuffer.wrap(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipes", "files"})
    void allSendMoreThanAPipeHoldsAndAGatheringSeparatesTheRounds(String transport) {
        Cluster.run(transport, 3, connections -> {
            int[] received = new int[3];
            Connections.Receiver receiver = (peer, body) ->
                    assertThat(body.equals(frame(peer, received[peer]++))).isTrue();
            for (int round = 0; round < 3; round++) {
                for (int number = 4 * round; number < 4 * round + 4; number++) {
                    ByteBuffer frame = frame(connections.rank(), number);
                    for (int peer : connections.peers()) {
                        connections.send(peer, body -> body.put(frame.duplicate()));
                    }
                    connections.flush(receiver);
                }
                assertThat(connections.gather(receiver, connections.rank(), round))
                        .isDeepEqualTo(new long[][] {{0, round}, {1, round}, {2, round}});
                for (int peer : connections.peers()) {
                    assertThat(received[peer]).isEqualTo(4 * round + 4);
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipes", "files"})
    void aProcessThatLeavesEarlyEndsTheWaitOfTheOthers(String transport) {
        List<Throwable> failures = Cluster.failuresOf(transport, 2, connections -> {
            if (connections.rank() == 0) {
                connections.gather();
            }
        });
        assertThat(failures.get(0)).hasMessage("process 1 of 2 has left before the end of the run");
    }

    @Test
    void aMessagePastTheLimitIsRefused() {
        byte[] megabyte = new byte[1 << 20];
        List<Throwable> failures = Cluster.failuresOf("pipes", 2, connections -> {
            if (connections.rank() == 0) {
                connections.send(1, body -> IntStream.range(0, 65).forEach(each -> body.put(megabyte)));
            }
        });
        assertThat(failures.get(0)).hasMessageContaining("up to 64 MB");
    }

    @ParameterizedTest
    @CsvSource({"pipes, 1-to-0.pipe", "files, 0.lock"})
    void theDirectoryOfAnotherRunIsRefusedAndLeftAlone(String transport, String file, @TempDir Path directory)
            throws IOException {
        Files.writeString(directory.resolve(file), "theirs");
        assertThatThrownBy(() -> Cluster.join(transport, directory, 0, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another run");
        assertThat(directory.resolve(file)).hasContent("theirs");
        assertThatThrownBy(() -> Cluster.join(transport, directory.resolve("missing"), 0, 2))
                .isInstanceOf(InputException.class);
    }
}
