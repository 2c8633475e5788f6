package org.venule.strategies.partition;

import java.util.Arrays;
import org.venule.core.units.Time;

/** The least delays of the links between this process and each other one; {@code Time.NEVER} where there is no link. */
public final class Lookahead {
    private final int rank;
    private final long[] to;
    private final long[] from;
    private long least = Time.NEVER;

    Lookahead(int rank, int processes) {
        this.rank = rank;
        to = new long[processes];
        from = new long[processes];
        Arrays.fill(to, Time.NEVER);
        Arrays.fill(from, Time.NEVER);
    }

    /** Notes a link between two different processes. */
    void add(int source, int target, long delay) {
        least = Math.min(least, delay);
        if (source == rank) {
            to[target] = Math.min(to[target], delay);
        } else if (target == rank) {
            from[source] = Math.min(from[source], delay);
        }
    }

    public long to(int peer) {
        return to[peer];
    }

    public long from(int peer) {
        return from[peer];
    }

    /** Between any two processes. */
    public long least() {
        return least;
    }
}
