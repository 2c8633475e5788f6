package org.venule.phy.sidelink.scheduling;

import java.util.List;

/**
 * What a transmission's sidelink control information (SCI) tells those who sense.
 *
 * @param slot in which it is sent
 * @param priority from 1, the highest, to 8
 * @param periodSlots after which the resources will be used again, or 0
 * @param length the number of subchannels
 * @param resources its own, and those of the same packet's other transmissions that it names; in order of time
 */
public record ControlInformation(long slot, int priority, int periodSlots, int length, List<Resource> resources) {
    public static final int PRIORITIES = 8;
}
