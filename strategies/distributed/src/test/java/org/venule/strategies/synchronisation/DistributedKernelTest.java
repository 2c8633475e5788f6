package org.venule.strategies.synchronisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.failure.InputException;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.LocalKernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;
import org.venule.strategies.transport.Cluster;
import org.venule.strategies.transport.Connections;
import org.venule.strategies.unison.UnisonKernel;
import org.venule.strategies.workers.Workers;

class DistributedKernelTest {
    private static final long TICK = Gossip.TICK;

    private record Unlisted() implements Message {}

    private static DistributedKernel kernel(LocalKernel local, Connections connections, Protocol protocol) {
        return new DistributedKernel(
                local, connections, Gossip.pairsInTurn(connections.size()), Gossip.TYPES, protocol);
    }

    private static DistributedKernel kernel(Connections connections) {
        return kernel(new SequentialKernel(), connections, Protocol.nullMessages(0.5));
    }

    /** Adds two units for each of three processes, with a link from each to all. */
    private static List<Unit> sixUnits(Kernel kernel) {
        List<Unit> units = IntStream.range(0, 6)
                .mapToObj(id -> kernel.addUnit("unit" + id))
                .toList();
        units.forEach(unit -> kernel.linkToAll(unit, 2 * TICK));
        return units;
    }

    private static void keepBusy(Unit unit) {
        Timer[] timer = new Timer[1];
        timer[0] = unit.timer(0, () -> timer[0].scheduleAt(unit.now() + TICK));
        timer[0].scheduleAt(0);
    }

