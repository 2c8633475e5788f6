package org.venule.core.node;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.AccessRule;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.nic.RuleInUse;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/**
 * A NIC with its name, its measures and the layers above it. Level 0 is the uppermost layer, and the NIC comes after
 * the last. Each application is told all that comes up.
 */
final class NicStack implements NicUser {
    private final SimulatedNode node;
    private final String name;
    private final boolean isFirst;
    private final String module;
    private final ChannelMetrics metrics;
    private final RuleContext[] rules;
    private final Nic nic;
    private final LayerContext[] layers;

    /** Most nodes have one application and no layer or rule, and this spares a reception the way to it. */
    private final @Nullable ApplicationContext only;

    NicStack(
            SimulatedNode node,
            Unit unit,
            String name,
            long seed,
            List<RuleSettings> ownRules,
            Function<NicContext, Nic> factory) {
        this.node = node;
        this.name = name;
        isFirst = !node.hasNic();
        module = moduleBelow("nic");
        metrics = new ChannelMetrics(node.results().of(module), unit.now());
        rules = ownRules.stream()
                .map(rule -> new RuleContext(node, unit, this, rule, seed))
                .toArray(RuleContext[]::new);
        nic = factory.apply(new NicContext(name, unit, seed, this, node.results()));
        List<LayerSettings> serving = node.layers().stream()
                .filter(layer -> layer.servesNic().test(name))
                .toList();
        layers = new LayerContext[serving.size()];
        Arrays.setAll(layers, level -> new LayerContext(node, unit, this, level, serving.get(level), seed));
        node.contexts.addAll(List.of(rules));
        only = layers.length == 0 && rules.length == 0 && node.applications.length == 1 ? node.applications[0] : null;
    }

    String name() {
        return name;
    }

    Nic nic() {
        return nic;
    }

    /** The module of this NIC's share of some results. */
    String moduleBelow(String parent) {
        return isFirst ? parent : parent + "." + name;
    }

    <T> Optional<T> layer(Class<T> type) {
        return Arrays.stream(layers)
                .map(context -> context.layer)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public <R extends AccessRule> Optional<RuleInUse<R>> rule(Class<R> kind) {
        return Arrays.stream(rules)
                .flatMap(context -> context.as(kind).stream())
                .findFirst();
    }

    /** Before any layer of the node, which may send over this NIC as it starts. */
    void startRules() {
        for (RuleContext context : rules) {
            context.call(rule -> rule.start(context));
        }
    }

    private void callRules(Consumer<AccessRule> callback) {
        for (RuleContext context : rules) {
            context.call(callback);
        }
    }

    /** From the bottom up, so that a layer may send as it starts. */
    void startLayers() {
        for (int level = layers.length - 1; level >= 0; level--) {
            LayerContext context = layers[level];
            context.start(() -> context.layer.start(context.port));
        }
    }

    /** Measures that nobody reads before the end catch up as frames come, which keeps a step short. */
    void stepped(boolean isWatched) {
        if (isWatched || node.results().hasVectors(module)) {
            catchUp();
        }
        nic.stepped();
    }

    void finishNic() {
        catchUp();
        nic.finish();
        node.results().addSeriesToTotals(module, name);
    }

    private void catchUp() {
        nic.channelBusyRatio();
        metrics.catchUp(node.now());
    }

    boolean sendFrom(int level, Packet packet) {
        if (level < layers.length) {
            return layers[level].takeFromAbove(packet);
        }
        // A layer may pass on a packet that was made for another NIC.
        Packet named = packet.nic().map(name::equals).orElse(isFirst) ? packet : packet.via(name);
        return node.admit(named) && nic.send(named);
    }

    void deliverAbove(int level, Reception reception) {
        if (level > 0) {
            LayerContext above = layers[level - 1];
            above.call(layer -> layer.onReception(reception, above.port));
            return;
        }
        for (ApplicationContext context : node.applications) {
            context.deliver(reception, name);
        }
    }

    void reportAbove(int level, Packet packet) {
        if (level > 0) {
            LayerContext above = layers[level - 1];
            above.call(layer -> layer.onSendFailed(packet, above.port));
        } else {
            node.callApplications(application -> application.onSendFailed(packet));
        }
    }

    @Override
    public void busyRatio(long windowEnd, double ratio) {
        metrics.busyRatio(windowEnd, ratio);
        node.reportLoad(windowEnd, ratio);
    }

    @Override
    public int prefetch(int depth) {
        return metrics.prefetch(depth) + (only == null ? 0 : only.prefetch(depth));
    }

    @Override
    public void deliver(Reception reception) {
        metrics.delivered(reception);
        if (only != null) {
            only.deliver(reception, name);
        } else {
            callRules(rule -> rule.onReception(reception));
            deliverAbove(layers.length, reception);
        }
    }

    @Override
    public void gaveUp(Packet packet) {
        callRules(rule -> rule.onSendFailed(packet));
        reportAbove(layers.length, packet);
    }
}
