package org.venule.phy.sidelink.scheduling;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Resource;
import org.venule.core.access.ResourceRule;
import org.venule.core.nic.RuleInUse;
import org.venule.core.random.RandomStream;

/**
 * Gives each packet its resources when it arrives (3GPP TS 36.321, 5.14.1.1, and TS 38.321, 5.22.1).
 *
 * <p>A packet takes the next turn of the radio's grant. The grant is selected anew when its counter has run out and it
 * is not kept, after a second or a set number of turns without use, and when it is too small or too late for a packet.
 * A packet that finds the next turn given to another one gets resources for itself alone, as do all packets of a radio
 * without a period. Which resources are selected is left to the radio's rule.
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
    private final SensingView sensing;
    private final RuleInUse<ResourceRule> rule;
    private final RandomStream random;
    private final int period;
    /** The slots that packets have been given, some of which may have passed. */
    private final Set<Long> given = new HashSet<>();

    private @Nullable Grant grant;
    private long selections;

    /** @param sensing brings the window up to date, which only a selection needs */
    public SemiPersistentScheduler(
            SchedulingSettings settings,
            Supplier<SensingWindow> sensing,
            RuleInUse<ResourceRule> rule,
            RandomStream random) {
        this.settings = settings;
        this.sensing = new SensingView(settings, sensing);
        this.rule = rule;
        this.random = random;
        period = settings.periodSlots();
        if (!rule.isStandard()) {
            sensing.get().keepPowers();
            rule.ask(own -> {
                own.keep(this.sensing);
                return own;
            });
        }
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
        given.removeIf(slot -> slot <= now);
        TransmissionPlan plan = period == 0 ? planAlone(now, length, priority) : planOnGrant(now, length, priority);
        if (plan != null) {
            plan.resources().forEach(each -> given.add(each.slot()));
        }
        return plan;
    }

    /** The slot in which {@link #reevaluate} is due for a plan. It is not due if that is no later than {@code now}. */
    public long reevaluationSlot(TransmissionPlan plan, long now) {
        return settings.reevaluates() && plan.isNewChoice()
                ? plan.firstSlot() - SchedulingSettings.processingSlots(settings.pool())
                : now;
    }

    /** Asks the rule again if sensing has come to exclude resources of a plan. Otherwise the plan stands. */
    public TransmissionPlan reevaluate(TransmissionPlan plan, long now) {
        plan.resources().forEach(each -> given.remove(each.slot()));
        Grant own = grant != null && grant.resources.equals(plan.resources()) ? grant : null;
        SelectionRequest request = own == null
                ? requestAlone(now, plan.deadline(), plan.length(), plan.priority())
                : requestForGrant(now, plan.deadline(), plan.length(), plan.priority(), own.counter + 1);
        ResourceSelection selection = new ResourceSelection(sensing, request, plan.resources(), random);
        boolean stands = !selection.isPossible() || selection.standardChoice().equals(plan.resources());
        TransmissionPlan revised = stands ? plan : plan.on(selection.askOf(rule));
        if (own != null) {
            own.resources = revised.resources();
        }
        revised.resources().forEach(each -> given.add(each.slot()));
        return revised;
    }

    private @Nullable TransmissionPlan planOnGrant(long now, int length, int priority) {
        Grant held = grant;
        if (held == null || rule.ask(ResourceRule::selectsAnew)) {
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
        List<Resource> turn = held.resources.stream()
                .map(each -> new Resource(each.slot() + shift, each.subchannel()))
                .toList();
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
        ResourceSelection selection = new ResourceSelection(sensing, request, List.of(), random);
        if (!selection.isPossible()) {
            return List.of();
        }
        selections++;
        return selection.askOf(rule);
    }

    private boolean isGiven(long slot) {
        return given.contains(slot);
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
