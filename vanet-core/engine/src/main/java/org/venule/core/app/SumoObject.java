package org.venule.core.app;

import java.util.List;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.SumoDomain;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.TrafficCommand;

/**
 * One object in SUMO, by its id. Making it asks nothing, so it may be kept, and a wrong id shows only when it is used.
 * Queries and commands follow the rules of {@link Sumo}.
 */
public sealed class SumoObject permits SumoDetector, SumoJunction, SumoLane, SumoRoad, SumoTrafficLight, SumoVehicle {
    private static final int PARAMETER = 0x7e;

    private final Sumo sumo;
    private final SumoDomain domain;
    private final String id;

    SumoObject(Sumo sumo, SumoDomain domain, String id) {
        this.sumo = sumo;
        this.domain = domain;
        this.id = id;
    }

    /** The id in SUMO. */
    public final String id() {
        return id;
    }

    /** Any variable, by its number in TraCI. The arguments are {@link TraciValue values}. */
    public final Answer ask(int variable, Object... arguments) {
        return sumo.ask(Question.of(domain, variable, id, arguments));
    }

    /** Changes any variable before the next step. None or several values are sent as a compound. */
    public final void set(int variable, Object... values) {
        sumo.steer(new TrafficCommand.SetVariable(domain, variable, id, List.of(values)));
    }

    /** A generic parameter, such as {@code device.battery.actualBatteryCapacity}; empty if it is not set. */
    public final String parameter(String key) {
        return ask(PARAMETER, key).text();
    }

    /** Sets a generic parameter before the next step. */
    public final void setParameter(String key, String value) {
        set(PARAMETER, key, value);
    }

    final SumoDomain domain() {
        return domain;
    }

    final Sumo sumo() {
        return sumo;
    }
}
