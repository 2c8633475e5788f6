package org.venule.mobility;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;

/** Random traffic that depends on the time alone, for tests that need no SUMO. It notes the steps asked of it. */
public class ScriptedTraffic implements Mobility {
    public final Queue<Long> steps = new ConcurrentLinkedQueue<>();
    public volatile boolean closed;

    public static Traffic at(long time) {
        Random random = new Random(time);
        List<Vehicle> vehicles = new ArrayList<>();
        for (String id : List.of("a", "b 1", "c", "d", "ü")) {
            if (random.nextInt(4) > 0) {
                vehicles.add(new Vehicle(
                        id,
                        new Vehicle.Type("type" + random.nextInt(2), 4 + random.nextInt(2), 1.8, 1.5),
                        random.nextGaussian() * 1e4,
                        random.nextBoolean() ? -0.0 : random.nextDouble(),
                        random.nextGaussian(),
                        random.nextDouble(),
                        "road" + random.nextInt(9),
                        random.nextInt(200) - 1,
                        random.nextBoolean()));
            }
        }
        return new Traffic(time, vehicles, Set.of("gone" + time / Time.SECOND), false);
    }

    @Override
    public Bounds bounds() {
        return new Bounds(-1, -2, 3.5, 4);
    }

    @Override
    public List<Outline> outlines() {
        return List.of(new Outline("house", "building", new double[] {0, 0, 1.1, 0, 1, 1e-9}));
    }

    @Override
    public Traffic step(long time, List<TrafficCommand> commands) {
        steps.add(time);
        return at(time);
    }

    @Override
    public void close() {
        closed = true;
    }
}
