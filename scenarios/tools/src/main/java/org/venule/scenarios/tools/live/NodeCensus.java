package org.venule.scenarios.tools.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.nic.Nic;
import org.venule.core.node.SimulatedNode;
import org.venule.core.stats.Totals;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;

/** Gives each node a meter, and reads them all. Only the run's thread uses it. */
final class NodeCensus implements RunObserver {
    private record Member(LiveState.Identity identity, SimulatedNode node, NodeMeter meter) {}

    private final Map<Integer, Member> members = new LinkedHashMap<>();
    private final Map<String, Totals> deliveriesOfThoseGone = new LinkedHashMap<>();
    private LiveState.Counts ofThoseGone = new LiveState.Counts(0, 0, 0);
    private Snapshot snapshot = new Snapshot(0, List.of(), List.of());

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        NodeMeter meter = new NodeMeter();
        fates.subscribe(meter);
        node.watchLoad(meter);
        node.log().listen(meter::logged);
        String vehicle = node.vehicle().map(Vehicle::qualifiedId).orElse("");
        LiveState.Identity identity = new LiveState.Identity(node.address(), node.name(), vehicle);
        members.put(node.address(), new Member(identity, node, meter));
    }

    @Override
    public void left(SimulatedNode node) {
        ofThoseGone = plus(ofThoseGone, Objects.requireNonNull(members.remove(node.address())).meter);
        node.forEachNic(addingTo(deliveriesOfThoseGone));
    }

    @Override
    public void stepped(Traffic traffic, Snapshot next) {
        snapshot = next;
    }

    /** @param chosen the nodes of which pages want the details */
    LiveState.Nodes read(Run run, Collection<String> chosen) {
        List<LiveState.Identity> identities = new ArrayList<>(members.size());
        double[] busyRatios = new double[members.size()];
        long[] lastSentAt = new long[members.size()];
        LiveState.Counts counts = ofThoseGone;
        Map<String, Totals> deliveries = new LinkedHashMap<>();
        for (Map.Entry<String, Totals> gone : deliveriesOfThoseGone.entrySet()) {
            totalsOf(gone.getKey(), deliveries).addAll(gone.getValue());
        }
        BiConsumer<String, Nic> addDeliveries = addingTo(deliveries);
        for (Member member : members.values()) {

            busyRatios[identities.size()] = member.meter.busyRatio;
            lastSentAt[identities.size()] = member.meter.lastSentAt;
            identities.add(member.identity);
            member.node.forEachNic(addDeliveries);
            counts = plus(counts, member.meter);
        }
        Map<String, LiveState.Detail> details = new HashMap<>();
        for (String name : chosen) {
            addDetail(name, run.now(), details);
        }
        return new LiveState.Nodes(
                identities, busyRatios, lastSentAt, snapshot.time(), snapshot.stations(), counts, deliveries, details);
    }

    private static BiConsumer<String, Nic> addingTo(Map<String, Totals> byNic) {
        return (name, nic) -> nic.addDeliveriesTo(totalsOf(name, byNic));
    }

    private static Totals totalsOf(String nic, Map<String, Totals> byNic) {
        return byNic.computeIfAbsent(nic, absent -> new Totals());
    }

    private void addDetail(String name, long now, Map<String, LiveState.Detail> details) {
        for (Member member : members.values()) {
            if (member.identity.isCalled(name)) {
                NodeMeter meter = member.meter;
                LiveState.Counts counts = new LiveState.Counts(meter.sent, meter.received, meter.lost);
                details.put(
                        name,
                        new LiveState.Detail(
                                member.identity, counts, meter.busyRatio, meter.recentCopies(now), meter.log()));
                return;
            }
        }
    }

    private static LiveState.Counts plus(LiveState.Counts counts, NodeMeter meter) {
        return new LiveState.Counts(
                counts.sent() + meter.sent, counts.received() + meter.received, counts.lost() + meter.lost);
    }
}
