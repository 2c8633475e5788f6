package org.venule.scenarios.codecs;

import java.util.List;
import java.util.Map;
import org.venule.core.cp.ObjectClass;

/** The ObjectClassDescription of ETSI TS 102 894-2: up to eight classes, each with a confidence. */
final class ObjectClassCodec {
    private static final int VEHICLE = 0;
    private static final int VULNERABLE = 1;
    private static final int GROUP = 2;
    private static final int OTHER = 3;
    private static final int MOST_CLASSES = 8;
    private static final int LAST_VEHICLE_TYPE = 14;
    private static final int NO_CONFIDENCE = 101;

    /** In the order of their choice, whose fourth and last is the animal. */
    private static final List<ObjectClass> PROFILES =
            List.of(ObjectClass.PEDESTRIAN, ObjectClass.BICYCLIST, ObjectClass.MOTORCYCLIST);

    private static final Map<ObjectClass, Integer> VEHICLE_TYPES =
            Map.of(ObjectClass.PASSENGER_CAR, 5, ObjectClass.LIGHT_TRUCK, 7, ObjectClass.HEAVY_TRUCK, 8);

    private ObjectClassCodec() {}

    static void write(BitWriter out, ObjectClass objectClass) {
        out.number(1, 1, MOST_CLASSES).extensible(objectClass.isVulnerable() ? VULNERABLE : VEHICLE, 0, OTHER);
        if (objectClass.isVulnerable()) {
            out.extensible(PROFILES.indexOf(objectClass), 0, PROFILES.size()).put(0, 4); // no sub-profile
        } else {
            out.number(VEHICLE_TYPES.getOrDefault(objectClass, 0), 0, LAST_VEHICLE_TYPE);
        }
        out.number(NO_CONFIDENCE, 1, NO_CONFIDENCE);
    }

    /** The first of those with the highest confidence. */
    static ObjectClass read(BitReader in) {
        ObjectClass best = ObjectClass.UNKNOWN;
        int highest = -1;
        for (int left = in.number(1, MOST_CLASSES); left > 0; left--) {
            ObjectClass objectClass = oneClass(in);
            int percent = in.number(1, NO_CONFIDENCE) % NO_CONFIDENCE;
            if (percent > highest) {
                best = objectClass;
                highest = percent;
            }
        }
        return best;
    }

    private static ObjectClass oneClass(BitReader in) {
        int kind = in.extensibleChoice(OTHER + 1);
        if (kind == VEHICLE) {
            int type = in.number(0, LAST_VEHICLE_TYPE);
            return VEHICLE_TYPES.keySet().stream()
                    .filter(each -> VEHICLE_TYPES.getOrDefault(each, 0) == type)
                    .findAny()
                    .orElse(ObjectClass.UNKNOWN);
        } else if (kind == VULNERABLE) {
            int profile = in.extensibleChoice(PROFILES.size() + 1);
            in.skipIf(profile != BitReader.ADDED_LATER, 4);
            return profile >= 0 && profile < PROFILES.size() ? PROFILES.get(profile) : ObjectClass.UNKNOWN;
        } else if (kind == GROUP) {
            skipGroup(in);
        }
        in.skipIf(kind == OTHER, 8);
        return ObjectClass.UNKNOWN;
    }

    private static void skipGroup(BitReader in) {
        boolean isExtended = in.flag();
        BitReader has = in.part(3);
        in.skipIf(has.flag(), 8); // id
        if (has.flag()) {
            SensorCodec.shape(in);
        }
        in.skip(8).skipIf(has.flag(), 4).skipExtensions(isExtended); // size and profiles
    }
}
