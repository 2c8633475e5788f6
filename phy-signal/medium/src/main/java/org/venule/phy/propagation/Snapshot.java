package org.venule.phy.propagation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * All radios and vehicle bodies at one mobility step. Immutable, so frames refer to it and copy nothing. At a later
 * time, a place is {@code x + velocityX * Time.toSeconds(time - snapshot.time())}.
 */
public final class Snapshot {
    private final long time;
    private final List<Station> stations;
    private final List<Body> bodies;
    private final Map<Class<?>, Object> indexes = new ConcurrentHashMap<>();

    public Snapshot(long time, List<Station> stations, List<Body> bodies) {
        this.time = time;
        this.stations = List.copyOf(stations);
        this.bodies = List.copyOf(bodies);
    }

    /** The time of the step, in picoseconds. */
    public long time() {
        return time;
    }

    /** One for each radio. */
    public List<Station> stations() {
        return stations;
    }

    /** The vehicles that cast a shadow. */
    public List<Body> bodies() {
        return bodies;
    }

    /**
     * An immutable index over this snapshot. The first thread that asks for a type builds it, and all frames share it.
     * So it must not depend on a model's parameters. {@code build} may ask for other indexes.
     */
    public <T> T index(Class<T> type, Function<Snapshot, T> build) {
        Object index = indexes.get(type);
        return type.cast(index != null ? index : buildOnce(type, build));
    }

    /** Not {@code computeIfAbsent}, which fails by the chance of hash codes if its function adds to the map. */
    private Object buildOnce(Class<?> type, Function<Snapshot, ?> build) {
        synchronized (indexes) {
            Object index = indexes.get(type);
            if (index == null) {
                index = build.apply(this);
                indexes.put(type, index);
            }
            return index;
        }
    }
}
