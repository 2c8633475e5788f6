package org.venule.core.kernel;

/** An event of one unit: a timer that fires or a message that arrives. */
public abstract sealed class UnitEvent extends Event permits TimerEvent, MessageEvent {
    final KernelUnit target;
    private final int targetId;

    UnitEvent(KernelUnit target, int targetId) {
        this.target = target;
        this.targetId = targetId;
    }

    /** Kept here so that a sender need not read the target, which another core may be writing to. */
    public final int targetId() {
        return targetId;
    }

    public final KernelUnit target() {
        return target;
    }

    /** Whether the event will do nothing. Valid only while no event of the target runs. */
    final boolean isVoid() {
        return cancelled || target.stopped;
    }

    /** How long the event lasts. */
    abstract long duration();

    abstract void run();
}
