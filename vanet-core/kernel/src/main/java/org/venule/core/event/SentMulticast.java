package org.venule.core.event;

/**
 * A multicast with its place in the order of events. The key of a copy's start or end is its time, a depth of zero,
 * these three numbers, and last the index of the copy.
 *
 * @param sender the id of the unit that sent it
 * @param sequence that unit's sequence number
 */
public record SentMulticast(Multicast content, long sentAt, int sender, long sequence) {
    /** Whether this multicast's copies come before another's of the same time. */
    public boolean precedes(SentMulticast other) {
        if (sentAt != other.sentAt) {
            return sentAt < other.sentAt;
        }
        return sender != other.sender ? sender < other.sender : sequence < other.sequence;
    }
}
