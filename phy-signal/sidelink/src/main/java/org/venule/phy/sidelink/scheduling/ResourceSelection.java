package org.venule.phy.sidelink.scheduling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Resource;
import org.venule.core.access.ResourceRule;
import org.venule.core.access.Selection;
import org.venule.core.access.Sensing;
import org.venule.core.nic.RuleInUse;
import org.venule.core.random.RandomStream;

/** Puts one request to a radio's rule, and checks the answer. It works out only what the rule asks for. */
final class ResourceSelection implements Selection {
    private static final Comparator<Resource> BY_SLOT = Comparator.comparingLong(Resource::slot);

    private final SensingView sensing;
    private final SchedulingSettings settings;
    private final SelectionRequest request;
    private final List<Resource> planned;
    private final RandomStream random;
    private @Nullable List<Resource> candidates;
    private @Nullable List<Resource> standardChoice;

    ResourceSelection(SensingView sensing, SelectionRequest request, List<Resource> planned, RandomStream random) {
        this.sensing = sensing;
        this.request = request;
        this.planned = planned;
        this.random = random;
        settings = sensing.settings();
    }

    /** Whether any slot of the window is free. Nothing else may be asked otherwise. */
    boolean isPossible() {
        for (long slot = firstSlot(); slot <= request.lastSlot(); slot++) {
            if (!request.isTaken().test(slot)) {
                return true;
            }
        }
        return false;
    }

    /** The rule's choice, in order of time. */
    List<Resource> askOf(RuleInUse<ResourceRule> rule) {
        List<Resource> chosen = new ArrayList<>(rule.ask(own -> own.choose(this)));
        if (chosen.isEmpty() || chosen.size() > transmissions()) {
            throw rule.illegal(
                    "it has " + chosen.size() + " resources, and the key transmissions allows 1 to " + transmissions());
        } else if (chosen.contains(null)) {
            throw rule.illegal("a resource is null");
        }
        chosen.sort(BY_SLOT);
        for (int i = 0; i < chosen.size(); i++) {
            String fault = faultOf(chosen.get(i), chosen.subList(0, i));
            if (fault != null) {
                throw rule.illegal(chosen.get(i) + " " + fault);
            }
        }
        return List.copyOf(chosen);
    }

    private @Nullable String faultOf(Resource resource, List<Resource> earlier) {
        int lastSubchannel = sensing.subchannels() - length();
        if (resource.slot() < firstSlot() || resource.slot() > request.lastSlot()) {
            return "lies outside the selection window, the slots " + firstSlot() + " to " + request.lastSlot();
        } else if (resource.subchannel() < 0 || resource.subchannel() > lastSubchannel) {
            return "lies outside the pool, in which this packet may begin on the subchannels 0 to " + lastSubchannel;
        } else if (request.isTaken().test(resource.slot())) {
            return "lies in a slot in which the radio sends another packet";
        } else if (!canJoin(earlier, resource)) {
            return "does not lie 1 to " + settings.pool().generation().widestGapSlots() + " slots after the one before";
        }
        return null;
    }

    @Override
    public long slot() {
        return request.now();
    }

    @Override
    public int length() {
        return request.length();
    }

    @Override
    public int priority() {
        return request.priority();
    }

    @Override
    public int periodSlots() {
        return request.periodSlots();
    }

    @Override
    public int transmissions() {
        return settings.transmissions();
    }

    @Override
    public Sensing sensing() {
        return sensing;
    }

    @Override
    public List<Resource> available() {
        List<Resource> available = new ArrayList<>();
        for (long slot = firstSlot(); slot <= request.lastSlot(); slot++) {
            int count = request.isTaken().test(slot) ? 0 : sensing.subchannels() - length() + 1;
            for (int subchannel = 0; subchannel < count; subchannel++) {
                available.add(new Resource(slot, subchannel));
            }
        }
        return Collections.unmodifiableList(available);
    }

    @Override
    public List<Resource> candidates() {
        if (candidates == null) {
            candidates = Collections.unmodifiableList(
                    CandidateResources.find(settings, sensing.window().get(), request, random));
        }
        return candidates;
    }

    @Override
    public List<Resource> planned() {
        return planned;
    }

    @Override
    public List<Resource> drawFrom(List<Resource> resources) {
        List<Resource> chosen = new ArrayList<>();
        for (Resource resource : planned) {
            if (resources.contains(resource) && canJoin(chosen, resource)) {
                chosen.add(resource);
            }
        }
        while (chosen.size() < transmissions()) {
            List<Resource> fitting = chosen.isEmpty()
                    ? resources
                    : resources.stream().filter(each -> canJoin(chosen, each)).toList();
            if (fitting.isEmpty()) {
                break;
            }
            chosen.add(fitting.get(random.nextInt(fitting.size())));
        }
        chosen.sort(BY_SLOT);
        return List.copyOf(chosen);
    }

    @Override
    public List<Resource> standardChoice() {
        if (standardChoice == null) {
            standardChoice = drawFrom(candidates());
        }
        return standardChoice;
    }

    private long firstSlot() {
        return request.now() + settings.t1Slots();
    }

    /** A packet's transmissions lie in different slots, and each is near enough to the next to announce it. */
    private boolean canJoin(List<Resource> chosen, Resource candidate) {
        long nearest = chosen.stream()
                .mapToLong(each -> Math.abs(each.slot() - candidate.slot()))
                .min()
                .orElse(1);
        return nearest > 0 && nearest <= settings.pool().generation().widestGapSlots();
    }
}
