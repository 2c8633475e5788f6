package org.venule.strategies.attenuation;

import org.venule.phy.medium.Attenuation;

/** The separate, chunked and hybrid strategies, which differ only in how they divide a frame into tasks. */
final class BackgroundStrategy implements Strategy {
    private final TaskSplit split;
    private final JobQueue queue;

    BackgroundStrategy(TaskSplit split, JobQueue queue) {
        this.split = split;
        this.queue = queue;
    }

    @Override
    public Job submit(Attenuation attenuation) {
        return new BackgroundJob(attenuation, split, queue);
    }

    @Override
    public Job submitEarly(Attenuation attenuation) {
        BackgroundJob job = new BackgroundJob(attenuation, split, queue);
        queue.addGuess(job);
        return job;
    }

    @Override
    public int framesAhead() {
        return queue.framesAhead();
    }

    @Override
    public StrategyProfile profile() {
        return queue.counters().profile(split.name());
    }
}
