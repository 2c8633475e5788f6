package org.venule.core.mobility;

import java.util.List;

/**
 * The <a href="https://sumo.dlr.de/docs/TraCI/Protocol.html#data_types">data types</a> of TraCI that Java lacks. The
 * others are {@code Byte}, {@code Integer}, {@code Double}, {@code String} and {@code List<String>}. Later releases may
 * add types.
 */
public sealed interface TraciValue {
    /** A place in SUMO's frame, in metres. */
    record Point(double x, double y) implements TraciValue {}

    /** A place on the globe, in degrees. */
    record LonLat(double longitude, double latitude) implements TraciValue {}

    /** A place on a road, in metres from its start. Lanes are counted from the right. */
    record RoadPosition(String roadId, double meters, int laneIndex) implements TraciValue {}

    /** Each part is from 0 to 255. */
    record Color(int red, int green, int blue, int alpha) implements TraciValue {
        public Color {
            if (((red | green | blue | alpha) & ~0xff) != 0) {
                throw new IllegalArgumentException("the parts of a colour are from 0 to 255");
            }
        }
    }

    /** From 0 to 255. */
    record UnsignedByte(int value) implements TraciValue {}

    /** A byte that is sent without its type, as the last argument of a request for a distance is. */
    record BareByte(int value) implements TraciValue {}

    /** Several values as one. */
    record Compound(List<Object> items) implements TraciValue {
        public Compound {
            items = TraciValues.checked(items);
        }
    }
}
