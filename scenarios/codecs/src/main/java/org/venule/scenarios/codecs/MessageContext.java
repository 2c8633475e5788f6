package org.venule.scenarios.codecs;

/**
 * What the reader of a message knows beside its bytes.
 *
 * @param now the simulated time
 * @param speedMetersPerSecond that in the header of GeoNetworking, as is {@code courseDegrees}
 */
record MessageContext(ItsDatum datum, long now, double speedMetersPerSecond, double courseDegrees) {}
