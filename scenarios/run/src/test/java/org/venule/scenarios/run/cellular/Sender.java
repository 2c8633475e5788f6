package org.venule.scenarios.run.cellular;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.AreaCast;
import org.venule.core.app.Node;
import org.venule.core.app.NodeState;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.geonet.GeoArea;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;

/** Sends to whom its key {@code to} names, and notes the delay of what it gets: by sender, by priority, and in all. */
public final class Sender implements Application {
    private @Nullable Node own;

    private record Sent(long time) implements Message {}

    @Override
    public void start(Node node) {
        own = node;
        String to = node.parameters().text("to", "");
        long interval = node.parameters().time("interval", 100 * Time.MILLISECOND);
        long until = node.parameters().time("until", Time.NEVER);
        int bits = Byte.SIZE * (int) node.parameters().integer("bytes", 300);
        int priority = (int) node.parameters().integer("priority", 7);
        Timer[] next = new Timer[1];
        next[0] = node.timer(() -> {
            if (node.now() < until) {
                Packet packet = Packet.of(new Sent(node.now()), bits).withUserPriority(priority);
                packetsTo(to, packet, node).forEach(each -> node.send(each.via(AreaCast.NIC)));
                next[0].scheduleAt(node.now() + interval);
            }
        });
        if (!to.isEmpty()) {
            next[0].scheduleAt(node.now()
                    + node.parameters().time("phase", 1 + node.random().nextLong(interval)));
        }
    }

    private static List<Packet> packetsTo(String to, Packet packet, Node node) {
        GeoArea area = GeoArea.circle(new Node.Position(0, 0), 250);
        return switch (to) {
            case "all" -> List.of(packet);
            case "area" -> List.of(AreaCast.byUnicast(packet, area));
            case "cells" -> List.of(AreaCast.byBroadcast(packet, area));
            default ->
                node.allNodes().stream()
                        .filter(other -> other.name().startsWith(to) && other.address() != node.address())
                        .map(NodeState::address)
                        .map(packet::to)
                        .toList();
        };
    }

    @Override
    public void onReception(Reception reception) {
        Node node = Objects.requireNonNull(own);
        if (reception.message() instanceof Sent sent) {
            String from = node.stateOf(reception.sender()).map(NodeState::name).orElse("gone");
            for (String name : List.of("delay", "from " + from, "at " + node.name())) {
                node.statistics().series(name).record(1000 * Time.toSeconds(node.now() - sent.time()));
            }
        }
    }

    @Override
    public void onSendFailed(Packet packet) {
        Objects.requireNonNull(own).statistics().series("failed").record(1);
    }
}
