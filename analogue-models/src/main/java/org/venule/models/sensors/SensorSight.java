package org.venule.models.sensors;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Detection;
import org.venule.core.app.Node.Position;
import org.venule.core.app.Sensor;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.Pose;
import org.venule.core.node.Visibility;
import org.venule.core.random.RandomStream;
import org.venule.models.buildings.NearWalls;

/**
 * The sensors of one run. What one sees is a pure function of the last step, so idle threads work it out in advance for
 * those that were read at the step before, in that order. A node that comes first does it itself.
 */
public final class SensorSight implements Visibility {
    private record View(StepScene scene, SightSearch.Eye eye, double directionRadians, List<Detection> detections) {}

    private final ThreadLocal<SightSearch> searches;
    private final @Nullable Runnable wakeWorkers;

    /** By address. */
    private final IntList objectsOfNodes = new IntArrayList();

    private Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
    private int nextNumber;
    private volatile StepScene scene = new StepScene(List.of());
    private volatile Queue<OwnSensor> read = new ConcurrentLinkedQueue<>();
    private volatile Queue<OwnSensor> due = new ConcurrentLinkedQueue<>();

    /** @param wakeWorkers tells them to call {@link #workAhead}; null if there are none */
    public SensorSight(Supplier<NearWalls> buildings, @Nullable Runnable wakeWorkers) {
        searches = ThreadLocal.withInitial(() -> new SightSearch(buildings.get()));
        this.wakeWorkers = wakeWorkers;
    }

    @Override
    public void noteStep(Traffic step) {
        Object2IntMap<String> present = new Object2IntOpenHashMap<>(numbers.size());
        List<BodyBox> boxes = new ArrayList<>();
        for (List<Vehicle> kind : List.of(step.vehicles(), step.persons())) {
            for (Vehicle vehicle : kind) {
                String id = vehicle.qualifiedId();
                int known = numbers.getOrDefault(id, Detection.NO_OBJECT);
                int object = known == Detection.NO_OBJECT ? nextNumber++ : known;
                present.put(id, object);
                BodyBox.addAll(object, step.time(), vehicle, boxes);
            }
        }
        numbers = present;
        scene = new StepScene(boxes);
        if (wakeWorkers != null) {
            due = read;
            read = new ConcurrentLinkedQueue<>();
            wakeWorkers.run();
        }
    }

    @Override
    public void noteNode(int address, @Nullable Vehicle vehicle) {
        while (objectsOfNodes.size() <= address) {
            objectsOfNodes.add(Detection.NO_OBJECT);
        }
        if (vehicle != null) {
            objectsOfNodes.set(address, numbers.getOrDefault(vehicle.qualifiedId(), Detection.NO_OBJECT));
        }
    }

    @Override
    public int objectOf(int address) {
        return address >= 0 && address < objectsOfNodes.size() ? objectsOfNodes.getInt(address) : Detection.NO_OBJECT;
    }

    @Override
    public Sensor.Mounted mount(Sensor sensor, int address, Pose pose, long key) {
        return new OwnSensor(sensor, objectOf(address), pose, key);
    }

    @Override
    public boolean isClear(int address, Position from, Position to) {
        return searches.get().isClear(scene, from, to, objectOf(address));
    }

    /** Works out what one sensor sees, and tells whether any was due. Any thread may call it at any time. */
    public boolean workAhead() {
        OwnSensor next = due.poll();
        if (next != null) {
            next.viewOf(scene);
        }
        return next != null;
    }

    private final class OwnSensor implements Sensor.Mounted {
        private final Sensor sensor;
        private final int own;
        private final Pose pose;
        private final long key;

        /** A late worker may put an older one here, which then only costs the work again. */
        private volatile @Nullable View latest;

        /** What the node has last been told. Only its own events use it. */
        private @Nullable View told;

        OwnSensor(Sensor sensor, int own, Pose pose, long key) {
            this.sensor = sensor;
            this.own = own;
            this.pose = pose;
            this.key = key;
        }

        @Override
        public List<Detection> detections() {
            StepScene present = scene;
            View before = told;
            if (before != null && before.scene == present) {
                return before.detections;
            }
            View view = viewOf(present);
            told = view;
            if (wakeWorkers != null) {
                read.add(this);
            }
            return view.detections;
        }

        @Override
        public Position position() {
            SightSearch.Eye eye = viewOf(scene).eye;
            return new Position(eye.x(), eye.y());
        }

        @Override
        public double directionRadians() {
            return viewOf(scene).directionRadians;
        }

        View viewOf(StepScene at) {
            View view = latest;
            if (view == null || view.scene != at) {
                view = look(at);
                latest = view;
            }
            return view;
        }

        private View look(StepScene at) {
            Vehicle carrier = at.vehicle(own);
            double heading = carrier == null ? pose.headingRadians() : carrier.headingRadians();
            double east = FastMath.cos(heading);
            double north = FastMath.sin(heading);
            Sensor.Place place = sensor.place();
            double direction = heading + place.directionRadians();
            SightSearch.Eye eye = new SightSearch.Eye(
                    (carrier == null ? pose.x() : carrier.x())
                            + place.aheadMeters() * east
                            - place.leftMeters() * north,
                    (carrier == null ? pose.y() : carrier.y())
                            + place.aheadMeters() * north
                            + place.leftMeters() * east,
                    place.heightMeters(),
                    FastMath.cos(direction),
                    FastMath.sin(direction));
            boolean hasLeft = carrier == null && own != Detection.NO_OBJECT;
            List<Detection> seen = hasLeft ? List.of() : searches.get().inSight(at, sensor, eye, own);
            return new View(at, eye, direction, Collections.unmodifiableList(withErrors(seen)));
        }

        private List<Detection> withErrors(List<Detection> exact) {
            Sensor.Errors errors = sensor.errors();
            if (errors.equals(Sensor.STANDARD.errors())) {
                return exact;
            }
            List<Detection> measured = new ArrayList<>(exact.size());
            for (Detection each : exact) {
                RandomStream random =
                        new RandomStream(RandomStream.subKey(RandomStream.subKey(key, each.time()), each.object()));
                if (random.nextDouble() >= errors.missProbability()) {
                    Position position = new Position(
                            random.normal(each.position().x(), errors.positionMeters()),
                            random.normal(each.position().y(), errors.positionMeters()));
                    double speed = random.normal(each.speedMetersPerSecond(), errors.speedMetersPerSecond());
                    measured.add(new Detection(each.object(), each.time(), position, Math.max(0, speed), each.truth()));
                }
            }
            return measured;
        }
    }
}
