package org.venule.core.node;

import java.util.function.Consumer;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.event.Unit;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;

/** One layer at its level of a {@link NicStack}. */
final class LayerContext extends NodeContext {
    final Layer layer;
    final Layer.Port port = new OwnPort();
    private final NicStack stack;
    private final int level;

    LayerContext(SimulatedNode node, Unit unit, NicStack stack, int level, LayerSettings settings, long seed) {
        super(
                node,
                unit,
                stack.moduleBelow(settings.module()),
                settings.parameters(),
                RandomStream.of(seed, unit.id(), settings.module()));
        this.stack = stack;
        this.level = level;
        layer = settings.factory().get();
        node.contexts.add(this);
    }

    void call(Consumer<Layer> callback) {
        guarded(() -> callback.accept(layer));
    }

    boolean takeFromAbove(Packet packet) {
        enter();
        try {
            return layer.onSend(packet, port);
        } catch (Throwable e) {
            throw named(e);
        } finally {
            leave();
        }
    }

    /** Not through {@link #call}, which would cost each reception two objects. */
    void takeFromBelow(Reception reception) {
        enter();
        try {
            layer.onReception(reception, port);
        } catch (Throwable e) {
            throw named(e);
        } finally {
            leave();
        }
    }

    @Override
    Class<?> type() {
        return layer.getClass();
    }

    @Override
    void callFinish() {
        layer.finish(port);
    }

    @Override
    String owner() {
        return "the layer " + type().getName() + " of " + name();
    }

    @Override
    boolean sharesState() {
        return false;
    }

    @Override
    boolean handDown(Packet packet) {
        NicStack named = packet.nic().isEmpty() ? stack : node.stackFor(packet);
        return named == stack ? port.sendDown(packet) : named.sendFrom(0, packet);
    }

    @Override
    Answer ask(Question question) {
        throw new IllegalStateException("it asks SUMO for " + question + ", which only an application may");
    }

    @Override
    void queue(TrafficCommand command) {
        throw new IllegalStateException("it steers traffic, which only an application may");
    }

    private final class OwnPort implements Layer.Port {
        @Override
        public Node node() {
            return LayerContext.this;
        }

        @Override
        public String nic() {
            return stack.name();
        }

        @Override
        public boolean isAdHoc() {
            return stack.nic().isAdHoc();
        }

        @Override
        public boolean sendDown(Packet packet) {
            requireMaySend(packet, stack);
            return node.floods.noteOutcome(stack.sendFrom(level + 1, packet));
        }

        @Override
        public void deliverUp(Reception reception) {
            stack.deliverAbove(level, reception);
        }

        @Override
        public void reportFailure(Packet packet) {
            stack.reportAbove(level, packet);
        }

        @Override
        public void drop(Packet packet) {
            stack.dropInLayers(packet);
        }

        @Override
        public double channelBusyRatio() {
            return stack.nic().channelBusyRatio();
        }

        @Override
        public long airTime(Packet packet) {
            return stack.nic().airTime(packet);
        }
    }
}
