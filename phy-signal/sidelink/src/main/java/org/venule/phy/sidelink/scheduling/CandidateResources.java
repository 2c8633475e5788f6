package org.venule.phy.sidelink.scheduling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.KthSelector;
import org.venule.core.access.Resource;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;

/**
 * Finds the resources among which the MAC may choose (3GPP TS 36.213, 14.1.1.6, and TS 38.214, 8.1.4).
 *
 * <p>The standards repeat all exclusions each time that they raise the thresholds. Here each subchannel of the window
 * is marked once, with how far the strongest reservation on it exceeds its threshold. Where the unmonitored slots alone
 * leave too few candidates, NR lets them back in. LTE's steps would never end, so it does the same.
 *
 * <p>The subchannels of the window's slots are its cells, numbered row by row. A candidate goes by its first cell.
 */
final class CandidateResources {
    private static final double THRESHOLD_STEP = Decibels.toFactor(3);
    private static final int LTE_STEP_SLOTS = 100;

    private final SchedulingSettings settings;
    private final SensingWindow sensing;
    private final SelectionRequest request;
    private final long firstSlot;
    private final int slots;
    private final int subchannels;
    private final long firstSensed;
    private final long lastSensed;
    private final boolean[] followsUnmonitored;
    /** For each cell: the greatest ratio of a reservation's RSRP to its threshold. */
    private final double[] excess;

    private CandidateResources(SchedulingSettings settings, SensingWindow sensing, SelectionRequest request) {
        this.settings = settings;
        this.sensing = sensing;
        this.request = request;
        firstSlot = request.now() + settings.t1Slots();
        slots = (int) Math.max(0, request.lastSlot() - firstSlot + 1);
        subchannels = settings.pool().subchannels();
        firstSensed = request.now() - settings.sensingSlots();
        lastSensed = settings.lastSensedSlot(request.now());
        followsUnmonitored = new boolean[slots];
        excess = new double[slots * subchannels];
    }

    /**
     * The candidates that remain. There are none only if all slots of the window are taken.
     *
     * @param sensing has recorded all slots before the request
     * @param random breaks ties in LTE's ranking
     */
    static List<Resource> find(
            SchedulingSettings settings, SensingWindow sensing, SelectionRequest request, RandomStream random) {
        return new CandidateResources(settings, sensing, request).find(random);
    }

    private List<Resource> find(RandomStream random) {
        markUnmonitored();
        IntArrayList all = new IntArrayList(excess.length);
        IntArrayList known = new IntArrayList(excess.length);
        for (int row = 0; row < slots; row++) {
            if (!request.isTaken().test(firstSlot + row)) {
                addCandidates(row, all);
                if (!followsUnmonitored[row]) {
                    addCandidates(row, known);
                }
            }
        }
        if (all.isEmpty()) {
            return List.of();
        }
        int quota = (all.size() * settings.candidatePercent() + 99) / 100;
        sensing.forEachControl(this::markReserved);
        IntArrayList free = unreserved(known.size() < quota ? all : known, quota);
        return resourcesOf(settings.isLte() ? quietest(free, quota, random) : free);
    }

    private void addCandidates(int row, IntArrayList candidates) {
        for (int subchannel = 0; subchannel + request.length() <= subchannels; subchannel++) {
            candidates.add(row * subchannels + subchannel);
        }
    }

    private List<Resource> resourcesOf(IntArrayList candidates) {
        List<Resource> resources = new ArrayList<>(candidates.size());
        for (int i = 0; i < candidates.size(); i++) {
            resources.add(
                    new Resource(firstSlot + candidates.getInt(i) / subchannels, candidates.getInt(i) % subchannels));
        }
        return resources;
    }

    /** In a slot that the radio did not hear, anybody may have reserved anything. */
    private void markUnmonitored() {
        for (long sent = firstSensed; sent <= lastSensed; sent++) {
            if (sensing.wasSentIn(sent)) {
                for (int period : settings.allowedPeriodsSlots()) {
                    for (int repeat = repeats(sent, period); repeat > 0; repeat--) {
                        int row = rowMeeting(sent + (long) repeat * period);
                        if (row >= 0) {
                            followsUnmonitored[row] = true;
                        }
                    }
                }
            }
        }
    }

