package org.venule.core.access;

import java.util.List;

/**
 * One selection of sidelink resources. Its lists cannot be changed, and it is valid only while the rule is being asked.
 * Venule implements this interface, and later releases may add methods.
 */
public interface Selection {
    /** The present slot. */
    long slot();

    /** How many adjoining subchannels the packet takes. */
    int length();

    /** The packet's sidelink priority, from 1, the highest, to 8. */
    int priority();

    /** The period with which the choice will be reserved; 0 if it is for this packet alone. */
    int periodSlots();

    /** How often the packet is to be sent. */
    int transmissions();

    /** What the radio has sensed. */
    Sensing sensing();

    /** All resources of the selection window in slots in which the radio sends nothing else; at least one. */
    List<Resource> available();

    /** Those of them that the standard's sensing leaves to choose from; at least one. */
    List<Resource> candidates();

    /** In a re-evaluation, the earlier choice. Otherwise it is empty. */
    List<Resource> planned();

    /**
     * A legal choice among some available resources, from the radio's own random numbers. It keeps those that are
     * {@link #planned}, and draws until there is one for each transmission, or none fits.
     */
    List<Resource> drawFrom(List<Resource> resources);

    /** What the standard chooses: one {@link #drawFrom draw from} the {@link #candidates}, the same at each call. */
    List<Resource> standardChoice();
}
