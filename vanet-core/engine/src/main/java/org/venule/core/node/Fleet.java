package org.venule.core.node;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;

/**
 * Follows the traffic from step to step: which vehicles enter and leave the simulation, which of them are equipped,
 * and which are held by an accident. A vehicle that teleports or leaves the region of interest comes back as a new one.
 */
public final class Fleet {
    /** The node of an equipped vehicle. */
    public interface Member {
        Accidents accidents();

        void moveTo(Vehicle vehicle);

        void leave();
    }

    /** Makes nodes. */
    @FunctionalInterface
    public interface Equipper {
        /** Returns null for a vehicle that the scenario gives no node, which then leaves {@code index} unused. */
        @Nullable
        Member equip(int index, Vehicle vehicle);

        /** Is called once the vehicles have followed a step. */
        default void followPersons(Traffic traffic) {}
    }

    private static final class Equipped {
        final Member member;
        final long since;
        boolean held;

        Equipped(Member member, long since) {
            this.member = member;
            this.since = since;
        }
    }

    private final FleetSettings settings;
    private final Equipper equipper;
    private final Map<String, Equipped> equipped = new LinkedHashMap<>();
    private Map<String, Vehicle> unequipped = new LinkedHashMap<>();
    private int nextIndex;

    public Fleet(FleetSettings settings, Equipper equipper) {
        this.settings = settings;
        this.equipper = equipper;
    }

    /** The vehicles of interest that have no node. */
    public Collection<Vehicle> unequipped() {
        return unequipped.values();
    }

    /** Adds the commands that start and end the accidents which are due by the step at {@code time}. */
    public void commandAccidents(long time, List<TrafficCommand> commands) {
        equipped.forEach((id, each) -> {
            if (each.member.accidents().holdAt(time - each.since) != each.held) {
                each.held = !each.held;
                commands.add(new TrafficCommand.SetSpeed(id, each.held ? 0 : -1));
            }
        });
    }

    /** Lets vehicles leave, then move, then enter. */
    public void follow(Traffic traffic) {
        Map<String, Vehicle> staying = new HashMap<>(2 * traffic.vehicles().size());
        List<Vehicle> entering = new ArrayList<>();
        Map<String, Vehicle> stillUnequipped = new LinkedHashMap<>();
        for (Vehicle vehicle : traffic.vehicles()) {
            if (!settings.isOfInterest(vehicle)) {
                continue;
            }
            boolean continues = !traffic.teleported().contains(vehicle.id());
            if (continues && equipped.containsKey(vehicle.id())) {
                staying.put(vehicle.id(), vehicle);
            } else if (continues && unequipped.containsKey(vehicle.id())) {
                stillUnequipped.put(vehicle.id(), vehicle);
            } else {
                entering.add(vehicle);
            }
        }
        unequipped = stillUnequipped;
        moveOrRemove(staying);
        entering.forEach(vehicle -> enter(vehicle, traffic.time()));
        equipper.followPersons(traffic);
    }

    private void moveOrRemove(Map<String, Vehicle> staying) {
        for (var entries = equipped.entrySet().iterator(); entries.hasNext(); ) {
            Map.Entry<String, Equipped> entry = entries.next();
            Vehicle vehicle = staying.get(entry.getKey());
            if (vehicle == null) {
                entry.getValue().member.leave();
                entries.remove();
            } else {
                entry.getValue().member.moveTo(vehicle);
            }
        }
    }

    private void enter(Vehicle vehicle, long time) {
        Member member = isToBeEquipped() ? equipper.equip(nextIndex, vehicle) : null;
        if (member == null) {
            unequipped.put(vehicle.id(), vehicle);
        } else {
            nextIndex++;
            equipped.put(vehicle.id(), new Equipped(member, time));
        }
    }

    /** Draws no random number. As in Veins, the rounding of these doubles decides the ties. */
    private boolean isToBeEquipped() {
        double all = equipped.size() + unequipped.size() + 1.0;
        double missWithout = Math.abs(equipped.size() / all - settings.penetrationRate());
        double missWith = Math.abs((equipped.size() + 1) / all - settings.penetrationRate());
        return missWith <= missWithout;
    }
}
