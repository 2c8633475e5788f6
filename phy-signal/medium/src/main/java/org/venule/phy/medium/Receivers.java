package org.venule.phy.medium;

import org.venule.core.event.CopyHandler;

/**
 * The receiving halves of all radios of one technology in a run. Global events add and remove radios, and each
 * partition of the kernel has a bank of its own, which touches only the radios of that partition.
 */
public interface Receivers {
    /** Makes a partition's bank. It is handed the {@link AirFrame}s of all technologies. */
    CopyHandler newBank();

    /** Forgets the radio of a node that has left. */
    void remove(int unit);
}
