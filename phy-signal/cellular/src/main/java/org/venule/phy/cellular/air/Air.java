package org.venule.phy.cellular.air;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.frame.SlotTiming;
import org.venule.phy.medium.NetworkTransceiver;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.propagation.Station;

/**
 * The unit that gathers a slot's bursts just before it starts, and sends them on the {@link SharedCarrier}. Each site
 * that has sent or is sent one gets the whole slot at the time at which it is decoded. A slot in which nothing is sent
 * has no event.
 */
public final class Air implements MessageHandler {
    /** How long before their slot bursts must arrive. */
    public static final long LEAD = Nic.LEAST_DELAY;

    private final Unit unit;
    private final AirModel model;
    private final SlotTiming timing;
    private final SharedCarrier carrier;
    private final Timer starting;
    private final Timer ending;

    /** Wakes it for every slot, while other radios hear the background load. */
    private final Timer nextSlot;

    private final List<Burst> down = new ArrayList<>();
    private final List<Burst> up = new ArrayList<>();
    private final Queue<SlotOnAir> onAir = new ArrayDeque<>();

    /** Bursts of one sender in one slot. */
    public record Sent(List<Burst> bursts) implements Message {}

    /**
     * A slot for a site, with the bursts of its own cells. The site decodes the downlink in its terminals' place,
     * since that is a pure function of the slot, and has {@link Nic#LEAST_DELAY} left to tell them.
     */
    public record Heard(SlotOnAir slot, List<Burst> bursts) implements Message {}

    public Air(Unit unit, AirModel model, SharedCarrier carrier) {
        this.unit = unit;
        this.model = model;
        this.carrier = carrier;
        timing = model.timing();
        starting = unit.timer(LEAD, () -> {
            start(LinkDirection.DOWN, down);
            start(LinkDirection.UP, up);
        });
        ending = unit.timer(arrivalOf(LinkDirection.DOWN, 0) - timing.start(1), this::end);
        nextSlot = unit.timer(LEAD, () -> {
            gather();
            awaitSlotAfter(unit.now());
        });
    }

    /** For the global event of a mobility step. It asks for the terminals only if the carrier is shared. */
    public void step(SnapshotBuilder next, Supplier<List<Station>> terminals) {
        carrier.step(next, terminals);
        if (carrier.isShared() && model.background().isOn() && !nextSlot.isScheduled()) {
            awaitSlotAfter(unit.now());
        }
    }

    private void awaitSlotAfter(long time) {
        nextSlot.scheduleAt(timing.start(timing.firstSlotFrom(time + LEAD + 1)) - LEAD);
    }

    @Override
    public void receive(int sender, Message message) {
        if (message instanceof NetworkTransceiver.Overheard direct) {
            carrier.overhear(direct.frame());
            return;
        }
        List<Burst> bursts = ((Sent) message).bursts();
        (bursts.get(0).grant().direction() == LinkDirection.DOWN ? down : up).addAll(bursts);
        gather();
    }

    /** An event without delay runs after all bursts of this time have arrived. */
    private void gather() {
        if (!starting.isScheduled()) {
            starting.scheduleAt(unit.now());
        }
    }

    private void start(LinkDirection direction, List<Burst> bursts) {
        long number = timing.firstSlotFrom(unit.now());
        if (bursts.isEmpty() && !(nextSlot.isScheduled() && timing.carrier().carriesData(direction, number))) {
            return;
        }
        SlotOnAir slot = new SlotOnAir(model, direction, number, List.copyOf(bursts));
        if (carrier.isShared()) {
            carrier.send(slot);
        }
        if (!bursts.isEmpty()) {
            onAir.add(slot);
            awaitEnd();
        }
        bursts.clear();
    }

    private void awaitEnd() {
        if (!onAir.isEmpty() && !ending.isScheduled()) {
            ending.scheduleAt(endOfFirst());
        }
    }

    private long endOfFirst() {
        return timing.start(onAir.element().number() + 1);
    }

    private void end() {
        while (!onAir.isEmpty() && endOfFirst() == unit.now()) {
            SlotOnAir slot = onAir.remove();
            show(slot.with(carrier.framesDuring(slot)));
        }
        awaitEnd();
    }

    private void show(SlotOnAir slot) {
        Int2ObjectMap<List<Burst>> bySite = new Int2ObjectLinkedOpenHashMap<>();
        for (Burst burst : slot.bursts()) {
            bySite.computeIfAbsent(burst.grant().connection().site(), site -> new ArrayList<>())
                    .add(burst);
        }
        long delay = arrivalOf(slot.direction(), slot.number()) - unit.now();
        for (Int2ObjectMap.Entry<List<Burst>> site : bySite.int2ObjectEntrySet()) {
            unit.send(site.getIntKey(), delay, new Heard(slot, site.getValue()));
        }
    }

    private long arrivalOf(LinkDirection direction, long slot) {
        return timing.decodedTime(direction, slot) - (direction == LinkDirection.DOWN ? Nic.LEAST_DELAY : 0);
    }
}
