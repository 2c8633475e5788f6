package org.venule.core.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;

class FleetTest {
    private static final Vehicle.Type CAR = new Vehicle.Type("car", 4.5, 1.8, 1.5);

    private final List<String> log = new ArrayList<>();

    private Fleet fleet(double rate, List<Bounds> rectangles, Set<String> roads, Accidents accidents) {
        return new Fleet(new FleetSettings(rate, rectangles, roads), (index, vehicle) -> {
            log.add(vehicle.id() + "=" + index);
            return new Fleet.Member() {
                @Override
                public Accidents accidents() {
                    return accidents;
                }

                @Override
                public void moveTo(Vehicle next) {}

                @Override
                public void leave() {
                    log.add("-" + index);
                }
            };
        });
    }

    private static Vehicle car(String id, double x, String road) {
        return new Vehicle(id, CAR, x, 0, 0, 0, road, 0, false);
    }

    private static Traffic traffic(Set<String> teleported, Vehicle... vehicles) {
        return new Traffic(0, List.of(vehicles), teleported, false);
    }

    /** The second is a tie, 0 of 2 against 1 of 2, and so is the sixth up to rounding, which goes for 2 of 6. */
    @Test
    void aQuarterIsEquippedByKeepingTheShareClosest() {
        Fleet fleet = fleet(0.25, List.of(), Set.of(), Accidents.NONE);
        fleet.follow(traffic(
                Set.of(),
                "abcdefgh"
                        .chars()
                        .mapToObj(id -> car(Character.toString(id), 0, "r"))
                        .toArray(Vehicle[]::new)));
        assertThat(log).containsExactly("b=0", "f=1");
        assertThat(fleet.unequipped()).hasSize(6);
    }

    @Test
    void aVehicleThatTeleportsOrLeavesTheRegionComesBackAsANewNode() {
        Fleet fleet = fleet(1, List.of(new Bounds(0, -1, 100, 1)), Set.of("watched"), Accidents.NONE);
        fleet.follow(traffic(Set.of(), car("a", 100, "r"), car("b", 101, "r"), car("c", 500, "watched")));
        fleet.follow(traffic(Set.of("c"), car("a", 110, "r"), car("c", 900, "watched")));
        fleet.follow(traffic(Set.of(), car("a", 90, "r")));
        assertThat(log).containsExactly("a=0", "c=1", "-0", "-1", "c=2", "-2", "a=3");
    }

    @Test
    void accidentsAreCommandedBeforeTheStepOfTheirInstant() {
        Fleet fleet = fleet(1, List.of(), Set.of(), new Accidents(2, 3, 2, 4));
        fleet.follow(traffic(Set.of(), car("a", 0, "r")));
        Map<Long, TrafficCommand> byTime = new HashMap<>();
        for (long time = 1; time < 30; time++) {
            List<TrafficCommand> commands = new ArrayList<>();
            fleet.commandAccidents(time, commands);
            for (TrafficCommand command : commands) {
                byTime.put(time, command);
            }
        }
        TrafficCommand stop = new TrafficCommand.SetSpeed("a", 0);
        TrafficCommand go = new TrafficCommand.SetSpeed("a", -1);
        assertThat(byTime).isEqualTo(Map.of(3L, stop, 5L, go, 9L, stop, 11L, go));
    }

    @Test
    void theAntennaTurnsWithTheVehicle() {
        Vehicle northbound = new Vehicle("a", CAR, 10, 20, Math.PI / 2, 5, "r", 0, false);
        Pose pose = Pose.of(0, northbound, new Mounting(2, 0.5, 0.25, 1.9, true));
        assertThat(new double[] {
                    pose.antennaX(), pose.antennaY(), pose.at(Time.SECOND).y()
                })
                .containsExactly(new double[] {10.25, 18.5, 23}, within(1e-12));
    }
}
