package org.venule.strategies.attenuation;

import org.venule.phy.medium.Attenuation;

/** The separate, chunked and hybrid strategies, which differ only in how they divide a frame into tasks. */
final class BackgroundStrategy implements Strategy {
    private final TaskSplit split;
    private final TaskSplit earlySplit;
    private final JobQueue queue;

    BackgroundStrategy(TaskSplit split, JobQueue queue) {
        this(split, split, queue);
    }

    /** Divides the frames that are started early in a way of their own. */
    BackgroundStrategy(TaskSplit split, TaskSplit earlySplit, JobQueue queue) {
        this.split = split;
        this.earlySplit = earlySplit;
        this.queue = queue;
    }

    @Override
    public Job submit(Attenuation attenuation) {
        return new BackgroundJob(attenuation, split, queue);
    }

    @Override
    public Job submitEarly(Attenuation attenuation) {
        BackgroundJob job = new BackgroundJob(attenuation, earlySplit, queue);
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
