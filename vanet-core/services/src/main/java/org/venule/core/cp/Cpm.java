package org.venule.core.cp;

import java.util.List;
import org.venule.core.app.Node.Position;
import org.venule.core.event.Message;

/**
 * A collective perception message of ETSI TS 103 324 V2.1.1, in SUMO's frame and in picoseconds. On air, all other
 * places and times are relative to the reference position and time. Its encoding has these fields and no other optional
 * ones; confidences and altitudes are "unavailable".
 *
 * @param stationId the sender's address
 * @param isFromVehicle whether it has the originating vehicle container, or else that of a roadside unit
 * @param headingRadians of a vehicle, anticlockwise from the east; 0 for a roadside unit
 * @param segment which of the {@code segments} of one generation event it is, from 1; not on air if it is alone
 * @param sensors without any, there is no sensor information container
 * @param numberOfPerceivedObjects all that the sender perceives, included or not; 0 without {@code objects}
 * @param objects without any, there is no perceived object container
 */
public record Cpm(
        int stationId,
        long referenceTime,
        Position referencePosition,
        boolean isFromVehicle,
        double headingRadians,
        int segment,
        int segments,
        List<SensorInformation> sensors,
        int numberOfPerceivedObjects,
        List<PerceivedObject> objects)
        implements Message {
    /** Its well-known port of BTP. */
    public static final int PORT = 2009;

    static final int MOST_SEGMENTS = 8;
    static final int MOST_SENSORS = 128;
    static final int MOST_OBJECTS = 255;

    /** In unaligned PER: the header, the payload's flag, the management container, and the number of the others. */
    private static final int LEAST_BITS = 48 + 1 + 168 + 3;

    private static final int SEGMENTATION_BITS = 6;
    private static final int CONTAINER_ID_BITS = 4;
    private static final int VEHICLE_BITS = 23;
    private static final int ROADSIDE_BITS = 2;
    private static final int SENSOR_LIST_BITS = 8;
    private static final int OBJECT_LIST_BITS = 18;

    /** From so many bytes on, a length takes two. */
    private static final int LONG_CONTAINER_BYTES = 128;

    /** Keeps copies of the lists. */
    public Cpm {
        sensors = List.copyOf(sensors);
        objects = List.copyOf(objects);
    }

    /** The length of its encoding. */
    public int bytes() {
        int objectBits = 0;
        for (PerceivedObject object : objects) {
            objectBits += object.bits();
        }
        return bytes(isFromVehicle, segments > 1, sensors, objectBits);
    }

    /** That of a CPM whose objects have so many bits together. */
    static int bytes(boolean isFromVehicle, boolean isSegmented, List<SensorInformation> sensors, int objectBits) {
        int sensorBits = 0;
        for (SensorInformation sensor : sensors) {
            sensorBits += sensor.bits();
        }
        return wholeBytes(LEAST_BITS
                + (isSegmented ? SEGMENTATION_BITS : 0)
                + wrapped(isFromVehicle ? VEHICLE_BITS : ROADSIDE_BITS)
                + (sensorBits == 0 ? 0 : wrapped(SENSOR_LIST_BITS + sensorBits))
                + (objectBits == 0 ? 0 : wrapped(OBJECT_LIST_BITS + objectBits)));
    }

    /** A container is an open type: whole bytes behind their number. */
    private static int wrapped(int bits) {
        int bytes = wholeBytes(bits);
        return CONTAINER_ID_BITS + Byte.SIZE * (bytes + (bytes < LONG_CONTAINER_BYTES ? 1 : 2));
    }

    private static int wholeBytes(int bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }
}
