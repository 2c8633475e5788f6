package org.venule.core.kernel;

/** One scheduling of a timer. A cancelled one stays in its queue and is skipped, so cancelling touches no queue. */
final class TimerEvent extends UnitEvent {
    private final KernelTimer timer;
    private final long duration;
    private final long earliestEffect;

    TimerEvent(KernelUnit target, KernelTimer timer, long duration, long earliestEffect) {
        super(target, target.id());
        this.timer = timer;
        this.duration = duration;
        this.earliestEffect = earliestEffect;
    }

    @Override
    long duration() {
        return duration;
    }

    @Override
    public long earliestEffect() {
        return earliestEffect;
    }

    @Override
    void run() {
        timer.fire();
    }
}
