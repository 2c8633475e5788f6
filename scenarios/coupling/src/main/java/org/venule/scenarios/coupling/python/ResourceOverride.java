package org.venule.scenarios.coupling.python;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Resource;
import org.venule.core.access.ResourceRule;
import org.venule.core.access.Selection;
import org.venule.core.access.Sensing;
import org.venule.core.units.Time;

/**
 * The resource that a program has last given a sidelink radio, and what the radio senses. A program counts slots
 * within each 100 ms, because it chooses before it knows when the next packet comes.
 */
final class ResourceOverride extends RuleOverride<ResourceRule> implements ResourceRule {
    private static final long CYCLE = 100 * Time.MILLISECOND;

    /** As far as one transmission can announce the next in LTE, and so in NR too. */
    private static final int NEAR_SLOTS = 15;

    private @Nullable Sensing sensing;
    private @Nullable Resource wish;
    private @Nullable Resource taken;
    private boolean hasChanged;

    ResourceOverride(ResourceRule rule) {
        super(rule);
    }

    @Override
    public void keep(Sensing view) {
        sensing = view;
        rule.keep(view);
    }

    Sensing sensing() {
        return Objects.requireNonNull(sensing, "the NIC has not handed its rule what it senses");
    }

    int cycleSlots() {
        return (int) (CYCLE / sensing().slotDuration());
    }

    /** @param next null to leave the choice to the rule again */
    void wishFor(@Nullable Resource next) {
        hasChanged |= !Objects.equals(wish, next);
        wish = next;
    }

    /** The first resource of the last choice, whoever has made it. */
    Optional<Resource> taken() {
        return Optional.ofNullable(taken);
    }

    @Override
    public boolean selectsAnew() {
        return hasChanged || (wish == null && rule.selectsAnew());
    }

    @Override
    public List<Resource> choose(Selection selection) {
        List<Resource> chosen;
        if (wish == null) {
            chosen = rule.choose(selection);
        } else {
            chosen = selection.planned().isEmpty() || !selection.available().containsAll(selection.planned())
                    ? nearestTo(wish, selection)
                    : selection.planned();
        }
        hasChanged &= !selection.planned().isEmpty();
        taken = chosen == null || chosen.isEmpty() ? null : chosen.get(0);
        return chosen;
    }

    /** The wish itself if its slot is available, or else the next that is. Repetitions are drawn near it. */
    private List<Resource> nearestTo(Resource wanted, Selection selection) {
        int period = selection.periodSlots() == 0 ? cycleSlots() : Math.min(selection.periodSlots(), cycleSlots());
        long slot = selection.available().stream()
                .map(Resource::slot)
                .min(Comparator.comparingLong(each -> Math.floorMod(each - wanted.slot(), period)))
                .orElseThrow();
        List<Resource> chosen = new ArrayList<>(List.of(new Resource(slot, wanted.subchannel())));
        if (selection.transmissions() > 1) {
            List<Resource> near = selection.candidates().stream()
                    .filter(each -> each.slot() != slot && Math.abs(each.slot() - slot) <= NEAR_SLOTS)
                    .toList();
            selection.drawFrom(near).stream()
                    .limit(selection.transmissions() - 1)
                    .forEach(chosen::add);
        }
        return chosen;
    }
}
