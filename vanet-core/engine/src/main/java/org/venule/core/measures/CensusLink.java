package org.venule.core.measures;

import org.jspecify.annotations.Nullable;

/**
 * A step's {@link Census}, and the way to the next for whoever lags behind. Packets hold only the census, so that one
 * which is kept does not keep all later steps alive.
 */
final class CensusLink {
    final Census census;
    private volatile @Nullable CensusLink next;

    CensusLink(Census census) {
        this.census = census;
    }

    void precede(CensusLink following) {
        next = following;
    }

    /** Null unless the next step has been made by that time. */
    @Nullable
    CensusLink nextBy(long time) {
        CensusLink following = next;
        return following != null && following.census.time <= time ? following : null;
    }
}
