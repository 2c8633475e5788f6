package org.venule.core.event;

/**
 * Takes the copies of multicasts for some units of one partition. The start and the end of a copy are logical events of
 * its receiver, but the kernel runs neither unless it is asked to. It makes two passes over all copies instead, in
 * which a handler may touch the state of their receivers and set their {@link CopyTimer}s, but must not send or set any
 * other timer.
 *
 * <p>A pass is handed the first {@code count} entries of {@code copies}, which ascend and index the arrays of the
 * multicast. It moves those that it keeps to the front, in their order, and returns their number. A kernel may divide
 * the units anew at any time between two calls, so that another handler continues.
 */
public interface CopyHandler {
    /**
     * At the multicast's {@link Multicast#start start}, and so before that of any copy. Keeps copies for the second.
     */
    int firstPass(SentMulticast multicast, int[] copies, int count);

    /** One duration later, and so before the end of any copy. Keeps those whose end needs an event. */
    int secondPass(SentMulticast multicast, int[] copies, int count);

    /** The event at the end of a copy that both passes have kept. */
    void copyEnds(SentMulticast multicast, int copy);
}
