package org.venule.core.node;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.AccessRule;
import org.venule.core.event.Unit;
import org.venule.core.measures.AntennaPlace;
import org.venule.core.measures.ChannelMetrics;
import org.venule.core.measures.PacketBook;
import org.venule.core.measures.RunMeasures;
import org.venule.core.measures.Stamp;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.nic.RuleInUse;
import org.venule.core.radio.Handover;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.PacketCounts;
import org.venule.core.stats.Statistics;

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
    private final PacketBook book;
    private final Nic nic;
    private final LayerContext[] layers;

    /** Most nodes have one application and no layer or rule, and this spares a reception the way to it. */
    private final @Nullable ApplicationContext only;

    /** What a reception passes on all other nodes, to be prefetched. */
    private final Object[] way;

    /** That of the packet which a layer is being handed. What the layer builds anew in that call stands for it. */
    private @Nullable Handover inHand;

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
        metrics = new ChannelMetrics(
                node.results(), module, unit.now(), node.surroundings().backlog());
        rules = ownRules.stream()
                .map(rule -> new RuleContext(node, unit, this, rule, seed))
                .toArray(RuleContext[]::new);
        book = new PacketBook(unit, node.results().warmUpEnd());
        nic = factory.apply(new NicContext(name, unit, seed, this, node.results()));
        List<LayerSettings> serving = node.layers().stream()
                .filter(layer -> layer.servesNic().test(name))
                .toList();
        layers = new LayerContext[serving.size()];
        Arrays.setAll(layers, level -> new LayerContext(node, unit, this, level, serving.get(level), seed));
        node.contexts.addAll(List.of(rules));
        only = layers.length == 0 && rules.length == 0 && node.applications.length == 1 ? node.applications[0] : null;
        way = Stream.of(
                        Stream.<Object>of(rules, layers, node, node.applications),
                        Arrays.stream(layers).<Object>flatMap(each -> Stream.of(each, each.port, each.layer)),
                        Arrays.stream(node.applications).<Object>flatMap(each -> Stream.of(each, each.application())))
                .flatMap(part -> part)
                .toArray();
        RunMeasures measures = node.surroundings().measures();
        if (measures != null && node.hasPosition() && nic.hasDistances()) {
            metrics.join(measures, name, unit, node.results().warmUpEnd());
        }
        if (measures != null && layers.length > 0) {
            measures.expectDuplicates();
        }
    }

    String name() {
        return name;
    }

    Nic nic() {
        return nic;
    }

    ChannelMetrics metrics() {
        return metrics;
    }

    RuleContext[] rules() {
        return rules;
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

    void enrol(AntennaPlace antenna) {
        metrics.enrol(antenna, node.now());
    }

    /** Measures that nobody reads before the end catch up as frames come, which keeps a step short. */
    void stepped(boolean isWatched) {
        boolean hasVectors = node.results().hasVectors(module);
        if (isWatched || hasVectors || metrics.needsBusyRatios()) {
            nic.channelBusyRatio();
        }
        if (hasVectors) {
            metrics.catchUp(node.now());
        }
        metrics.stepped(node.now());
        nic.stepped();
    }

    void finishNic() {
        nic.channelBusyRatio();
        metrics.finish(node.now());
        PacketCounts packets = packets();
        nic.finish();
        node.results().totals(name).addPackets(packets);
        node.results().addSeriesToTotals(module, name);
        if (packets.total() > 0) {
            Statistics statistics = node.results().of(module);
            statistics.scalar("packets", packets.total());
            statistics.scalar("packetsSent", packets.sent());
            statistics.scalar("packetsDropped", packets.dropped());
            statistics.scalar("packetsWaiting", packets.waiting());
        }
    }

    PacketCounts packets() {
        return book.counts(nic.waiting());
    }

    /** Takes an application's packet. Those of a muted node are not counted, because a device sends in their place. */
    boolean handOver(Packet packet) {
        if (node.isMuted()) {
            return sendFrom(0, packet);
        }
        Packet stamped = stamp(packet);
        boolean isTaken = sendFrom(0, stamped);
        if (!isTaken) {
            book.dropIfInLayers(stamped);
        }
        return isTaken;
    }

    boolean sendPastLayers(Packet packet, Predicate<Packet> entry) {
        Packet stamped = book.offerToNic(stamp(packet));
        return noteAnswer(stamped, entry.test(stamped));
    }

    private Packet stamp(Packet packet) {
        Stamp stamp = book.handOver(packet);
        metrics.handedOver(stamp);
        return stamp.packet();
    }

    boolean sendFrom(int level, Packet packet) {
        Packet traced = inHand != null && packet.handover() == null ? packet.withHandover(inHand) : packet;
        if (level < layers.length) {
            Handover outer = inHand;
            inHand = traced.handover();
            try {
                return layers[level].takeFromAbove(traced);
            } finally {
                inHand = outer;
            }
        }
        // A layer may pass on a packet that was made for another NIC.
        Packet named = traced.nic().map(name::equals).orElse(isFirst) ? traced : traced.via(name);
        if (!node.admit(named)) {
            book.dropIfInLayers(named);
            return false;
        }
        return sendToNic(named);
    }

    private boolean sendToNic(Packet packet) {
        Packet stamped = book.offerToNic(packet);
        try {
            return noteAnswer(stamped, nic.send(stamped));
        } catch (RuntimeException refusal) {
            book.dropInNic(stamped);
            throw refusal;
        }
    }

    private boolean noteAnswer(Packet stamped, boolean isTaken) {
        if (!isTaken) {
            book.dropInNic(stamped);
        }
        return isTaken;
    }

    void dropInLayers(Packet packet) {
        book.dropInLayers(packet);
    }

    void deliverAbove(int level, Reception reception) {
        if (level > 0) {
            layers[level - 1].takeFromBelow(reception);
            return;
        }
        Reception plain = arrive(reception, Stamp.of(reception.packet()), node.now());
        for (ApplicationContext context : node.applications) {
            context.deliver(plain, name);
        }
    }

    /** Measures a reception for the NIC that it was handed over to, and returns it as applications get it. */
    private Reception arrive(Reception reception, @Nullable Stamp stamp, long now) {
        if (stamp == null) {
            return reception;
        }
        String measured = stamp.measuredNic();
        NicStack stack = measured == null ? null : name.equals(measured) ? this : node.findStack(measured);
        if (stack != null) {
            stack.metrics.delivered(stamp, now);
        }
        return stamp.removedFrom(reception);
    }

    void reportAbove(int level, Packet packet) {
        if (level > 0) {
            LayerContext above = layers[level - 1];
            above.call(layer -> layer.onSendFailed(packet, above.port));
        } else {
            book.dropIfInLayers(packet);
            Stamp stamp = Stamp.of(packet);
            Packet plain = stamp == null ? packet : stamp.removedFrom(packet);
            node.callApplications(application -> application.onSendFailed(plain));
        }
    }

    @Override
    public void busyRatio(long windowEnd, double ratio) {
        metrics.busyRatio(windowEnd, ratio);
        node.reportLoad(windowEnd, ratio);
    }

    @Override
    public int prefetch(int depth) {
        return metrics.prefetch(depth) + (only == null ? prefetchWay(depth) : only.prefetch(depth));
    }

    private int prefetchWay(int depth) {
        int sum = way.length;
        for (int at = 0; depth > 1 && at < way.length; at++) {
            sum += way[at] instanceof Record ? 1 : 0; // reads the object's first line
        }
        return sum;
    }

    @Override
    public void deliver(Reception reception) {
        Stamp stamp = Stamp.of(reception.packet());
        metrics.heard(reception, stamp);
        if (only != null) {
            only.deliver(arrive(reception, stamp, reception.time()), name);
        } else {
            callRules(rule -> rule.onReception(reception));
            deliverAbove(layers.length, reception);
        }
    }

    @Override
    public void dropped(Packet packet) {
        book.dropInNic(packet);
    }

    @Override
    public void gaveUp(Packet packet) {
        callRules(rule -> rule.onSendFailed(packet));
        reportAbove(layers.length, packet);
    }
}
