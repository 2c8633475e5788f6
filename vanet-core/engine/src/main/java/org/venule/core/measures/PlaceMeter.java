package org.venule.core.measures;

/**
 * Counts a NIC's busy ratios in the square in which its node was when each window ended. A NIC may report a window
 * late, so the square of the step before is kept too.
 */
final class PlaceMeter {
    private final NicMeasures measures;
    private final long warmUpEnd;
    private int cellBefore = Census.NONE;
    private int cell = Census.NONE;
    private long stepTime;
    private long lastWindowEnd;

    PlaceMeter(NicMeasures measures, long warmUpEnd) {
        this.measures = measures;
        this.warmUpEnd = warmUpEnd;
    }

    /** Whether windows from before the last step may be missing. The NIC must report them before the next. */
    boolean lags() {
        return lastWindowEnd < stepTime;
    }

    void stepped(long time, int nextCell) {
        cellBefore = cell;
        cell = nextCell;
        stepTime = time;
    }

    void busyRatio(long windowEnd, double ratio) {
        lastWindowEnd = windowEnd;
        int where = windowEnd > stepTime ? cell : cellBefore;
        if (where != Census.NONE && windowEnd > warmUpEnd) {
            Tallies tallies = measures.tallies();
            tallies.addToCell(where, Tallies.WINDOWS, 1);
            tallies.addToCell(where, Tallies.BUSY_PARTS, Math.round(ratio * Tallies.PARTS));
        }
    }
}
