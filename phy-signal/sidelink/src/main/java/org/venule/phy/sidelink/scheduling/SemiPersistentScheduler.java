package org.venule.phy.sidelink.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.random.RandomStream;

/**
 * Gives each packet its resources when it arrives (3GPP TS 36.321, 5.14.1.1, and TS 38.321, 5.22.1).
 *
 * <p>A packet takes the next turn of the radio's grant. The grant is selected anew when its counter has run out and it
 * is not kept, after a second or a set number of turns without use, and when it is too small or too late for a packet.
 * A packet that finds the next turn given to another one gets resources for itself alone, as do all packets of a radio
 * without a period.
 */
public final class SemiPersistentScheduler {
    private static final int LEAST_COUNTER = 5;
    private static final int GREATEST_COUNTER = 15;
    /** A selection looks at this many times as many turns as its counter has. */
    private static final int TURNS_CHECKED_PER_COUNT = 10;

    /** Resources that recur. */
    private static final class Grant {
        /** Those of the last turn that was given to a packet. */
        List<Resource> resources;

        final int length;
        int counter;

        Grant(List<Resource> resources, int length, int counter) {
            this.resources = resources;
            this.length = length;
            this.counter = counter;
        }
    }

    private final SchedulingSettings settings;
    private final Supplier<SensingWindow> sensing;
    private final RandomStream random;
    private final int period;
    /** The resources that packets have been given, some of which may have passed. */
    private final List<Resource> given = new ArrayList<>();

    private @Nullable Grant grant;
    private long selections;

    /** @param sensing brings the window up to date, which only a selection needs */
    public SemiPersistentScheduler(SchedulingSettings settings, Supplier<SensingWindow> sensing, RandomStream random) {
        this.settings = settings;
        this.sensing = sensing;
        this.random = random;
        period = settings.periodSlots();
    }

    /** How often resources have been selected, re-evaluations aside. */
    public long selections() {
        return selections;
    }

    /**
     * Plans a packet of {@code length} subchannels that arrives in slot {@code now}. Returns null if the radio sends in
     * all slots up to the packet's deadline already.
     */
    public @Nullable TransmissionPlan plan(long now, int length, int priority) {
        given.removeIf(resource -> resource.slot() <= now);
        TransmissionPlan plan = period == 0 ? planAlone(now, length, priority) : planOnGrant(now, length, priority);
        if (plan != null) {
            given.addAll(plan.resources());
        }
        return plan;
    }

    /** The slot in which {@link #reevaluate} is due for a plan. It is not due if that is no later than {@code now}. */
    public long reevaluationSlot(TransmissionPlan plan, long now) {
        return settings.reevaluates() && plan.isNewChoice()
                ? plan.firstSlot() - SchedulingSettings.processingSlots(settings.pool())
                : now;
    }

    /** Replaces those resources of a plan that sensing has come to exclude. Returns an equal plan if there is none. */
    public TransmissionPlan reevaluate(TransmissionPlan plan, long now) {
        given.removeAll(plan.resources());
        Grant own = grant != null && grant.resources.equals(plan.resources()) ? grant : null;
        SelectionRequest request = own == null
                ? requestAlone(now, plan.deadline(), plan.length(), plan.priority())
                : requestForGrant(now, plan.deadline(), plan.length(), plan.priority(), own.counter + 1);
        List<Resource> candidates = CandidateResources.find(settings, sensing.get(), request, random);
        List<Resource> kept = new ArrayList<>();
        for (Resource resource : plan.resources()) {
            if (candidates.contains(resource) && canJoin(kept, resource)) {
                kept.add(resource);
            }
        }
        TransmissionPlan revised = candidates.isEmpty() ? plan : plan.on(fill(kept, candidates));
        if (own != null) {
            own.resources = revised.resources();
        }
        given.addAll(revised.resources());
        return revised;
    }

