package org.venule.core.kernel;

/** An event of one unit: a timer that fires or a message that arrives. */
public abstract sealed class UnitEvent extends Event permits TimerEvent, MessageEvent {
    final KernelUnit target;

    UnitEvent(KernelUnit target) {
        this.target = target;
    }

    public final KernelUnit target() {
        return target;
    }

    /** Whether the event will do nothing. Like {@link #duration}, valid only while no event of the target runs. */
    public final boolean isVoid() {
        return cancelled || target.removed;
    }

    /** How long the event lasts. */
    public abstract long duration();

    abstract void run();
}
