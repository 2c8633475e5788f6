package org.venule.scenarios.coupling.python;

/** What a program can do. {@link ActionReader} carries each out, and {@code Simulation.step} in Python describes it. */
enum Action {
    POWER_DBM,
    MCS,
    BEACON_INTERVAL,
    RESOURCE,
    SPEED,
    VALUES,
    SEND
}
