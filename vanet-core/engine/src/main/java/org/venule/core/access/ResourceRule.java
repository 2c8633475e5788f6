package org.venule.core.access;

import java.util.List;

/** Chooses the slots and subchannels in which a radio of LTE-V2X or NR-V2X sends. */
@FunctionalInterface
public interface ResourceRule extends AccessRule {
    /** At random among the candidates that sensing leaves. */
    ResourceRule STANDARD = Selection::standardChoice;

    /** At random in the whole selection window, without sensing. */
    ResourceRule RANDOM = selection -> selection.drawFrom(selection.available());

    /** Comes before {@link #start}, for a rule that wants to look at what was sensed between its choices too. */
    default void keep(Sensing sensing) {}

    /**
     * A packet needs resources. The radio reserves them with its period, and keeps them as the standard says. In NR
     * the rule is asked again if re-evaluation finds that sensing excludes its choice.
     *
     * @return one to {@link Selection#transmissions} of those that are {@link Selection#available}. They lie in
     *     different slots, each at most 15 slots from the next in LTE, and 31 in NR
     */
    List<Resource> choose(Selection selection);

    /** Asked for each packet that finds resources reserved: whether to give them up at once, and to choose anew. */
    default boolean selectsAnew() {
        return false;
    }
}
