package org.venule.scenarios.coupling.realtime;

import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.codecs.ItsDatum;
import org.venule.scenarios.codecs.MapProjection;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.capture.Payloads;

/**
 * How simulated nodes appear to devices and in captures.
 *
 * @param origin {@code LAT,LON}, or null for the network's projection
 * @param epoch the date of time 0, or null for none
 */
public record PayloadSettings(
        BeaconFormat format,
        @Nullable String origin,
        @Nullable String epoch) {
    private static final double HIGHEST_LATITUDE = 85;
    private static final double HIGHEST_LONGITUDE = 180;

    /** The dates of a capture end in 2106. */
    private static final Instant LAST_EPOCH = Instant.parse("2100-01-01T00:00:00Z");

    Payloads payloads(List<Path> scenarioFiles) {
        MapProjection projection = origin == null ? MapProjection.ofScenario(scenarioFiles) : projection(origin);
        return new Payloads(format, new ItsDatum(projection, epoch == null ? Payloads.NO_DATE : date(epoch)));
    }

    private static MapProjection projection(String text) {
        if (text.matches("-?[0-9]+(\\.[0-9]+)?, ?-?[0-9]+(\\.[0-9]+)?")) {
            double latitude = Double.parseDouble(text.split(",")[0]);
            double longitude = Double.parseDouble(text.split(",")[1]);
            if (Math.abs(latitude) <= HIGHEST_LATITUDE && Math.abs(longitude) <= HIGHEST_LONGITUDE) {
                return MapProjection.withOrigin(latitude, longitude);
            }
        }
        throw new InputException(
                "--origin",
                "\"" + text + "\" is no place",
                "Give a latitude up to 85 degrees and a longitude, such as 49.57,11.03.");
    }

    private static Instant date(String text) {
        try {
            Instant date = Instant.parse(text);
            if (date.isAfter(Payloads.NO_DATE) && date.isBefore(LAST_EPOCH)) {
                return date;
            }
        } catch (DateTimeParseException e) {
            // It is refused below.
        }
        throw new InputException(
                "--epoch", "\"" + text + "\" is no date between 1970 and 2100", "Write it like 2030-01-01T12:00:00Z.");
    }
}