    private void markReserved(ControlInformation control, double rsrpMw) {
        if (control.slot() < firstSensed || control.slot() > lastSensed) {
            return;
        }
        double ratio = rsrpMw / settings.rsrpThresholdMw(request.priority(), control.priority());
        for (Resource resource : control.resources()) {
            for (int repeat = repeats(control.slot(), control.periodSlots()); repeat >= 0; repeat--) {
                int row = rowMeeting(resource.slot() + (long) repeat * control.periodSlots());
                for (int i = 0; row >= 0 && i < control.length(); i++) {
                    int cell = row * subchannels + resource.subchannel() + i;
                    excess[cell] = Math.max(excess[cell], ratio);
                }
            }
        }
    }

    /** The standards' Q: a recent reservation with a short period is taken to last for 100 ms, or in NR for T2. */
    private int repeats(long heardIn, int period) {
        if (period == 0) {
            return 0;
        }
        int span = settings.isLte() ? LTE_STEP_SLOTS : (int) (request.lastSlot() - request.now());
        return period < span && request.now() - heardIn <= period ? (span + period - 1) / period : 1;
    }

    /**
     * The row of the window whose own uses meet a slot, or -1. The window is no longer than the period, so there is at
     * most one.
     */
    private int rowMeeting(long slot) {
        long row = slot - firstSlot;
        if (row >= slots && request.periodSlots() > 0 && row / request.periodSlots() < request.uses()) {
            row %= request.periodSlots();
        }
        return row >= 0 && row < slots ? (int) row : -1;
    }

    private IntArrayList unreserved(IntArrayList candidates, int quota) {
        double[] worst = new double[candidates.size()];
        for (int i = 0; i < worst.length; i++) {
            for (int cell = candidates.getInt(i); cell < candidates.getInt(i) + request.length(); cell++) {
                worst[i] = Math.max(worst[i], excess[cell]);
            }
        }
        double needed = ranked(worst, quota);
        double raise = 1;
        while (raise < needed) {
            raise *= THRESHOLD_STEP;
        }
        IntArrayList free = new IntArrayList(worst.length);
        for (int i = 0; i < worst.length; i++) {
            if (worst[i] <= raise) {
                free.add(candidates.getInt(i));
            }
        }
        return free;
    }

    private IntArrayList quietest(IntArrayList candidates, int quota, RandomStream random) {
        double[] powers = meanRssiMw(candidates);
        double loudest = ranked(powers, quota);
        IntArrayList quietest = new IntArrayList(quota);
        IntArrayList tied = new IntArrayList();
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] <= loudest) {
                (powers[i] < loudest ? quietest : tied).add(candidates.getInt(i));
            }
        }
        while (quietest.size() < quota) {
            quietest.add(tied.removeInt(random.nextInt(tied.size())));
        }
        return quietest;
    }

    /**
     * For each candidate, the mean over the monitored slots that lie whole steps before it; 0 if there is none yet. The
     * sensing window is read in runs of slots, because it has long left the cache.
     */
    private double[] meanRssiMw(IntArrayList candidates) {
        int step = request.periodSlots() == 0 ? LTE_STEP_SLOTS : Math.min(LTE_STEP_SLOTS, request.periodSlots());
        double[] sumsMw = new double[excess.length];
        int[] monitored = new int[slots];
        for (long first = firstSlot - step; first + slots > firstSensed; first -= step) {
            for (int row = (int) Math.max(0, firstSensed - first); row < slots && first + row <= lastSensed; row++) {
                if (sensing.wasMonitored(first + row)) {
                    monitored[row]++;
                    for (int subchannel = 0; subchannel < subchannels; subchannel++) {
                        sumsMw[row * subchannels + subchannel] += sensing.rssiMw(first + row, subchannel);
                    }
                }
            }
        }
        double[] meansMw = new double[candidates.size()];
        for (int i = 0; i < meansMw.length; i++) {
            int candidate = candidates.getInt(i);
            for (int cell = candidate; cell < candidate + request.length(); cell++) {
                meansMw[i] += sumsMw[cell];
            }
            meansMw[i] /= Math.max(1, monitored[candidate / subchannels] * request.length());
        }
        return meansMw;
    }

    /** The value that has this rank from below, counted from 1. */
    private static double ranked(double[] values, int rank) {
        return new KthSelector().select(values.clone(), null, rank - 1);
    }
}
