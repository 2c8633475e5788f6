package org.venule.phy.sidelink;

import org.venule.phy.medium.Attenuation;
import org.venule.phy.medium.ParallelStrategy;

/** Attenuates each frame on the spot. */
final class AtOnce implements ParallelStrategy {
    @Override
    public Job submit(Attenuation attenuation) {
        int candidates = attenuation.prepare();
        attenuation.evaluate(0, candidates);
        return new Job() {
            @Override
            public void demand() {}

            @Override
            public int awaitEvaluated(int candidate) {
                return candidates;
            }

            @Override
            public void abandon() {}
        };
    }

    @Override
    public Job submitEarly(Attenuation attenuation) {
        return submit(attenuation);
    }
}
