package org.venule.phy.sidelink.scheduling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.venule.core.access.Resource;

/**
 * The selection of TS 36.213, 14.1.1.6, and TS 38.214, 8.1.4, step by step and by brute force. It forgets nothing,
 * works in decibels, and starts over each time that it raises the thresholds.
 */
final class StandardSteps {
    record Heard(ControlInformation control, double rsrpDbm) {}

    final Set<Long> sentSlots = new HashSet<>();
    final Map<Long, double[]> rssiBySlot = new HashMap<>();
    final List<Heard> heard = new ArrayList<>();
    /** What the last selection had to do. */
    int raises;

    boolean undidUnmonitored;

    private final SchedulingSettings settings;

    StandardSteps(SchedulingSettings settings) {
        this.settings = settings;
    }

    List<Resource> all(SelectionRequest request) {
        List<Resource> all = new ArrayList<>();
        for (long y = request.now() + settings.t1Slots(); y <= request.lastSlot(); y++) {
            for (int x = 0; x <= settings.pool().subchannels() - request.length(); x++) {
                if (!request.isTaken().test(y)) {
                    all.add(new Resource(y, x));
                }
            }
        }
        return all;
    }

    /** The set S_A. */
    List<Resource> survivors(SelectionRequest request) {
        int total = all(request).size();
        for (raises = 0; ; raises++) {
            List<Resource> left = all(request);
            left.removeIf(candidate -> followsUnmonitored(candidate, request));
            undidUnmonitored = 100 * left.size() < settings.candidatePercent() * total;
            if (undidUnmonitored) {
                left = all(request);
            }
            left.removeIf(candidate -> heard.stream().anyMatch(each -> excludes(each, candidate, request)));
            if (100 * left.size() >= settings.candidatePercent() * total) {
                return left;
            }
        }
    }

    /** LTE's metric E. */
    double meanRssi(Resource candidate, SelectionRequest request) {
        int step = request.periodSlots() > 0 && request.periodSlots() < 100 ? request.periodSlots() : 100;
        List<Double> samples = new ArrayList<>();
        rssiBySlot.forEach((slot, powers) -> {
            if (isSensed(slot, request) && (candidate.slot() - slot) % step == 0) {
                for (int i = 0; i < request.length(); i++) {
                    samples.add(powers[candidate.subchannel() + i]);
                }
            }
        });
        return samples.stream().mapToDouble(each -> each).average().orElse(0);
    }

    private boolean followsUnmonitored(Resource candidate, SelectionRequest request) {
        for (long z : sentSlots) {
            for (int period : settings.allowedPeriodsSlots()) {
                for (int q = 1; isSensed(z, request) && q <= repeats(z, period, request); q++) {
                    if (meets(candidate, z + (long) q * period, request)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean excludes(Heard each, Resource candidate, SelectionRequest request) {
        ControlInformation control = each.control();
        double thresholdMw = settings.rsrpThresholdsMw().get(8 * (request.priority() - 1) + control.priority() - 1);
        if (!isSensed(control.slot(), request) || each.rsrpDbm() <= 10 * Math.log10(thresholdMw) + 3 * raises) {
            return false;
        }
        int repeats = control.periodSlots() == 0 ? 0 : repeats(control.slot(), control.periodSlots(), request);
        for (Resource named : control.resources()) {
            boolean overlaps = named.subchannel() < candidate.subchannel() + request.length()
                    && candidate.subchannel() < named.subchannel() + control.length();
            for (int q = 0; overlaps && q <= repeats; q++) {
                if (meets(candidate, named.slot() + (long) q * control.periodSlots(), request)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean meets(Resource candidate, long slot, SelectionRequest request) {
        for (int j = 0; j < request.uses() && candidate.slot() + (long) j * request.periodSlots() <= slot; j++) {
            if (candidate.slot() + (long) j * request.periodSlots() == slot) {
                return true;
            }
        }
        return false;
    }

    private int repeats(long m, int period, SelectionRequest request) {
        double scale = settings.isLte() ? 100 : request.lastSlot() - request.now();
        return period < scale && request.now() - m <= period ? (int) Math.ceil(scale / period) : 1;
    }

    private boolean isSensed(long slot, SelectionRequest request) {
        int processing =
                settings.isLte() ? 0 : List.of(1, 1, 2).get(settings.pool().numerology());
        return slot >= request.now() - settings.sensingSlots() && slot < request.now() - processing;
    }
}
