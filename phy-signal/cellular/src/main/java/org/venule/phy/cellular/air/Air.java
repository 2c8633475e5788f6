package org.venule.phy.cellular.air;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.phy.cellular.frame.LinkDirection;

/**
 * The unit that gathers a slot's bursts as it starts. Each site that has sent or is sent one gets the whole slot at the
 * time at which it is decoded. A slot in which nothing is sent has no event.
 */
public final class Air implements MessageHandler {
    private final Unit unit;
    private final AirModel model;
    private final Timer gathered;
    private final List<Burst> down = new ArrayList<>();
    private final List<Burst> up = new ArrayList<>();

    /** Bursts of one sender in one slot. They must arrive as it starts. */
    public record Sent(List<Burst> bursts) implements Message {}

    /**
     * A slot for a site, with the bursts of its own cells. The site decodes the downlink in its terminals' place,
     * since that is a pure function of the slot, and has {@link Nic#LEAST_DELAY} left to tell them.
     */
    public record Heard(SlotOnAir slot, List<Burst> bursts) implements Message {}

    public Air(Unit unit, AirModel model) {
        this.unit = unit;
        this.model = model;
        gathered = unit.timer(model.timing().start(1) / 2, () -> {
            show(LinkDirection.DOWN, down);
            show(LinkDirection.UP, up);
        });
    }

    @Override
    public void receive(int sender, Message message) {
        List<Burst> bursts = ((Sent) message).bursts();
        (bursts.get(0).grant().direction() == LinkDirection.DOWN ? down : up).addAll(bursts);
        if (!gathered.isScheduled()) {
            gathered.scheduleAt(unit.now() + Nic.LEAST_DELAY);
        }
    }

    private void show(LinkDirection direction, List<Burst> bursts) {
        if (bursts.isEmpty()) {
            return;
        }
        long slot = bursts.get(0).grant().slot();
        SlotOnAir onAir = new SlotOnAir(model, direction, slot, bursts);
        Int2ObjectMap<List<Burst>> bySite = new Int2ObjectLinkedOpenHashMap<>();
        for (Burst burst : bursts) {
            bySite.computeIfAbsent(burst.grant().connection().site(), site -> new ArrayList<>())
                    .add(burst);
        }
        long arrival =
                model.timing().decodedTime(direction, slot) - (direction == LinkDirection.DOWN ? Nic.LEAST_DELAY : 0);
        for (Int2ObjectMap.Entry<List<Burst>> site : bySite.int2ObjectEntrySet()) {
            unit.send(site.getIntKey(), arrival - unit.now(), new Heard(onAir, site.getValue()));
        }
        bursts.clear();
    }
}
