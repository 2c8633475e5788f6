package org.venule.strategies.attenuation;

import org.jspecify.annotations.Nullable;
import org.venule.core.mac.Foresight;
import org.venule.phy.medium.Attenuation;

/**
 * Computes a whole frame in the event that sends it. Under a parallel kernel it may do so in an earlier event of the
 * sender instead, because such events of several nodes can run side by side, and the sending events cannot.
 */
final class SyncStrategy implements Strategy {
    private final Foresight foresight;
    private final Meters meters;

    SyncStrategy(boolean eventsRunInParallel, Meters meters) {
        foresight = eventsRunInParallel ? Foresight.IN_EVENT : Foresight.NONE;
        this.meters = meters;
    }

    @Override
    public Foresight foresight() {
        return foresight;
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
        return meters.profile("sync");
    }

    private final class SyncJob implements Job {
        private final Attenuation attenuation;
        private boolean computed;
        private int candidates;
        /** Kept until the frame is sent, because the failure of a wrong guess must not end the run. */
        private @Nullable Throwable failure;

        SyncJob(Attenuation attenuation) {
            this.attenuation = attenuation;
        }

        void compute() {
            long start = System.nanoTime();
            try {
                candidates = attenuation.prepare();
                attenuation.evaluate(0, candidates);
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            computed = true;
            meters.inEventsNanos.add(System.nanoTime() - start);
        }

        @Override
        public void demand() {
            boolean early = computed;
            if (!early) {
                compute();
            }
            if (failure != null) {
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            }
            meters.countFrame(candidates, early);
        }

        @Override
        public int awaitEvaluated(int candidate) {
            return candidates;
        }

        @Override
        public void abandon() {}
    }
}
