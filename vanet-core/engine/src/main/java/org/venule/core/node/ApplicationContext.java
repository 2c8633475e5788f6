package org.venule.core.node;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.event.Unit;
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

    ApplicationContext(SimulatedNode node, Unit unit, ApplicationSettings settings, long seed) {
        super(node, unit, settings.module(), settings.parameters(), RandomStream.of(seed, unit.id(), "application"));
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
