package org.venule.strategies.attenuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.core.random.RandomStream;
import org.venule.phy.medium.Attenuation;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.strategies.workers.Workers;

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
            Strategy strategy = StrategyChoice.parse(name).create(workers, false);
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
            Strategy strategy = StrategyChoice.parse(name).create(workers, false);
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
            Strategy strategy = StrategyChoice.parse(name).create(workers, false);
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

    @ParameterizedTest
    @CsvSource({"sync, false", "sync, true", "separate, false", "separate, true", "auto, false", "auto, true"})
    void aFailureReachesOnlyTheOneWhoNeedsTheFrame(String name, boolean isError) {
        Probe broken = new Probe(3) {
            @Override
            public void evaluate(int from, int to) {
                if (isError) {
                    throw new NoClassDefFoundError("broken model");
                }
                throw new IllegalStateException("broken model");
            }
        };
        try (Workers workers = new Workers(2)) {
            Strategy strategy = StrategyChoice.parse(name).create(workers, true);
            strategy.submitEarly(broken).abandon();
            ParallelStrategy.Job job = strategy.submitEarly(broken);
            assertThatThrownBy(() -> {
                        job.demand();
                        job.awaitEvaluated(2);
                    })
                    .isInstanceOf(isError ? NoClassDefFoundError.class : IllegalStateException.class)
                    .hasMessage("broken model");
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
