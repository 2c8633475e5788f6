package org.venule.core.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacklogTest {
    @Test
    void eachPieceRunsOnceAndInItsOrderWhoeverTakesIt() {
        Backlog backlog = new Backlog(() -> {});
        AtomicBoolean isOver = new AtomicBoolean();
        CompletableFuture<Void> worker = CompletableFuture.runAsync(() -> {
            while (!isOver.get()) {
                backlog.runOne();
            }
        });
        List<Backlog.Sequence> sequences =
                Stream.generate(() -> backlog.new Sequence()).limit(400).toList();
        List<List<Integer>> done =
                Stream.<List<Integer>>generate(ArrayList::new).limit(400).toList();
        for (int piece = 0; piece < 40_000; piece++) {
            int number = piece;
            sequences.get(piece % 400).add(() -> done.get(number % 400).add(number / 400));
        }
        sequences.forEach(Backlog.Sequence::await);
        isOver.set(true);
        worker.join();

        assertThat(done).containsOnly(IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void piecesThatNobodyTakesDoNotPileUp() {
        Backlog backlog = new Backlog(() -> {});
        Backlog.Sequence sequence = backlog.new Sequence();
        IntStream.range(0, 10_000).forEach(piece -> sequence.add(() -> {}));

        assertThat(Stream.generate(backlog::runOne).takeWhile(wasOne -> wasOne).count())
                .isEqualTo(256);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailureReachesItsNodeAtTheSamePointWithAndWithoutWorkers(boolean hasWorkers) {
        Backlog backlog = new Backlog(hasWorkers ? () -> {} : null);
        Backlog.Sequence sequence = backlog.new Sequence();
        IllegalStateException failure = new IllegalStateException();
        sequence.add(() -> {
            throw failure;
        });

        assertThat(backlog.runOne()).isEqualTo(hasWorkers);
        assertThatThrownBy(sequence::await).isSameAs(failure);
    }
}
