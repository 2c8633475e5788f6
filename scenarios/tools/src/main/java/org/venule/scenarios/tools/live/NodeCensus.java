package org.venule.scenarios.tools.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venule.core.den.log.WarningFile;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.SimulatedNode;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.replay.MapOverlays;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.tools.report.WarningSpread;

/** Gives each node a meter, and reads them all. Only the run's thread uses it. */
final class NodeCensus implements RunObserver {
    private record Member(LiveState.Identity identity, SimulatedNode node, NodeMeter meter) {}

    private record Departure(LiveState.Identity identity, NodeMeter meter, long time) {}

    private static final int MOST_DEPARTURES = 500;

    private final Map<Integer, Member> members = new LinkedHashMap<>();
    private final Map<String, Totals> booksOfThoseGone = new LinkedHashMap<>();

    /** The nodes that have left or were asked for last, the earliest first. */
    private final Set<Departure> departures = new LinkedHashSet<>();

    private final MapOverlays overlays = new MapOverlays();
    private volatile List<JsonObject> cells = List.of();
    private @Nullable WarningSpread warning;
    private Traffic traffic = new Traffic(0, List.of(), Set.of(), false);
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
    public void hasCells(CellularView view) {
        overlays.add(view);
        cells = overlays.cells();
    }

    /** For any thread. */
    List<JsonObject> cells() {
        return cells;
    }

    @Override
    public void entered(SimulatedNode node) {
        overlays.add(node);
    }

    /** Takes a row of the {@link WarningFile}. */
    void warned(List<Object> cellsOfRow) {
        Function<String, String> row =
                column -> cellsOfRow.get(WarningFile.COLUMNS.indexOf(column)).toString();
        if (WarningSpread.begins(row)) {
            warning = new WarningSpread(row);
        } else if (warning != null) {
            warning.add(row);
        }
    }

    @Override
    public void left(SimulatedNode node) {
        overlays.remove(node);
        Member member = Objects.requireNonNull(members.remove(node.address()));
        ofThoseGone = plus(ofThoseGone, member.meter);
        departures.add(new Departure(member.identity, member.meter, node.now()));
        if (departures.size() > MOST_DEPARTURES) {
            departures.remove(departures.iterator().next());
        }
        node.addBooksTo(nic -> totalsOf(nic, booksOfThoseGone));
    }

    @Override
    public void stepped(Traffic step, Snapshot next) {
        traffic = step;
        snapshot = next;
    }

    /** @param chosen the nodes of which pages want the details */
    LiveState.Nodes read(Run run, Collection<String> chosen) {
        List<LiveState.Identity> identities = new ArrayList<>(members.size());
        double[] busyRatios = new double[members.size()];
        long[] lastSentAt = new long[members.size()];
        LiveState.Counts counts = ofThoseGone;
        Map<String, Totals> books = new LinkedHashMap<>();
        for (Map.Entry<String, Totals> gone : booksOfThoseGone.entrySet()) {
            totalsOf(gone.getKey(), books).addAll(gone.getValue());
        }
        Function<String, Totals> sums = nic -> totalsOf(nic, books);
        for (Member member : members.values()) {

            busyRatios[identities.size()] = member.meter.busyRatio;
            lastSentAt[identities.size()] = member.meter.lastSentAt;
            identities.add(member.identity);
            member.node.addBooksTo(sums);
            counts = plus(counts, member.meter);
        }
        Map<String, LiveState.Detail> details = new HashMap<>();
        for (String name : chosen) {
            addDetail(name, run.now(), details);
        }
        return new LiveState.Nodes(
                identities,
                busyRatios,
                lastSentAt,
                snapshot.time(),
                overlays.stations(snapshot),
                counts,
                books,
                details,
                new LiveState.Overlays(overlays.servingCells(), overlays.unequipped(traffic), latestWarning()));
    }

    private @Nullable JsonObject latestWarning() {
        if (warning == null) {
            return null;
        }
        Map<String, Integer> ids = new HashMap<>();
        departures.forEach(gone -> ids.put(gone.identity.name(), gone.identity.address()));
        members.forEach((address, member) -> ids.put(member.identity.name(), address));
        return warning.toJson(name -> ids.getOrDefault(name, -1));
    }

    private static Totals totalsOf(String nic, Map<String, Totals> byNic) {
        return byNic.computeIfAbsent(nic, absent -> new Totals());
    }

    private void addDetail(String name, long now, Map<String, LiveState.Detail> details) {
        for (Member member : members.values()) {
            if (member.identity.isCalled(name)) {
                details.put(name, detail(member.identity, member.meter, now, Time.NEVER));
                return;
            }
        }
        Departure latest = null;
        for (Departure departure : departures) {
            latest = departure.identity.isCalled(name) ? departure : latest;
        }
        if (latest != null) {
            departures.remove(latest);
            departures.add(latest);
            details.put(name, detail(latest.identity, latest.meter, latest.time, latest.time));
        }
    }

    private LiveState.Detail detail(LiveState.Identity identity, NodeMeter meter, long seenAt, long leftAt) {
        LiveState.Counts counts = new LiveState.Counts(meter.sent, meter.received, meter.lost);
        return new LiveState.Detail(
                identity,
                counts,
                meter.busyRatio,
                leftAt,
                meter.recentCopies(seenAt),
                meter.log(),
                overlays.pictureOf(identity.address(), seenAt),
                overlays.servingBudget(identity.address()).orElse(null));
    }

    private static LiveState.Counts plus(LiveState.Counts counts, NodeMeter meter) {
        return new LiveState.Counts(
                counts.sent() + meter.sent, counts.received() + meter.received, counts.lost() + meter.lost);
    }
}
