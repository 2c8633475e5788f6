package org.venule.strategies.attenuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.random.RandomStream;
import org.venule.phy.medium.Attenuation;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.strategies.workers.Workers;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StrategiesTest {
    /** Notes how it is divided, and how often each candidate is evaluated. */
    private static class Probe implements Attenuation {
        final AtomicIntegerArray evaluations;
        final Set<String> tasks = ConcurrentHashMap.newKeySet();

        Probe(int candidates) {
            evaluations = new AtomicIntegerArray(candidates);
        }

        @Override
        public long time() {
            return 0;
        }

        @Override
        public int prepare() {
            return evaluations.length();
        }

        @Override
        public void evaluate(int from, int to) {
            tasks.add(from + "-" + to);
            IntStream.range(from, to).forEach(evaluations::incrementAndGet);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sync, 0-5",
        "separate, 0-1 1-2 2-3 3-4 4-5",
        "chunked:2, 0-2 2-4 4-5",
        "chunked:999999999, 0-5",
        "hybrid:2, 0-1 1-2 2-5",
        "hybrid:9, 0-1 1-2 2-3 3-4 4-5"
    })
    void tasksAreThoseOfThePaper(String name, String tasks) {
        try (Workers workers = new Workers(1)) {
            Probe probe = new Probe(5);
            Strategy strategy = StrategyChoice.parse(name).create(workers);
            ParallelStrategy.Job job = strategy.submit(probe);
            job.demand();
            assertThat(job.awaitEvaluated(4)).isEqualTo(5);
            assertThat(probe.tasks).containsExactlyInAnyOrder(tasks.split(" "));
            assertThat(strategy.profile().choice()).isEqualTo(name);
        }
    }

    /** The main thread only waits here, so the latch opens only if a worker computes. */
    @ParameterizedTest
    @CsvSource({
        "separate, true",
        "chunked:4, true",
        "hybrid:4, true",
        "separate, false",
        "chunked:4, false",
        "hybrid:4, false"
    })
    void workerThreadsDoCompute(String name, boolean early) {
        CompletableFuture<Thread> computer = new CompletableFuture<>();
        Probe probe = new Probe(10) {
            @Override
            public void evaluate(int from, int to) {
                computer.complete(Thread.currentThread());
            }
        };
        try (Workers workers = new Workers(2)) {
            Strategy strategy = StrategyChoice.parse(name).create(workers);
            if (early) {
                strategy.submitEarly(probe);
            } else {
                strategy.submit(probe).demand();
            }
            assertThat(computer.orTimeout(60, TimeUnit.SECONDS).join()).isInstanceOf(ForkJoinWorkerThread.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sync", "separate", "chunked:7", "hybrid:3", "auto"})
    void eachCandidateIsEvaluatedOnceBeforeItIsRead(String name) {
        RandomStream random = new RandomStream(1);
        try (Workers workers = new Workers(4)) {
            Strategy strategy = StrategyChoice.parse(name).create(workers);
            for (int frame = 0; frame < 2000; frame++) {
                Probe probe = new Probe(random.nextInt(30));
                strategy.submitEarly(new Probe(20)).abandon();
                ParallelStrategy.Job job = frame % 2 == 0 ? strategy.submitEarly(probe) : strategy.submit(probe);
                job.demand();
                for (int candidate = 0; candidate < probe.evaluations.length(); candidate++) {
                    int ready = job.awaitEvaluated(candidate);
                    assertThat(ready).isGreaterThan(candidate);
                    assertThat(probe.evaluations.get(ready - 1) * probe.evaluations.get(candidate))
                            .isEqualTo(1);
                }
            }
        }
    }

    @Test
    void aGuessThatAnotherUpsetsIsLeftUntilItIsDemanded() {
        try (Workers workers = new Workers(1)) {
            JobQueue queue = new JobQueue(workers, new StrategyCounters());
            Strategy strategy = new BackgroundStrategy(new TaskSplit.Chunked(8), new TaskSplit.Chunked(8), queue);
            Probe upset = new Probe(1);
            Probe unaffected = new Probe(1);
            strategy.submitEarly(new Probe(1) {
                @Override
                public boolean upsets(Attenuation guess) {
                    return guess == upset;
                }
            });
            queue.runOne(1);
            ParallelStrategy.Job job = strategy.submitEarly(upset);
            strategy.submitEarly(unaffected);
            queue.runOne(1);
            queue.runOne(1);

            assertThat(unaffected.tasks).hasSize(1);
            assertThat(upset.tasks).isEmpty();
            job.demand();
            assertThat(job.awaitEvaluated(0)).isOne();
        }
    }

    /** No array has room for that many tasks. */
    @Test
    void aWorkerThatRunsOutOfMemoryLeavesNobodyWaiting() {
        CompletableFuture<Boolean> hasBegun = new CompletableFuture<>();
        Probe huge = new Probe(0) {
            @Override
            public int prepare() {
                hasBegun.complete(true);
                return Integer.MAX_VALUE;
            }
        };
        try (Workers workers = new Workers(2)) {
            ParallelStrategy.Job job =
                    StrategyChoice.parse("separate").create(workers).submitEarly(huge);
            hasBegun.join();

            assertThatThrownBy(job::demand).isInstanceOf(OutOfMemoryError.class);
        }
    }

    /** Throws a checked exception too, as a model in Kotlin or Scala can. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void raise(Throwable failure) throws T {
        throw (T) failure;
    }

    private static Stream<Arguments> failures() {
        return Stream.of("sync", "separate", "chunked:4", "hybrid:2", "auto")
                .flatMap(name -> Stream.of(
                        Arguments.of(name, new IllegalStateException("broken"), IllegalStateException.class),
                        Arguments.of(name, new NoClassDefFoundError("broken"), NoClassDefFoundError.class),
                        Arguments.of(name, new IOException("broken"), RunException.class)));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFrameFailsAtItsFirstFailingCandidate(String name, Throwable failure, Class<?> reported) {
        Probe broken = new Probe(12) {
            @Override
            public void evaluate(int from, int to) {
                if (from <= 9 && 9 < to) {
                    throw new UnsupportedOperationException("a later failure");
                }
                if (from <= 6 && 6 < to) {
                    raise(failure);
                }
            }
        };
        try (Workers workers = new Workers(2)) {
            Strategy strategy = StrategyChoice.parse(name).create(workers);
            strategy.submitEarly(broken).abandon();
            ParallelStrategy.Job job = strategy.submitEarly(broken);
            job.demand();
            assertThat(job.awaitEvaluated(5)).isEqualTo(6);
            for (int candidate : new int[] {6, 11}) {
                assertThatThrownBy(() -> job.awaitEvaluated(candidate))
                        .isInstanceOf(reported)
                        .hasMessageEndingWith("broken");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFrameThatCannotBePreparedFailsWhenItIsSent(String name, Throwable failure, Class<?> reported) {
        Probe broken = new Probe(3) {
            @Override
            public int prepare() {
                raise(failure);
                return 3;
            }
        };
        try (Workers workers = new Workers(2)) {
            ParallelStrategy.Job job =
                    StrategyChoice.parse(name).create(workers).submitEarly(broken);
            assertThatThrownBy(job::demand).isInstanceOf(reported).hasMessageEndingWith("broken");
        }
    }

    @Test
    void aFailureInTheQueueLeavesItUnlocked() {
        Probe timeless = new Probe(3) {
            @Override
            public long time() {
                throw new IllegalStateException("broken");
            }
        };
        try (Workers workers = new Workers(1)) {
            Strategy strategy = StrategyChoice.parse("separate").create(workers);
            strategy.submitEarly(new Probe(3));
            assertThatThrownBy(() -> strategy.submitEarly(timeless)).hasMessage("broken");
            ParallelStrategy.Job job = strategy.submitEarly(new Probe(3));
            job.demand();
            assertThat(job.awaitEvaluated(2)).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"chunked", "chunked:0", "hybrid:-1", "chunked:99999999999", "fast"})
    void anImpossibleStrategyIsNamed(String name) {
        assertThatThrownBy(() -> StrategyChoice.parse(name))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, "chunked:N");
    }
}