    @Property(tries = 20, seed = "7", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void everyProtocolGivesTheSequentialResult(@ForAll long seed) {
        Kernel sequential = new SequentialKernel();
        Gossip.build(sequential, seed);
        sequential.advanceTo(Gossip.END);
        RandomStream choices = RandomStream.of(seed, 0, "choices");
        double laziness = choices.nextInt(3) / 2.0;
        long pause = choices.nextLong(Gossip.END);
        Cluster.run(choices.nextInt(4) == 0 ? "files" : "pipes", 1 + choices.nextInt(4), connections -> {
            LongList trace = new LongArrayList();
            BiConsumer<LocalKernel, Protocol> check = (local, protocol) -> {
                try (Kernel kernel = kernel(local, connections, protocol)) {
                    Gossip.build(kernel, seed);
                    kernel.advanceTo(pause);
                    kernel.advanceTo(Gossip.END);
                    assertThat(kernel.fingerprint()).as("%s", protocol).isEqualTo(sequential.fingerprint());
                    assertThat(kernel.profile().events())
                            .isEqualTo(sequential.profile().events());
                }
            };
            try (Workers workers = new Workers(2)) {
                check.accept(new UnisonKernel(workers), Protocol.recording(laziness, trace));
                check.accept(new SequentialKernel(), Protocol.ideal(trace));
                check.accept(new SequentialKernel(), Protocol.nullMessages(laziness));
                check.accept(new UnisonKernel(workers), Protocol.windows());
            }
        });
    }

    @Test
    void lazinessSavesNullMessages() {
        long[] sent = new long[2];
        Cluster.run("pipes", 2, connections -> {
            for (int laziness = 0; laziness < 2; laziness++) {
                DistributedKernel kernel = kernel(new SequentialKernel(), connections, Protocol.nullMessages(laziness));
                List<Unit> units = IntStream.range(0, 4)
                        .mapToObj(id -> kernel.addUnit("unit" + id))
                        .toList();
                kernel.link(units.get(0), units.get(2), 100 * TICK);
                keepBusy(units.get(0));
                kernel.advanceTo(1000 * TICK);
                sent[laziness] = kernel.controlMessages();
            }
        });
        assertThat(sent[0]).isEqualTo(1000);
        assertThat(sent[1]).isBetween(5L, 11L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipes", "files"})
    void aBrokenRuleEndsAllProcessesEvenThoseThatNeverWait(String transport) {
        List<Throwable> failures = Cluster.failuresOf(transport, 3, connections -> {
            Kernel kernel = kernel(connections);
            List<Unit> units = IntStream.range(0, 6)
                    .mapToObj(id -> kernel.addUnit("unit" + id))
                    .toList();
            kernel.link(units.get(2), units.get(0), 2 * TICK);
            keepBusy(units.get(4));
            units.get(2)
                    .timer(0, () -> units.get(2).send(0, TICK, new Gossip.Rumour(0)))
                    .scheduleAt(5 * TICK);
            kernel.advanceTo(Time.NEVER);
        });
        String rule = "unit2 breaks a rule of the kernel at 0.000005 s: it sends to unit 0 with a delay of 0.000001 s";
        assertThat(failures.get(1)).hasMessageStartingWith(rule);
        assertThat(failures.get(0)).hasMessageStartingWith("process 1 of 3 has failed: " + rule);
        assertThat(failures.get(2)).hasMessageStartingWith("process 1 of 3 has failed: " + rule);
    }

    private static void assertAllFail(String message, Consumer<Connections> part) {
        assertThat(Cluster.failuresOf("pipes", 3, part))
                .allSatisfy(failure -> assertThat(failure).hasMessageContaining(message));
    }

    @Test
    void aTypeThatTheModelDoesNotListStaysAtHome() {
        assertAllFail("Unlisted is sent to another process", connections -> {
            Kernel kernel = kernel(connections);
            sixUnits(kernel).get(0).send(2, 2 * TICK, new Unlisted());
            kernel.advanceTo(Gossip.END);
        });
    }

    @Test
    void processesWithDifferentModelsDoNotStart() {
        assertAllFail("the processes differ", connections -> {
            Kernel kernel = kernel(connections);
            List<Unit> units = sixUnits(kernel);
            kernel.link(units.get(0), units.get(1), connections.rank() / 2);
            kernel.advanceTo(Gossip.END);
        });
    }

    @ParameterizedTest
    @CsvSource({"10, 20", "20, 10"})
    void theTraceOfAnotherRunIsNoticed(long recordedDelay, long delay) {
        assertAllFail("is of another run", connections -> {
            LongList trace = new LongArrayList();
            BiConsumer<Protocol, Long> run = (protocol, ticks) -> {
                Kernel kernel = kernel(new SequentialKernel(), connections, protocol);
                for (Unit unit : sixUnits(kernel)) {
                    unit.onMessage((sender, rumour) -> {});
                    unit.timer(0, () -> unit.send((unit.id() + 2) % 6, 2 * TICK, new Gossip.Rumour(0)))
                            .scheduleAt(ticks * TICK);
                }
                kernel.advanceTo(Gossip.END);
            };
            run.accept(Protocol.recording(0.5, trace), recordedDelay);
            run.accept(Protocol.ideal(trace), delay);
        });
    }

    @Test
    void whatCannotRunAcrossProcessesIsRefused() {
        Cluster.run("pipes", 3, connections -> {
            Kernel kernel = kernel(connections);
            List<Unit> units = sixUnits(kernel);
            assertThatThrownBy(() -> kernel.link(units.get(1), units.get(2), 0))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("from unit1 to unit2", "lookahead is zero");
            assertThatThrownBy(() -> kernel.linkToAll(units.get(1), 0)).hasMessageContaining("lookahead is zero");
            assertThatThrownBy(() -> kernel.scheduleGlobal(TICK, () -> {})).hasMessageContaining("global event");
            assertThatThrownBy(() -> kernel.submit(() -> {})).hasMessageContaining("global event");
            assertThatThrownBy(() -> kernel.removeUnit(units.get(0))).hasMessageContaining("are fixed");
            kernel.advanceTo(TICK);
            assertThatThrownBy(() -> kernel.addUnit("late")).hasMessageContaining("are fixed");
            assertThatThrownBy(() -> kernel.link(units.get(0), units.get(1), TICK))
                    .hasMessageContaining("are fixed");
        });
    }

    private static WeakReference<long[]> giveState(Unit unit) {
        long[] state = new long[1];
        unit.onMessage((sender, message) -> state[0]++);
        unit.timer(0, () -> state[0]++).scheduleAt(Gossip.END);
        return new WeakReference<>(state);
    }

    @Test
    void aProcessKeepsOnlyTheStateOfItsOwnUnits() {
        Cluster.run("pipes", 3, connections -> {
            Kernel kernel = kernel(connections);
            List<Unit> units = sixUnits(kernel);
            List<WeakReference<long[]>> states =
                    units.stream().map(DistributedKernelTest::giveState).toList();
            System.gc();
            kernel.advanceTo(TICK);
            assertThat(units.stream().map(Unit::id).filter(id -> states.get(id).get() != null))
                    .containsExactly(2 * connections.rank(), 2 * connections.rank() + 1);
        });
    }
}
