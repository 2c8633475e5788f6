package org.venule.strategies.kernels;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Multicast;
import org.venule.core.event.Unit;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.units.Time;

/** Each broken rule ends the run with the same words under every kernel. */
class RulesTest {
    private static final long SECOND = Time.SECOND;
    private static final String CULPRIT = "culprit breaks a rule of the kernel at 10 s: ";

    private record Note() implements Message {}

    private record Copies(int[] receivers, long[] arrivals, long duration, long lookahead) implements Multicast {}

    /**
     * The culprit is unit 0, with links of 2 s to unit 1 and, if asked, of 3 s to all. It breaks the rule at 10 s in an
     * event of 1 s, which overlaps those of other units, so that parallel kernels run it beside them.
     */
    private static void assertBroken(
            boolean linkToAll, long lookahead, BiConsumer<Kernel, Unit> offence, String message) {
        EveryKernel.check((name, kernel) -> {
            Unit culprit = kernel.addUnit("culprit");
            for (int i = 1; i < 6; i++) {
                Unit other = kernel.addUnit("other" + i);
                other.timer(0, () -> {}).scheduleAt(10 * SECOND, SECOND);
                if (i == 1) {
                    kernel.link(culprit, other, 2 * SECOND);
                }
            }
            if (linkToAll) {
                kernel.linkToAll(culprit, 3 * SECOND);
            }
            culprit.timer(lookahead, () -> offence.accept(kernel, culprit)).scheduleAt(10 * SECOND, SECOND);
            assertThatThrownBy(() -> kernel.advanceTo(100 * SECOND), name)
                    .isInstanceOf(RunException.class)
                    .hasMessage(message);
        });
    }

    private static void assertBroken(Consumer<Unit> offence, String rule) {
        assertBroken(true, 0, (kernel, unit) -> offence.accept(unit), CULPRIT + rule);
    }

    private static Multicast toUnitsOneAndTwo(long firstArrival, long secondArrival) {
        return new Copies(new int[] {1, 2}, new long[] {firstArrival, secondArrival}, SECOND, 0);
    }

    @Test
    void aSendWithoutALink() {
        assertBroken(
                false,
                0,
                (kernel, unit) -> unit.send(2, 5 * SECOND, new Note()),
                CULPRIT + "it sends to unit 2 without a declared link");
        assertBroken(
                false,
                0,
                (kernel, unit) -> unit.multicast(toUnitsOneAndTwo(20 * SECOND, 20 * SECOND)),
                CULPRIT + "it sends to all units without a declared link");
    }

    @Test
    void aSendFasterThanItsLink() {
        assertBroken(
                unit -> unit.send(1, SECOND, new Note()),
                "it sends to unit 1 with a delay of 1 s, inside the link's declared lookahead of 2 s");
        assertBroken(
                unit -> unit.multicast(toUnitsOneAndTwo(12 * SECOND, 20 * SECOND)),
                "it sends to all units with a delay of 2 s, inside the link's declared lookahead of 3 s");
    }

    @Test
    void aSendInsideTheLookaheadOfATimerOrOfItsParent() {
        String rule = ": what it sends arrives at 14 s, inside its declared lookahead, which lasts until 15 s";
        assertBroken(
                true,
                5 * SECOND,
                (kernel, unit) -> unit.send(1, 4 * SECOND, new Note()),
                "culprit breaks a rule of the kernel at 10 s" + rule);
        assertBroken(
                true,
                5 * SECOND,
                (kernel, unit) -> unit.timer(0, () -> unit.send(1, 2 * SECOND, new Note()))
                        .scheduleAt(12 * SECOND),
                "culprit breaks a rule of the kernel at 12 s" + rule);
    }

    @Test
    void aSendInsideTheLookaheadOfACopy() {
        assertBroken(
                true,
                0,
                (kernel, unit) -> {
                    unit.onCopies(() -> new EveryEnd(() -> unit.send(1, 2 * SECOND, new Note())));
                    unit.multicast(new Copies(new int[] {0}, new long[] {20 * SECOND}, SECOND, 4 * SECOND));
                },
                "culprit breaks a rule of the kernel at 21 s: what it sends arrives at 23 s,"
                        + " inside its declared lookahead, which lasts until 25 s");
    }

