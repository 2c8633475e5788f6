package org.venule.core.access;

/**
 * What a cell knows of the data that waits to go to one terminal, or to come from it. It is valid only while a
 * {@link SchedulingRule} is being asked. Venule implements this interface, and later releases may add methods.
 */
public interface Demand {
    /** The terminal's address, or {@link org.venule.core.radio.Packet#BROADCAST} for the cell's broadcasts. */
    int terminal();

    /** That of its most urgent queue: 3 for voice, 2 for video, 1 for best effort and 0 for background. */
    int priority();

    /** What has no grant yet. In the uplink it rests on the terminal's requests and reports. */
    long queuedBits();

    /** How many blocks it can use if that many are free. A terminal's power may limit them. */
    int blocksOutOf(int freeBlocks);

    /** What one block carries at the MCS that its channel allows. */
    double bitsPerBlock();

    /** What it has been granted, as a mean that forgets with a time constant of 100 ms. */
    double meanBitsPerSecond();

    /** The start of the last slot in which it was granted new data; negative before the first. */
    long lastServed();

    /** Since when it has had data without a break. */
    long waitingSince();
}
