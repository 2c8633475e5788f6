package org.venule.mobility.traci;

import org.venule.core.mobility.SumoDomain;

/** A kind of object in SUMO. Its commands and their responses lie at fixed distances from its "get" command. */
record Domain(int get) {

    static final Domain VEHICLE = of(SumoDomain.VEHICLE);
    static final Domain VEHICLE_TYPE = of(SumoDomain.VEHICLE_TYPE);
    static final Domain POLYGON = of(SumoDomain.POLYGON);
    static final Domain SIMULATION = of(SumoDomain.SIMULATION);
    static final Domain PERSON = of(SumoDomain.PERSON);

    /** The variable that lists the objects of any domain. */
    static final int ID_LIST = 0x00;

    static Domain of(SumoDomain domain) {
        return new Domain(domain.getCommand());
    }

    int value() {
        return get + 0x10;
    }

    int set() {
        return get + 0x20;
    }

    int subscribe() {
        return get + 0x30;
    }

    int subscribed() {
        return get + 0x40;
    }
}