    @Test
    void anOutputAtAnImpossibleTime() {
        assertBroken(
                unit -> unit.timer(0, () -> {}).scheduleAt(10 * SECOND),
                "it schedules an output for 10 s, before its event ends at 11 s");
        assertBroken(
                unit -> unit.timer(0, () -> {}).scheduleAt(9 * SECOND), "it schedules an output for 9 s, in the past");
        assertBroken(
                unit -> unit.timer(0, () -> {}).scheduleAt(5_000_000 * SECOND),
                "it schedules an output for 5000000 s, past the end of time");
    }

    @Test
    void anImpossibleExtension() {
        assertBroken(
                unit -> unit.timer(0, () -> {}).scheduleAt(unit.extendEvent(2 * SECOND) - SECOND),
                "it schedules an output for 12 s, before its event ends at 13 s");
        assertBroken(unit -> unit.extendEvent(-SECOND), "it extends its event by -1 s");
        Unit unit = new SequentialKernel().addUnit("unit");
        assertThatThrownBy(() -> unit.extendEvent(SECOND)).hasMessageEndingWith("it extends a global event");
    }

    @Test
    void aNegativeDuration() {
        assertBroken(
                unit -> unit.timer(0, () -> {}).scheduleAt(20 * SECOND, -SECOND), "it has an event that lasts -1 s");
        assertBroken(
                true,
                0,
                (kernel, unit) -> {
                    unit.onMessage(new MessageHandler() {
                        @Override
                        public void receive(int sender, Message message) {}

                        @Override
                        public long duration(Message message) {
                            return -SECOND;
                        }
                    });
                    unit.send(0, 3 * SECOND, new Note());
                },
                "culprit breaks a rule of the kernel at 13 s: it has an event that lasts -1 s");
    }

    @Test
    void aTargetThatCannotTakeIt() {
        assertBroken(unit -> unit.send(6, 5 * SECOND, new Note()), "it sends to unit 6, which does not exist");
        assertBroken(
                unit -> unit.multicast(new Copies(new int[] {6}, new long[] {20 * SECOND}, SECOND, 0)),
                "it sends to unit 6, which does not exist");
        assertBroken(
                true,
                0,
                (kernel, unit) -> unit.send(1, 5 * SECOND, new Note()),
                "other1 is sent a message but has no handler for messages");
    }

    @Test
    void aMalformedMulticast() {
        assertBroken(
                unit -> unit.multicast(toUnitsOneAndTwo(21 * SECOND, 20 * SECOND)),
                "the copies of its multicast are not in order of arrival");
        assertBroken(
                unit -> unit.multicast(new Copies(new int[] {1}, new long[] {20 * SECOND}, 0, 0)),
                "its multicast needs a positive duration, no negative lookahead and an arrival for each receiver");
    }

    @Test
    void aChangeOfTheModelFromAUnit() {
        String rule = "the event of a unit breaks a rule of the kernel: only a global event may ";
        assertBroken(true, 0, (kernel, unit) -> kernel.addUnit("late"), rule + "add a unit");
        assertBroken(true, 0, Kernel::removeUnit, rule + "remove a unit");
        assertBroken(true, 0, (kernel, unit) -> kernel.linkToAll(unit, 1), rule + "declare a link");
        assertBroken(
                true,
                0,
                (kernel, unit) -> kernel.scheduleGlobal(20 * SECOND, () -> {}),
                rule + "schedule a global event");
    }

    @Test
    void anErrorEndsTheRunThoughOtherUnitsWouldRunForEver() {
        EveryKernel.check((name, kernel) -> {
            for (int i = 0; i < 4; i++) {
                tickForEver(kernel.addUnit("clock" + i));
            }
            kernel.addUnit("culprit")
                    .timer(0, () -> {
                        throw new StackOverflowError("too deep");
                    })
                    .scheduleAt(SECOND, SECOND);
            assertThatThrownBy(() -> kernel.advanceTo(Time.NEVER), name)
                    .isInstanceOf(StackOverflowError.class)
                    .hasMessage("too deep");
        });
    }

    private static void tickForEver(Unit unit) {
        unit.timer(0, () -> tickForEver(unit)).scheduleAt(unit.now() + Time.MILLISECOND);
    }
}
