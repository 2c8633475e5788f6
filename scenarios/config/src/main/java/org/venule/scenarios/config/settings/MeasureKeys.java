package org.venule.scenarios.config.settings;

import java.util.Optional;
import org.venule.core.measures.MeasureSettings;
import org.venule.core.stats.DistanceTally;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.traffic.RegionOfInterest;
import org.venule.scenarios.language.ini.Setting;

/** Reads the keys below {@code measures}. */
final class MeasureKeys {
    private MeasureKeys() {}

    /** Empty if the measures are switched off. */
    static Optional<MeasureSettings> read(KeyValues values) {
        Setting cellRange = values.get("measures.cellRange");
        if (cellRange.in("m") % DistanceTally.BIN_METERS != 0) {
            throw cellRange.refuse("distances are counted in bins of 50 m", "Give a multiple of 50m, such as 300m.");
        }
        MeasureSettings settings = new MeasureSettings(
                RegionOfInterest.rectangles(values.get("measures.senderArea")),
                values.get("measures.awarenessWindow").time(),
                values.get("measures.byMessage").bool(),
                values.get("measures.cellSize").in("m"),
                cellRange.in("m"));
        return values.get("measures.enabled").bool() ? Optional.of(settings) : Optional.empty();
    }
}
