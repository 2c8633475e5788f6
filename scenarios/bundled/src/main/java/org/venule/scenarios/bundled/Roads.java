package org.venule.scenarios.bundled;

import java.util.List;
import java.util.Map;
import org.venule.core.mobility.Outline;

/**
 * Generates the roads, vehicles and buildings of a bundled scenario, as the lines of SUMO's XML files. The output is
 * the same on every JDK: it draws from {@link java.util.Random}, whose algorithm is specified, and uses StrictMath.
 */
interface Roads {
    /** Raise it with any change to what is generated, and record the traffic again. */
    int VERSION = 1;

    String CAR = "<vType id='car' length='4.5' width='1.8' height='1.5' maxSpeed='36.11' speedDev='0.05'/>";

    /** What the names of its files start with. */
    String name();

    List<String> nodes();

    List<String> edges();

    default List<String> netconvertOptions() {
        return List.of("--no-internal-links");
    }

    List<String> routes();

    /** SUMO's {@code step-length}. */
    default String stepSeconds() {
        return "0.1";
    }

    /** Other traffic on the same roads, each with a configuration of its name, for the scenario's configs. */
    default Map<String, List<String>> otherRoutes() {
        return Map.of();
    }

    /** Traffic that applications steer cannot be. */
    default boolean isRecorded() {
        return true;
    }

    /** In order of their ids, with corners in whole centimetres, so that they are what SUMO reads from the file. */
    List<Outline> buildings();
}
