package org.venule.strategies.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.venule.core.kernel.Kernel;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

class RandomModelTest {
    @Property(tries = 120, seed = "4")
    void everyKernelGivesTheResultOfTheNaiveOrder(@ForAll long seed) {
        NaiveSimulation reference = new NaiveSimulation();
        new RandomModel(reference, seed, Time.NEVER);
        reference.advanceTo(RandomModel.END);

        EveryKernel.check((name, kernel) -> {
            new RandomModel(kernel, seed, Time.NEVER);
            advanceInUnevenSteps(kernel, seed + name.hashCode());
            assertThat(kernel.fingerprint()).as(name).isEqualTo(reference.fingerprint());
            assertThat(kernel.profile().events()).as(name).isEqualTo(reference.events());
        });
    }

    @Property(tries = 60, seed = "5")
    void everyKernelReportsTheFirstFailureAndStopsInOneState(@ForAll long seed) {
        long failFrom = 10 * RandomModel.TICK;
        NaiveSimulation reference = new NaiveSimulation();
        new RandomModel(reference, seed, failFrom);
        reference.scheduleGlobal(RandomModel.END, () -> {});
        Throwable expected = catchThrowable(() -> reference.advanceTo(RandomModel.END));
        Assume.that(expected != null);

        EveryKernel.check((name, kernel) -> {
            new RandomModel(kernel, seed, failFrom);
            kernel.scheduleGlobal(RandomModel.END, () -> {});
            assertThatThrownBy(() -> advanceInUnevenSteps(kernel, seed + name.hashCode()), name)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessage(expected.getMessage());
            assertThat(kernel.fingerprint()).as(name).isEqualTo(reference.fingerprint());
            assertThat(kernel.profile().events()).as(name).isEqualTo(reference.events());
        });
    }

    private static void advanceInUnevenSteps(Kernel kernel, long seed) {
        RandomStream steps = new RandomStream(seed);
        while (kernel.now() < RandomModel.END) {
            kernel.advanceTo(Math.min(RandomModel.END, kernel.now() + steps.nextInt(60) * RandomModel.TICK / 2));
        }
    }
}
