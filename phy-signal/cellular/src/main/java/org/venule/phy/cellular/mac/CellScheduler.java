package org.venule.phy.cellular.mac;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Demand;
import org.venule.core.access.SchedulingRule;
import org.venule.core.access.SlotOffer;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.units.Time;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.Grant;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.frame.BlockFormats;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.frame.SlotTiming;

/**
 * Shares out one direction of one cell. A slot's blocks go to configured grants, then to retransmissions, then to the
 * background load, and the rest as the rule says.
 *
 * @param <B> the bearers of that direction
 */
abstract class CellScheduler<B extends Bearer> {
    /** A retransmission that has found no room for so long is given up. */
    private static final long MOST_RETRANSMISSION_WAIT = 100 * Time.MILLISECOND;

    private static final long NO_SLOT = Long.MAX_VALUE;

    final RadioInterface radio;
    final SlotTiming timing;
    final SiteContext site;
    final Unit unit;
    final Cell cell;
    final Int2ObjectMap<B> bearers = new Int2ObjectOpenHashMap<>();
    final ConfiguredGrants<B> configured;

    private final LinkDirection direction;
    private final List<B> backlog = new ArrayList<>();
    private final Queue<Feedback> feedback = new ArrayDeque<>();
    private final Queue<Failure<B>> failures = new ArrayDeque<>();
    private final Timer planning;
    private long firstUnplanned;
    private long slotOfTimer = NO_SLOT;
    private int usedInSlot;
    private long blocksGranted;

    /** The fate of a first transmission, from when the cell knows it. */
    private record Feedback(Bearer bearer, boolean wasDecoded, long time) {}

    /** A block that is to be sent again, from when the cell knows that. */
    record Failure<B>(B bearer, Burst burst, RadioInterface.Decoding decoding, long time) {}

    CellScheduler(RadioInterface radio, SiteContext site, Cell cell, LinkDirection direction) {
        this.radio = radio;
        this.site = site;
        this.cell = cell;
        this.direction = direction;
        timing = radio.timing;
        unit = site.unit();
        configured = new ConfiguredGrants<>(radio, direction);
        planning = unit.timer(0, this::plan);
    }

    /** Has the grant used. */
    abstract void issue(B bearer, Grant grant);

    /** A block's last transmission has been decoded, or has failed. */
    abstract void settle(B bearer, Burst burst, RadioInterface.Decoding decoding);

    /** Whether a configured grant may be needed. If it is certain not to be, others get its blocks. */
    boolean mayUseOccasion(B bearer, long slot) {
        return true;
    }

    /** The rule is about to be asked about a bearer. */
    void prepare(B bearer) {}

    /** All grants of a slot have been issued. */
    void planned() {}

    final LinkAdaptation newAdaptation(BlockFormats formats, int fixedMcs) {
        return new LinkAdaptation(
                formats, fixedMcs, radio.settings.of(direction).coding().targetErrorRate());
    }

    /** Null if the terminal has left the cell since. */
    final @Nullable B bearerOf(RadioConnection connection) {
        B bearer = bearers.get(connection.terminal());
        return bearer != null && bearer.connection == connection ? bearer : null;
    }

    final B release(int terminal) {
        B bearer = Objects.requireNonNull(bearers.remove(terminal));
        bearer.isReleased = true;
        configured.release(bearer);
        return bearer;
    }

    /** Notes that a bearer may have data without a grant, or a new configured grant. */
    final void attend(B bearer) {
        if (!bearer.isInBacklog && bearer.queuedBits() > 0) {
            bearer.isInBacklog = true;
            bearer.waitingSince = unit.now();
            backlog.add(bearer);
        }
        wake();
    }

    final void placeConfiguredGrant(B bearer, long packetTime, int bits) {
        if (bearer.connection.usableFrom() <= unit.now()) {
            configured.place(bearer, packetTime, bits, timing.firstToPlan(direction, firstUnplanned, unit.now()));
        }
    }

    /** A transmission has been decoded, or has failed. */
    final void decoded(B bearer, Burst burst, RadioInterface.Decoding decoding) {
        Grant grant = burst.grant();
        long time = timing.feedbackTime(direction, grant.slot());
        unit.fingerprint(Double.doubleToLongBits(decoding.loss() == null ? decoding.sinr() : -decoding.sinr()));
        if (grant.repetition() == 0 && radio.settings.fixedErrorRate().isEmpty()) {
            feedback.add(new Feedback(bearer, decoding.loss() == null, time));
        }
        if (decoding.loss() == null || grant.repetition() == radio.settings.retransmissions()) {
            settle(bearer, burst, decoding);
        } else {
            failures.add(new Failure<>(bearer, burst, decoding, time));
            wake();
        }
    }

    /** The blocks that have been granted since {@link SiteContext#countsFrom}, used or not. */
    final long blocksGranted() {
        return blocksGranted;
    }

