package org.venule.phy.sidelink.scheduling;

/** Where a transmission lies in the pool: its slot and its first subchannel. */
public record Resource(long slot, int subchannel) {
    Resource later(long slots) {
        return new Resource(slot + slots, subchannel);
    }
}
