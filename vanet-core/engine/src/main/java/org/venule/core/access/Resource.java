package org.venule.core.access;

/**
 * Where a transmission lies in the sidelink's pool.
 *
 * @param slot counted from the start of the simulation
 * @param subchannel the first that it takes, counted from 0
 */
public record Resource(long slot, int subchannel) {}
