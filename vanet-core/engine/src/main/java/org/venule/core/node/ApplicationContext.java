package org.venule.core.node;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.app.DistanceMeasure;
import org.venule.core.app.Sensor;
import org.venule.core.event.Unit;
import org.venule.core.measures.DistanceSums;
import org.venule.core.measures.RunMeasures;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;

/** One application on a node. It may do what it has declared, and no more. */
final class ApplicationContext extends NodeContext {
    private final Application application;
    private final boolean sharesState;
    private final Map<String, DistanceSums> measures = new TreeMap<>();
    private final long seed;
    private int sensors;

    ApplicationContext(SimulatedNode node, Unit unit, ApplicationSettings settings, long seed) {
        super(node, unit, settings.module(), settings.parameters(), RandomStream.of(seed, unit.id(), "application"));
        this.seed = seed;
        application = settings.factory().get();
        sharesState = application.sharesState();
        if (sharesState) {
            surroundings.admitSharing();
        }
    }

    Application application() {
        return application;
    }

    void start() {
        start(() -> application.start(this));
    }

    void call(Consumer<Application> callback) {
        guarded(() -> callback.accept(application));
    }

    int prefetch(int depth) {
        return depth == 1 ? (sharesState ? 1 : 0) : application instanceof Record ? 1 : 0;
    }

    /** Not through {@link #call}, which would cost each reception two objects. */
    void deliver(Reception reception, String nic) {
        if (sharesState) {
            call(receiver -> receiver.onReception(reception, nic));
            return;
        }
        enter();
        try {
            application.onReception(reception, nic);
        } catch (Throwable e) {
            throw named(e);
        } finally {
            leave();
        }
    }

    @Override
    Class<?> type() {
        return application.getClass();
    }

    @Override
    void callFinish() {
        application.finish();
        RunMeasures run = surroundings.measures();
        if (run != null) {
            measures.forEach((name, sums) -> run.addOwn(nics().get(0), name, sums));
        }
    }

    @Override
    String owner() {
        return "the application " + type().getName() + " of " + name();
    }

    @Override
    boolean sharesState() {
        return sharesState;
    }

    @Override
    boolean handDown(Packet packet) {
        return node.stackFor(packet).handOver(packet);
    }

    @Override
    void queue(TrafficCommand command) {
        if (!application.steersTraffic()) {
            throw new IllegalStateException(
                    "it steers traffic without declaring so; let its steersTraffic() return true");
        }
        node.queue(command);
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> first) {
        requireSharing();
        return surroundings.shared(type, first);
    }

    @Override
    public <T> Optional<T> applicationOf(int address, Class<T> type) {
        requireSharing();
        return surroundings.directory().node(address).flatMap(other -> other.application(type));
    }

    @Override
    public Sensor.Mounted mount(Sensor sensor) {
        long key = RandomStream.subKey(RandomStream.key(seed, address(), "sensor"), sensors++);
        return sight().mount(sensor, address(), node.pose(), key);
    }

    @Override
    public boolean hasLineOfSight(Position target) {
        return sight().isClear(
                        address(), new Position(node.pose().x(), node.pose().y()), target);
    }

    @Override
    public int objectOf(int address) {
        return sight().objectOf(address);
    }

    private Visibility sight() {
        Visibility sight = surroundings.sight();
        if (sight == null || !application.usesSensors()) {
            throw new IllegalStateException("it uses sensors without declaring so; let its usesSensors() return true");
        }
        return sight;
    }

    @Override
    public Optional<DistanceMeasure> measure(String name) {
        if (!name.matches("\\w+") || RunMeasures.isOfRadio(name)) {
            throw new IllegalArgumentException("\"" + name
                    + "\" cannot name a measure; take letters, digits and underscores, and none of the radio's");
        }
        if (surroundings.measures() == null || !node.hasPosition() || !node.hasNic()) {
            return Optional.empty();
        }
        DistanceSums sums = measures.computeIfAbsent(name, absent -> new DistanceSums());
        return Optional.of((meters, sum, weight) -> {
            if (isMeasured()) {
                sums.add(meters, sum, weight);
            }
        });
    }

    @Override
    public boolean isMeasured() {
        RunMeasures run = surroundings.measures();
        return now() >= node.results().warmUpEnd()
                && (run == null
                        || !node.hasPosition()
                        || run.countsAt(node.pose().antennaX(), node.pose().antennaY()));
    }

    @Override
    Answer ask(Question question) {
        if (!application.readsTraffic() && !(question.isAboutMap() && application.readsMap())) {
            throw new IllegalStateException("it asks SUMO for " + question + " without declaring so; let its "
                    + (question.isAboutMap() ? "readsMap()" : "readsTraffic()") + " return true");
        }
        return surroundings.ask(question);
    }

    private void requireSharing() {
        if (!sharesState) {
            throw new IllegalStateException("it shares state without declaring so; let its sharesState() return true");
        }
    }
}
