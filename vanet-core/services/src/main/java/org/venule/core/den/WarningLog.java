package org.venule.core.den;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.app.Node.Position;
import org.venule.core.app.NodeState;
import org.venule.core.app.OwnFile;
import org.venule.core.den.log.WarningFile;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;

/** One node's lines in the run's file of warnings: whom a warning was meant for, whom it reached, and how late. */
final class WarningLog {
    private final Node node;
    private final boolean isOn;
    private @Nullable OwnFile file;

    WarningLog(Node node) {
        this.node = node;
        isOn = node.parameters().flag("logWarnings", true);
    }

    void sent(String event, Denm denm, String nic) {
        write(event, denm, nic, node.name(), Optional.of(denm.eventPosition()), "", Optional.empty());
    }

    /** Writes the truth, which no node knows: who is in the area and concerned. Only such warnings are measured. */
    void addressed(Denm denm, @Nullable GeoArea area, String nic) {
        for (NodeState other : isOn && node.isMeasured() ? node.allNodes() : List.<NodeState>of()) {
            Optional<Position> place = other.position()
                    .filter(at -> (area == null || area.contains(at)) && denm.isRelevantAt(at, other.vehicle()));
            if (place.isPresent() && other.address() != node.address()) {
                write(WarningFile.ADDRESSED, denm, nic, other.name(), place, "", Optional.empty());
            }
        }
    }

    void reached(Denm denm, Reception reception, String nic) {
        if (isOn) {
            write(
                    WarningFile.REACHED,
                    denm,
                    nic,
                    node.name(),
                    node.hasPosition() ? Optional.of(node.position()) : Optional.empty(),
                    GeoHeader.of(reception.packet()).map(GeoHeader::hops).orElse(1),
                    node.stateOf(reception.sender()).flatMap(NodeState::position));
        }
    }

    private void write(
            String event,
            Denm denm,
            String nic,
            String name,
            Optional<Position> place,
            Object hops,
            Optional<Position> lastHop) {
        if (!isOn) {
            return;
        }
        if (file == null) {
            file = node.file(WarningFile.NAME, WarningFile.COLUMNS.toArray(String[]::new));
        }
        Denm.Situation situation = denm.situation();
        file.row(
                Time.toSeconds(node.now()),
                event,
                denm.actionId().originator(),
                denm.actionId().sequenceNumber(),
                situation == null ? "" : situation.eventType().cause(),
                nic,
                name,
                meters(place, Position::x),
                meters(place, Position::y),
                meters(place, denm.eventPosition()::distanceTo),
                Time.toSeconds(node.now() - denm.firstDetectionTime()),
                hops,
                meters(lastHop, Position::x),
                meters(lastHop, Position::y));
    }

    /** In whole centimetres, or empty. */
    private static Object meters(Optional<Position> place, ToDoubleFunction<Position> measure) {
        return place.isEmpty() ? "" : Math.rint(100 * measure.applyAsDouble(place.get())) / 100;
    }
}