    private @Nullable TransmissionPlan planOnGrant(long now, int length, int priority) {
        Grant held = grant;
        if (held == null) {
            return planOnNewGrant(now, length, priority);
        }
        long lastUse = held.resources.get(held.resources.size() - 1).slot();
        long unusedTurns = Math.max(0, (now - held.resources.get(0).slot()) / period);
        if (length > held.length
                || now - lastUse > settings.pool().slotsIn(1000)
                || (settings.reselectAfter() > 0 && unusedTurns >= settings.reselectAfter())) {
            return planOnNewGrant(now, length, priority);
        }
        long shift = (unusedTurns + 1) * period;
        List<Resource> turn =
                held.resources.stream().map(each -> each.later(shift)).toList();
        boolean isInTime = lastUse + shift <= now + settings.t2Slots();
        if (isInTime && turn.stream().noneMatch(each -> isGiven(each.slot()))) {
            held.resources = turn;
            return use(held, now, priority, false);
        }
        return isInTime || lastUse > now ? planAlone(now, length, priority) : planOnNewGrant(now, length, priority);
    }

    private @Nullable TransmissionPlan planOnNewGrant(long now, int length, int priority) {
        int counter = drawCounter();
        List<Resource> resources = select(requestForGrant(now, now + settings.t2Slots(), length, priority, counter));
        grant = resources.isEmpty() ? null : new Grant(resources, length, counter);
        return grant == null ? null : use(grant, now, priority, true);
    }

    /** The last packet before a reselection reserves nothing. */
    private TransmissionPlan use(Grant used, long now, int priority, boolean isNew) {
        if (--used.counter == 0) {
            if (random.nextDouble() < settings.keepProbability()) {
                used.counter = drawCounter();
            } else {
                grant = null;
            }
        }
        return new TransmissionPlan(
                used.resources, used.length, priority, grant == null ? 0 : period, now + settings.t2Slots(), isNew);
    }

    private @Nullable TransmissionPlan planAlone(long now, int length, int priority) {
        long deadline = now + settings.t2Slots();
        List<Resource> resources = select(requestAlone(now, deadline, length, priority));
        return resources.isEmpty() ? null : new TransmissionPlan(resources, length, priority, 0, deadline, true);
    }

    private SelectionRequest requestForGrant(long now, long deadline, int length, int priority, int counter) {
        return new SelectionRequest(
                now, deadline, length, priority, period, TURNS_CHECKED_PER_COUNT * counter, this::isGiven);
    }

    private SelectionRequest requestAlone(long now, long deadline, int length, int priority) {
        return new SelectionRequest(now, deadline, length, priority, 0, 1, slot -> isGiven(slot) || isOfGrant(slot));
    }

    private List<Resource> select(SelectionRequest request) {
        List<Resource> candidates = CandidateResources.find(settings, sensing.get(), request, random);
        selections += candidates.isEmpty() ? 0 : 1;
        return fill(new ArrayList<>(), candidates);
    }

    /** Adds candidates at random until there is one for each transmission, or none fits. */
    private List<Resource> fill(List<Resource> chosen, List<Resource> candidates) {
        while (chosen.size() < settings.transmissions()) {
            List<Resource> fitting = chosen.isEmpty()
                    ? candidates
                    : candidates.stream().filter(each -> canJoin(chosen, each)).toList();
            if (fitting.isEmpty()) {
                break;
            }
            chosen.add(fitting.get(random.nextInt(fitting.size())));
        }
        chosen.sort(Comparator.comparingLong(Resource::slot));
        return List.copyOf(chosen);
    }

    /** A packet's transmissions lie in different slots, and each is near enough to the next to announce it. */
    private boolean canJoin(List<Resource> chosen, Resource candidate) {
        long nearest = chosen.stream()
                .mapToLong(each -> Math.abs(each.slot() - candidate.slot()))
                .min()
                .orElse(1);
        return nearest > 0 && nearest <= settings.pool().generation().widestGapSlots();
    }

    private boolean isGiven(long slot) {
        for (Resource resource : given) {
            if (resource.slot() == slot) {
                return true;
            }
        }
        return false;
    }

    private boolean isOfGrant(long slot) {
        return grant != null && grant.resources.stream().anyMatch(each -> (slot - each.slot()) % period == 0);
    }

    /** From 5 to 15, and for periods under 100 ms so many more that a grant lasts about as long. */
    private int drawCounter() {
        int countedPeriod = Math.max(period, settings.pool().slotsIn(20));
        int scale = (settings.pool().slotsIn(100) + countedPeriod - 1) / countedPeriod;
        return scale * LEAST_COUNTER + random.nextInt(scale * (GREATEST_COUNTER - LEAST_COUNTER) + 1);
    }
}
