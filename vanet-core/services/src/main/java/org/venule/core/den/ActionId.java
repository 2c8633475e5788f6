package org.venule.core.den;

/**
 * What names a warning through all its updates.
 *
 * @param originator the address of the node that has triggered it
 * @param sequenceNumber 0 to 65535
 */
public record ActionId(int originator, int sequenceNumber) {}
