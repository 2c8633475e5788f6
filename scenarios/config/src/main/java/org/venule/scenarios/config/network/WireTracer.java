package org.venule.scenarios.config.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.core.wire.WireSettings;
import org.venule.scenarios.config.plan.Infrastructure.WireEnd;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedConnection;
import org.venule.scenarios.language.ned.NedConnection.Endpoint;
import org.venule.scenarios.language.ned.NedModule;

/** Follows NED's connections from node to node, through the gates of the compound modules between them. */
final class WireTracer {
    private static final Set<String> CHANNEL_CLASSES = Set.of(
            "IdealChannel", "DelayChannel", "DatarateChannel", "cIdealChannel", "cDelayChannel", "cDatarateChannel");

    private record Gate(String node, String name) {}

    private final Set<NedModule> nodes;
    private final Map<Endpoint, NedConnection> bySource = new HashMap<>();
    private final Map<Gate, WireEnd> ends = new LinkedHashMap<>();

    WireTracer(Set<NedModule> nodes, List<NedConnection> connections) {
        this.nodes = nodes;
        connections.forEach(connection -> bySource.put(connection.from(), connection));
        Set<Endpoint> targets = connections.stream().map(NedConnection::to).collect(Collectors.toSet());
        for (NedConnection connection : connections) {
            if (nodes.contains(connection.from().module())) {
                trace(connection);
            } else if (!targets.contains(connection.from())) {
                // It carries nothing, but OMNeT++ refuses two data rates on any path.
                bitsPerSecond(Stream.iterate(connection, Objects::nonNull, each -> bySource.get(each.to()))
                        .toList());
            }
        }
    }

    /** Each gate of a node that is connected, in the order of the connections. */
    List<WireEnd> ends() {
        return List.copyOf(ends.values());
    }

    private void trace(NedConnection first) {
        List<NedConnection> path = new ArrayList<>(List.of(first));
        NedConnection last = first;
        while (!nodes.contains(last.to().module())) {
            NedConnection next = bySource.get(last.to());
            if (next == null) {
                throw new InputException(
                        last.where(),
                        "the wire from " + first.from() + " ends at " + last.to() + ", which is no node's gate",
                        "Connect that gate too, or remove the connection.");
            }
            last = next;
            path.add(last);
        }
        Gate from = new Gate(first.from().module().path(), first.from().name());
        Gate to = new Gate(last.to().module().path(), last.to().name());
        ends.put(from, new WireEnd(from.node(), from.name(), to.node(), to.name(), Optional.of(settings(path))));
        ends.putIfAbsent(to, new WireEnd(to.node(), to.name(), from.node(), from.name(), Optional.empty()));
    }

    private static WireSettings settings(List<NedConnection> path) {
        long delay = 0;
        long jitter = 0;
        double bitSuccess = 1;
        double packetSuccess = 1;
        for (NedConnection connection : path) {
            NedModule channel = connection.channel();
            if (!CHANNEL_CLASSES.contains(channel.className())) {
                throw new InputException(
                        connection.where(),
                        "Venule cannot build the channel " + channel.typeName() + ", which has a class of its own",
                        "Let it extend ned.DatarateChannel or ned.DelayChannel, without @class.");
            }
            delay += time(channel, "delay");
            jitter += channel.isA("JitterChannel") ? time(channel, "jitter") : 0;
            bitSuccess *= 1 - probability(channel, "ber");
            packetSuccess *=
                    channel.value("disabled").filter(Setting::bool).isPresent() ? 0 : 1 - probability(channel, "per");
        }
        return new WireSettings(delay, jitter, bitsPerSecond(path), 1 - bitSuccess, 1 - packetSuccess);
    }

    /** Zero if no channel has a data rate. */
    private static double bitsPerSecond(List<NedConnection> path) {
        List<Setting> rates = path.stream()
                .flatMap(connection -> connection.channel().value("datarate").stream())
                .filter(rate -> rate.in("bps", 0, 1e18) > 0)
                .toList();
        if (rates.size() > 1) {
            throw rates.get(1).refuse("this wire has a data rate already", "Give only one of its channels one.");
        }
        return rates.isEmpty() ? 0 : rates.get(0).in("bps", 1, 1e18);
    }

    private static long time(NedModule channel, String name) {
        return channel.value(name)
                .filter(value -> value.in("s", 0, WireSettings.MAX_DELAY_SECONDS) > 0)
                .map(Setting::time)
                .orElse(0L);
    }

    private static double probability(NedModule channel, String name) {
        return channel.value(name).map(value -> value.in("", 0, 1)).orElse(0.0);
    }
}
