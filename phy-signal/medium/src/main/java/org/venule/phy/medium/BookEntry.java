package org.venule.phy.medium;

/**
 * What a NIC enters in its books about a copy whose way is more than one frame, and leads through queues and wires too.
 * The cellular NIC has such books.
 */
public interface BookEntry {
    long time();
}
