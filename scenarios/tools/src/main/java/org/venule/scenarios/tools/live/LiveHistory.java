package org.venule.scenarios.tools.live;

import java.util.ArrayList;
import java.util.List;

/** The load and the lag since the run's start, for pages that open later. Entries merge, so that they stay few. */
final class LiveHistory {
    /** What is not known is not a number. Of merged entries, the mean is that of the last. */
    record Sample(double seconds, double meanLoad, double leastLoad, double greatestLoad, double lagMillis) {
        Sample then(Sample later) {
            return new Sample(
                    later.seconds,
                    later.meanLoad,
                    later.leastLoad,
                    later.greatestLoad,
                    lagMillis > later.lagMillis ? lagMillis : later.lagMillis);
        }
    }

    static final int MOST_ENTRIES = 300;

    private List<Sample> entries = new ArrayList<>();
    private int samplesPerEntry = 1;
    private int inLastEntry = 1;

    /** A sample of the same time as the last, as in a pause, is left out. */
    void add(Sample sample) {
        int last = entries.size() - 1;
        if (last >= 0 && entries.get(last).seconds == sample.seconds) {
            return;
        }
        if (inLastEntry < samplesPerEntry) {
            entries.set(last, entries.get(last).then(sample));
            inLastEntry++;
            return;
        }
        if (entries.size() == MOST_ENTRIES) {
            List<Sample> merged = new ArrayList<>();
            for (int index = 0; index < MOST_ENTRIES; index += 2) {
                merged.add(entries.get(index).then(entries.get(index + 1)));
            }
            entries = merged;
            samplesPerEntry *= 2;
        }
        entries.add(sample);
        inLastEntry = 1;
    }

    List<Sample> entries() {
        return List.copyOf(entries);
    }
}