    private void wake() {
        long first = timing.firstToPlan(direction, firstUnplanned, unit.now());
        long slot = backlog.isEmpty() ? configured.nextFrom(first) : first;
        if (!failures.isEmpty()) {
            slot = Math.min(slot, timing.firstToPlan(direction, first, failures.element().time));
        }
        if (slot < slotOfTimer) {
            slotOfTimer = slot;
            planning.scheduleAt(timing.planTime(direction, slot));
        }
    }

    private void plan() {
        long slot = slotOfTimer;
        firstUnplanned = slot + 1;
        slotOfTimer = NO_SLOT;
        usedInSlot = 0;
        while (!feedback.isEmpty() && feedback.element().time <= unit.now()) {
            Feedback known = feedback.remove();
            known.bearer.adaptation.learn(known.wasDecoded);
        }
        for (B bearer : configured.dueIn(slot)) {
            LinkAdaptation.Format format = configured.use(bearer, slot);
            if (mayUseOccasion(bearer, slot)) {
                grantNew(bearer, slot, format);
            }
        }
        int blocks = radio.air.common(direction).blocksLeftIn(slot);
        retransmit(slot, blocks);
        share(slot, blocks - usedInSlot - radio.air.background().blocks(cell, direction, slot, blocks));
        backlog.removeIf(bearer -> {
            bearer.isInBacklog = !bearer.isReleased && bearer.queuedBits() > 0;
            return !bearer.isInBacklog;
        });
        blocksGranted += timing.start(slot) >= site.countsFrom() ? usedInSlot : 0;
        planned();
        wake();
    }

    private void retransmit(long slot, int blocksOfSlot) {
        for (Iterator<Failure<B>> waiting = failures.iterator(); waiting.hasNext(); ) {
            Failure<B> failure = waiting.next();
            if (failure.time > unit.now()) {
                return;
            }
            B bearer = failure.bearer;
            Grant last = failure.burst.grant();
            int blocks = bearer.adaptation.formats.blocksFor(last.mcs(), last.bits(), slot);
            if (bearer.isReleased) {
                waiting.remove();
            } else if (bearer.busySlot != slot && usedInSlot + blocks <= blocksOfSlot) {
                waiting.remove();
                Grant.Harq harq = new Grant.Harq(failure.burst.block(), last.repetition() + 1, failure.decoding.sinr());
                grant(
                        bearer,
                        slot,
                        new LinkAdaptation.Format(last.mcs(), blocks, last.bits()),
                        last.grantedBits(),
                        harq);
            } else if (unit.now() - failure.time > MOST_RETRANSMISSION_WAIT) {
                waiting.remove();
                settle(bearer, failure.burst, failure.decoding);
            }
        }
    }

    private void share(long slot, int freeBlocks) {
        List<Demand> demands = new ArrayList<>(backlog.size());
        for (B bearer : backlog) {
            prepare(bearer);
            if (!bearer.isReleased
                    && bearer.busySlot != slot
                    && bearer.connection.usableFrom() <= unit.now()
                    && bearer.queuedBits() > 0) {
                bearer.offerIn(slot);
                demands.add(bearer);
            }
        }
        if (freeBlocks <= 0 || demands.isEmpty()) {
            return;
        }
        SlotOffer offer = new SlotOffer(
                cell.sector(),
                direction == LinkDirection.UP,
                timing.start(slot),
                freeBlocks,
                Collections.unmodifiableList(demands));
        int left = freeBlocks;
        for (SchedulingRule.Share share : site.rule().ask(rule -> rule.schedule(offer))) {
            B bearer = checked(share, slot, left);
            left -= share.blocks();
            bearer.offeredSlot = Bearer.NONE;
            grantNew(bearer, slot, bearer.adaptation.choose(bearer.queuedBits(), share.blocks(), slot));
        }
    }

    private B checked(SchedulingRule.@Nullable Share share, long slot, int blocksLeft) {
        B bearer = share != null && share.demand() instanceof Bearer named ? bearers.get(named.terminal()) : null;
        if (share == null || bearer == null || bearer != share.demand() || bearer.offeredSlot != slot) {
            throw site.rule().illegal("a share is not for a demand of this slot, or is the second for one");
        } else if (share.blocks() < 1 || share.blocks() > blocksLeft) {
            throw site.rule().illegal("a share has " + share.blocks() + " blocks, and " + blocksLeft + " are left");
        }
        return bearer;
    }

    private void grantNew(B bearer, long slot, LinkAdaptation.Format format) {
        bearer.serve(slot, format.bits());
        grant(bearer, slot, format, bearer.grantedBits, null);
    }

    private void grant(B bearer, long slot, LinkAdaptation.Format format, long granted, Grant.@Nullable Harq harq) {
        Grant grant = new Grant(
                bearer.connection,
                direction,
                slot,
                usedInSlot,
                format.blocks(),
                format.mcs(),
                format.bits(),
                granted,
                harq);
        usedInSlot += format.blocks();
        bearer.busySlot = slot;
        unit.fingerprint(slot);
        unit.fingerprint((long) bearer.terminal() << Integer.SIZE | format.bits());
        issue(bearer, grant);
    }
}
