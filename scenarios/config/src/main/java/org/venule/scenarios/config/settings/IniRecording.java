package org.venule.scenarios.config.settings;

import java.util.Set;
import org.venule.core.stats.Recording;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;

/** The switches {@code scalar-recording} and {@code vector-recording} of one node. */
record IniRecording(OpenKeys keys, int index, long warmUpEnd) implements Recording {
    /** These have a value for each reception, and Veins does not have them. */
    private static final Set<String> ONLY_BY_NAME = Set.of(
            "latency",
            "interReceptionTime",
            "toServerWaiting",
            "toServerAir",
            "toServerCore",
            "toVehicleWaiting",
            "toVehicleAir",
            "toVehicleCore");

    @Override
    public boolean wantsScalar(String module, String name) {
        return isOn(module, name, ".scalar-recording");
    }

    @Override
    public boolean wantsVector(String module, String name) {
        if (!module.startsWith("appl") && ONLY_BY_NAME.contains(name)) {
            return keys.find(module + "." + name + ".vector-recording", index)
                    .filter(line -> line.entry().key().contains(name) && line.bool())
                    .isPresent();
        }
        return isOn(module, name, ".vector-recording");
    }

    private boolean isOn(String module, String name, String option) {
        return keys.find(module + "." + name + option, index).map(Setting::bool).orElse(true);
    }

    /** Refuses a bad switch now, and not when the results are written. */
    static void checkSwitches(Configuration configuration) {
        for (Entry entry : configuration.entries()) {
            if (entry.setsValue()
                    && Set.of("scalar-recording", "vector-recording").contains(entry.name())) {
                Setting.of(entry).bool();
            }
        }
    }
}
