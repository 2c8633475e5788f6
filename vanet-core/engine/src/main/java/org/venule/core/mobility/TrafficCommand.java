package org.venule.core.mobility;

import java.util.List;

/**
 * A command that steers SUMO. It takes effect before the next step. Vehicles, roads and traffic lights are named by
 * their ids in SUMO. Later releases may add commands.
 */
public sealed interface TrafficCommand {
    /** A command that only a vehicle can follow. */
    sealed interface OfVehicle extends TrafficCommand {
        /** The vehicle's id in SUMO. */
        String vehicle();
    }

    /** Holds a speed as far as safety allows. A negative one gives control back to the driver. */
    record SetSpeed(String vehicle, double metersPerSecond) implements TrafficCommand, OfVehicle {}

    /** Changes to a lane, counted from the right, and keeps it for a time. */
    record ChangeLane(String vehicle, int laneIndex, double seconds) implements TrafficCommand, OfVehicle {}

    /** Sets the vehicle's own travel time for a road, or forgets it if negative, and finds the fastest route. */
    record Reroute(String vehicle, String roadId, double travelSeconds) implements TrafficCommand, OfVehicle {}

    /** Finds a route to a new last road. */
    record ChangeTarget(String vehicle, String roadId) implements TrafficCommand, OfVehicle {}

    /** Replaces the route. It must start with the road that the vehicle is on. */
    record SetRoute(String vehicle, List<String> roadIds) implements TrafficCommand, OfVehicle {
        public SetRoute {
            roadIds = List.copyOf(roadIds);
        }
    }

    /** Puts the front bumper at a place, on or off the road. The heading is anticlockwise from the east. */
    record MoveTo(String vehicle, double x, double y, double headingRadians) implements TrafficCommand, OfVehicle {}

    /** Sets all signals of a traffic light, one of SUMO's letters for each, such as {@code GGrr}. */
    record SetLightState(String trafficLight, String state) implements TrafficCommand {}

    /** Jumps to a phase of a traffic light's program. */
    record SetLightPhase(String trafficLight, int phaseIndex) implements TrafficCommand {}

    /** Switches a traffic light to another of its programs. */
    record SetLightProgram(String trafficLight, String program) implements TrafficCommand {}

    /**
     * Changes any variable of any object. The numbers and values are those of SUMO's pages on <a
     * href="https://sumo.dlr.de/docs/TraCI.html#state_changing">state changing</a>.
     *
     * @param values {@link TraciValue values}; none or several are sent as a compound
     */
    record SetVariable(SumoDomain domain, int variable, String id, List<Object> values) implements TrafficCommand {
        /** @throws IllegalArgumentException for a variable or a value that TraCI cannot carry */
        public SetVariable {
            values = TraciValues.checked(variable, values);
        }

        @Override
        public String toString() {
            return "the change of " + domain.describe(variable, id) + " to " + values;
        }
    }
}
