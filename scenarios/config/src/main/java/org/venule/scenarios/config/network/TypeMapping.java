package org.venule.scenarios.config.network;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.venule.core.mobility.Vehicle;
import org.venule.scenarios.language.ini.Setting;

/** A value for each of SUMO's vehicle types: {@code "a"} for all, or {@code "bus=a taxi=b *=c"}. */
record TypeMapping(Map<String, String> byType, Setting setting) {
    private static final String ANY_TYPE = "*";

    static TypeMapping parse(Setting setting) {
        Map<String, String> byType = new LinkedHashMap<>();
        String[] pairs = setting.text().replace("'", "").strip().split("\\s+");
        for (String pair : pairs) {
            String[] sides = (pairs.length == 1 && !pair.contains("=") ? ANY_TYPE + "=" + pair : pair).split("=");
            if (sides.length != 2 || byType.put(sides[0], sides[1]) != null) {
                throw setting.refuse(
                        "'" + pair + "' is no mapping, or repeats one", "Write one name, or pairs as \"bus=a *=b\".");
            }
        }
        return new TypeMapping(byType, setting);
    }

    Optional<String> find(String sumoType) {
        return Optional.ofNullable(byType.getOrDefault(sumoType, byType.get(ANY_TYPE)));
    }

    String of(Vehicle vehicle) {
        String type = vehicle.type().id();
        return find(type)
                .orElseThrow(() -> setting.refuse(
                        "vehicle " + vehicle.id() + " has the type " + type + ", which is not mapped",
                        "Add that type, or *=... for all others."));
    }
}
