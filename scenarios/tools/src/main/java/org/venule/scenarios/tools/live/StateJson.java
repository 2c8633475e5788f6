package org.venule.scenarios.tools.live;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.execution.PacerState;
import org.venule.scenarios.run.replay.MapJson;
import org.venule.scenarios.run.replay.MapOverlays;
import org.venule.scenarios.run.results.JsonObject;

/** Formats a state as {@code live.js} reads it, on a thread of the server. The two change together. */
final class StateJson {
    /** At ten beacons a second every node has just sent, so the map marks only the latest frames. */
    private static final int LATEST_FRAMES = 12;

    private static final long FRAME_MEMORY = 20 * Time.MILLISECOND;

    private final LiveState state;
    private final LiveState.Nodes nodes;

    /** Each node's place in the state's lists, by its address. */
    private final Map<Integer, Integer> indexes = new HashMap<>();

    StateJson(LiveState state) {
        this.state = state;
        nodes = state.nodes();
        nodes.identities().forEach(identity -> indexes.put(identity.address(), indexes.size()));
    }

    /** With the details of the chosen node, if the state has them. */
    JsonObject toJson(String chosen) {
        List<Station> stations = nodes.stations().stream()
                .filter(station -> indexes.containsKey(station.unit()))
                .toList();
        LiveState.Detail detail = nodes.details().get(chosen);
        PacerState.Clock clock = state.pacer().clock();
        return counts(nodes.counts())
                .with("serial", state.serial())
                .with("seconds", Time.toSeconds(state.time()))
                .with("wallSeconds", state.wallSeconds())
                .with("history", state.history().stream().map(StateJson::sample).toList())
                .with("nodeCount", nodes.identities().size())
                .with("books", LiveBooks.toJson(nodes.booksByNic()))
                .with("secondsSinceStep", Time.toSeconds(state.time() - nodes.stepTime()))
                .with("nodes", MapJson.nodes(stations))
                .with(
                        "loads",
                        stations.stream().mapToLong(this::thousandthsOfLoad).toArray())
                .with("load", nodes.load().getCount() == 0 ? null : nodes.load().getAverage())
                .with("serving", nodes.overlays().servingCells())
                .with("unequipped", nodes.overlays().unequipped())
                .with("warning", nodes.overlays().warning())
                .with("senders", latestSenders())
                .with("hasPorts", state.pacer().hasPorts())
                .with("waitsFor", state.pacer().waitsFor())
                .with("clock", clock == null ? null : clock(clock))
                .with(
                        "devices",
                        state.pacer().devices().stream().map(this::device).toList())
                .with("node", detail == null ? null : node(detail));
    }

    private static JsonObject counts(LiveState.Counts counts) {
        return new JsonObject()
                .with("sent", counts.sent())
                .with("received", counts.received())
                .with("lost", counts.lost());
    }

    private long thousandthsOfLoad(Station station) {
        return Math.round(1000 * nodes.busyRatios()[indexes.getOrDefault(station.unit(), 0)]);
    }

    private static List<Double> sample(LiveHistory.Sample sample) {
        return List.of(
                sample.seconds(), sample.meanLoad(), sample.leastLoad(), sample.greatestLoad(), sample.lagMillis());
    }

    private int[] latestSenders() {
        long[] sentAt = nodes.lastSentAt();
        return IntStream.range(0, sentAt.length)
                .filter(index -> sentAt[index] >= state.time() - FRAME_MEMORY)
                .boxed()
                .sorted(Comparator.comparingLong(index -> -sentAt[index]))
                .limit(LATEST_FRAMES)
                .mapToInt(index -> nodes.identities().get(index).address())
                .toArray();
    }

    private JsonObject clock(PacerState.Clock clock) {
        return new JsonObject()
                .with("speed", clock.speed())
                .with("recentMillis", state.recentLagMillis())
                .with("p99Millis", clock.p99Millis())
                .with("maxMillis", clock.maxMillis())
                .with("missed", clock.missed());
    }

    private JsonObject device(PacerState.Device device) {
        int address = nodes.identities().stream()
                .filter(identity -> identity.isCalled(device.node()))
                .mapToInt(LiveState.Identity::address)
                .findFirst()
                .orElse(-1);
        return new JsonObject()
                .with("id", address)
                .with("node", device.node())
                .with("link", device.link())
                .with(
                        "peer",
                        device.peer().getHostString() + ":" + device.peer().getPort());
    }

    private JsonObject node(LiveState.Detail node) {
        List<JsonObject> log = node.log().stream()
                .map(line -> new JsonObject()
                        .with("seconds", Time.toSeconds(line.time()))
                        .with("text", line.text()))
                .toList();
        MapOverlays.Picture picture = node.picture();
        CellBudget link = node.servingCell();
        return counts(node.counts())
                .with("id", node.identity().address())
                .with("name", node.identity().name())
                .with("vehicle", node.identity().vehicle())
                .with("load", node.busyRatio())
                .with("leftAt", node.leftAt() == Time.NEVER ? null : Time.toSeconds(node.leftAt()))
                .with("heard", node.copies().stream().map(this::copy).toList())
                .with("picture", picture == null ? null : picture.toJson())
                .with("rsrpDbm", link == null ? null : link.rsrpDbm())
                .with("log", log);
    }

    private JsonObject copy(NodeMeter.Copy copy) {
        Integer sender = indexes.get(copy.sender());
        JsonObject json = new JsonObject()
                .with("seconds", Math.rint(Time.toSeconds(copy.end()) * 1e6) / 1e6)
                .with("sender", copy.sender())
                .with(
                        "name",
                        sender == null
                                ? "(gone)"
                                : nodes.identities().get(sender).name());
        return copy.loss() == null
                ? json.with("dbm", Math.round(10 * Decibels.ofFactor(copy.powerMw())) / 10.0)
                : json.with("loss", copy.loss());
    }
}
