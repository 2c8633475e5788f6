package org.venule.core.mobility;

import java.util.List;

/**
 * Asks SUMO for one variable of one object. The numbers and arguments are those of SUMO's pages on <a
 * href="https://sumo.dlr.de/docs/TraCI.html#value_retrieval">value retrieval</a>.
 *
 * @param variable from 0 to 255, such as {@code 0x60} for a vehicle's CO2
 * @param id the object's id in SUMO; empty for the simulation, and for the list of all ids
 * @param arguments {@link TraciValue values}; several are sent as a compound
 */
public record Question(SumoDomain domain, int variable, String id, List<Object> arguments) {
    /** @throws IllegalArgumentException for a variable or an argument that TraCI cannot carry */
    public Question {
        arguments = TraciValues.checked(variable, arguments);
    }

    /** With any number of arguments. */
    public static Question of(SumoDomain domain, int variable, String id, Object... arguments) {
        return new Question(domain, variable, id, List.of(arguments));
    }

    /** Whether it is about the road network as it was loaded, so that no step changes the answer. */
    public boolean isAboutMap() {
        return domain.isFixed(variable) && arguments.size() <= 2;
    }

    @Override
    public String toString() {
        return domain.describe(variable, id) + (arguments.isEmpty() ? "" : " with " + arguments);
    }
}
