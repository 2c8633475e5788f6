package org.venule.mobility.traci;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.SumoDomain;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;

/**
 * Sends traffic commands in one message. See
 * <a href="https://sumo.dlr.de/docs/TraCI/Change_Vehicle_State.html">change vehicle state</a> and
 * <a href="https://sumo.dlr.de/docs/TraCI/Change_Traffic_Lights_State.html">change traffic lights state</a>.
 */
final class SteeringBatch {
    private static final int CHANGE_LANE = 0x13;
    private static final int LIGHT_STATE = 0x20;
    private static final int LIGHT_PHASE = 0x22;
    private static final int LIGHT_PROGRAM = 0x23;
    private static final int CHANGE_TARGET = 0x31;
    private static final int SPEED = 0x40;
    private static final int ROUTE = 0x57;
    private static final int ROAD_TRAVEL_TIME = 0x58;
    private static final int ADD_IN_OLD_FORM = 0x80;
    private static final int ADD = 0x85;
    private static final int REROUTE_BY_TRAVEL_TIME = 0x90;
    private static final int MOVE_TO_XY = 0xb4;
    private static final int EXACT_PLACE_EVEN_OFF_ROAD = 2;

    /** Stands for infinity, which overflows SUMO's clock and its sums. As seconds, it is longer than any run. */
    private static final double HUGE = 1e9;

    /** @param refusalIfGone what SUMO says of a vehicle or a person that has left without Venule knowing yet */
    private record Sent(Domain domain, TrafficCommand command, String refusalIfGone) {}

    /** A vehicle or a person that a command has added, and that may be steered before it departs. */
    record Added(SumoDomain domain, String id) {}

    private final BiPredicate<SumoDomain, String> mayBePresent;
    private final Set<Added> added;
    private final Request request = new Request();
    private final List<Sent> sent = new ArrayList<>();

    /** @param added it grows */
    SteeringBatch(BiPredicate<SumoDomain, String> mayBePresent, Set<Added> added) {
        this.added = added;
        this.mayBePresent = mayBePresent;
    }

    void add(TrafficCommand command) {
        if (command instanceof TrafficCommand.SetSpeed c) {
            vehicle(c, c.vehicle(), SPEED).typedDouble(c.metersPerSecond() < 0 ? -1 : limited(c, c.metersPerSecond()));
        } else if (command instanceof TrafficCommand.ChangeLane c) {
            if (c.laneIndex() < 0 || c.laneIndex() > Byte.MAX_VALUE) {
                throw new RunException("SUMO cannot carry out " + c + ": a lane index is from 0 to 127");
            }
            vehicle(c, c.vehicle(), CHANGE_LANE)
                    .compound(2)
                    .typedByte(c.laneIndex())
                    .typedDouble(limited(c, c.seconds()));
        } else if (command instanceof TrafficCommand.Reroute c) {
            reroute(c);
        } else if (command instanceof TrafficCommand.ChangeTarget c) {
            vehicle(c, c.vehicle(), CHANGE_TARGET).typedString(c.roadId());
        } else if (command instanceof TrafficCommand.SetRoute c) {
            vehicle(c, c.vehicle(), ROUTE).typedStrings(c.roadIds());
        } else if (command instanceof TrafficCommand.MoveTo c) {
            moveTo(c);
        } else if (command instanceof TrafficCommand.SetLightState c) {
            light(c, c.trafficLight(), LIGHT_STATE).typedString(c.state());
        } else if (command instanceof TrafficCommand.SetLightPhase c) {
            light(c, c.trafficLight(), LIGHT_PHASE).typedInt(c.phaseIndex());
        } else if (command instanceof TrafficCommand.SetLightProgram c) {
            light(c, c.trafficLight(), LIGHT_PROGRAM).typedString(c.program());
        } else if (command instanceof TrafficCommand.SetVariable c) {
            setVariable(c);
        } else {
            throw new IllegalArgumentException("no TraCI command for " + command);
        }
    }

    void send(Connection connection, long now) throws IOException {
        if (request.isEmpty()) {
            return;
        }
        Reply reply = connection.exchange(request);
        for (Sent each : sent) {
            String refusal = reply.refusal(each.domain().set());
            if (refusal != null && !refusal.equals(each.refusalIfGone())) {
                throw new RunException("SUMO refused " + each.command() + " at " + Time.format(now) + " s: " + refusal);
            }
        }
    }

    private static double limited(TrafficCommand command, double amount) {
        if (!(amount >= 0)) {
            throw new RunException("SUMO cannot carry out " + command + ": " + amount + " is not 0 or more");
        }
        return Math.min(amount, HUGE);
    }

    private void reroute(TrafficCommand.Reroute c) {
        Request travelTime = vehicle(c, c.vehicle(), ROAD_TRAVEL_TIME);
        if (c.travelSeconds() < 0) {
            travelTime.compound(1).typedString(c.roadId());
        } else {
            travelTime.compound(2).typedString(c.roadId()).typedDouble(limited(c, c.travelSeconds()));
        }
        vehicle(c, c.vehicle(), REROUTE_BY_TRAVEL_TIME).compound(0);
    }

    private void setVariable(TrafficCommand.SetVariable c) {
        boolean travels = c.domain() == SumoDomain.VEHICLE || c.domain() == SumoDomain.PERSON;
        if (travels && (c.variable() == ADD || c.variable() == ADD_IN_OLD_FORM)) {
            added.add(new Added(c.domain(), c.id()));
        }
        Request started = start(c.domain(), c, c.id(), c.variable());
        if (c.values().isEmpty()) {
            started.compound(0);
        }
        ValueCoding.write(started, c.values());
    }

    private void moveTo(TrafficCommand.MoveTo c) {
        if (!Double.isFinite(c.x() + c.y() + c.headingRadians())) {
            throw new RunException("SUMO cannot carry out " + c + ": its numbers must be finite");
        }
        vehicle(c, c.vehicle(), MOVE_TO_XY)
                .compound(6)
                .typedString("")
                .typedInt(-1)
                .typedDouble(c.x())
                .typedDouble(c.y())
                .typedDouble(SumoAngle.ofHeadingRadians(c.headingRadians()))
                .typedByte(EXACT_PLACE_EVEN_OFF_ROAD);
    }

    private Request vehicle(TrafficCommand command, String id, int variable) {
        return start(SumoDomain.VEHICLE, command, id, variable);
    }

    private Request light(TrafficCommand command, String id, int variable) {
        return start(SumoDomain.TRAFFIC_LIGHT, command, id, variable);
    }

    /** Starts a command. For somebody who has left, it goes into a request that is never sent. */
    private Request start(SumoDomain kind, TrafficCommand command, String id, int variable) {
        if (!mayBePresent.test(kind, id) && !added.contains(new Added(kind, id))) {
            return new Request();
        }
        Domain domain = Domain.of(kind);
        sent.add(new Sent(
                domain, command, (kind == SumoDomain.PERSON ? "Person '" : "Vehicle '") + id + "' is not known"));
        return request.set(domain, variable, id);
    }
}
