package org.venule.strategies.attenuation;

import org.venule.phy.medium.Attenuation;

/**
 * Computes a whole frame in the event that sends it. Under a parallel kernel it may do so in an earlier event of the
 * sender instead, because such events of several nodes can run side by side, and the sending events cannot.
 */
final class SyncStrategy implements Strategy {
    private final StrategyCounters counters;

    SyncStrategy(StrategyCounters counters) {
        this.counters = counters;
    }

    @Override
    public Job submit(Attenuation attenuation) {
        return new SyncJob(attenuation);
    }

    @Override
    public Job submitEarly(Attenuation attenuation) {
        SyncJob job = new SyncJob(attenuation);
        job.compute();
        return job;
    }

    @Override
    public StrategyProfile profile() {
        return counters.profile("sync");
    }

    private final class SyncJob extends AttenuationJob {
        private boolean computed;

        SyncJob(Attenuation attenuation) {
            super(attenuation);
        }

        void compute() {
            long start = System.nanoTime();
            prepare();
            if (candidates > 0) {
                evaluate(0, candidates);
            }
            computed = true;
            counters.inEventsNanos.add(System.nanoTime() - start);
        }

        @Override
        public void demand() {
            boolean early = computed;
            if (!early) {
                compute();
            }
            checkUpTo(PREPARATION, 0);
            counters.countFrame(candidates, early);
        }

        @Override
        public int awaitEvaluated(int candidate) {
            return checkUpTo(candidate, candidates);
        }

        @Override
        public void abandon() {}
    }
}
