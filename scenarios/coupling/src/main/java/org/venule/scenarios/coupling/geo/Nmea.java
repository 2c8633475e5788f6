package org.venule.scenarios.coupling.geo;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import org.venule.scenarios.codecs.GnssFix;

/** Writes a fix as the NMEA 0183 sentences GGA, RMC and GBS. The map is flat, so the altitude is 0. */
public final class Nmea {
    private static final double KNOTS_PER_METER_PER_SECOND = 3600.0 / 1852;

    /** Five decimals of a minute resolve 2 cm. */
    private static final long STEPS_PER_MINUTE = 100_000;

    private static final long STEPS_PER_DEGREE = 60 * STEPS_PER_MINUTE;

    /** In latitude, longitude and altitude. The position is exact, so these are those of a very good receiver. */
    private static final String ERRORS_METERS = "0.5,0.5,0.5";

    private Nmea() {}

    /** The sentences, each with its checksum and line end. */
    public static String sentences(GnssFix fix, Instant instant) {
        LocalDateTime utc = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        String time = digits(utc.getHour(), 2) + digits(utc.getMinute(), 2) + digits(utc.getSecond(), 2) + "."
                + digits(utc.getNano() / 10_000_000, 2);
        String date = digits(utc.getDayOfMonth(), 2) + digits(utc.getMonthValue(), 2) + digits(utc.getYear() % 100, 2);
        String place = angle(fix.latitude(), 2, "NS") + "," + angle(fix.longitude(), 3, "EW");
        String knots = hundredths(Math.round(100 * KNOTS_PER_METER_PER_SECOND * Math.abs(fix.speedMetersPerSecond())));
        String course = hundredths(Math.round(100 * fix.courseDegrees()) % 36_000);
        return sentence("GPGGA," + time + "," + place + ",1,12,1.0,0.0,M,0.0,M,,")
                + sentence("GPRMC," + time + ",A," + place + "," + knots + "," + course + "," + date + ",,,A")
                // gpsd takes a fix's errors from this one, and a stack may refuse to send without them.
                + sentence("GPGBS," + time + "," + ERRORS_METERS + ",,,,");
    }

    /** Rounds before it splits, so that the minutes never read 60. */
    private static String angle(double degrees, int degreeDigits, String hemispheres) {
        long steps = Math.round(Math.abs(degrees) * STEPS_PER_DEGREE);
        return digits(steps / STEPS_PER_DEGREE, degreeDigits) + digits(steps % STEPS_PER_DEGREE / STEPS_PER_MINUTE, 2)
                + "." + digits(steps % STEPS_PER_MINUTE, 5) + "," + hemispheres.charAt(degrees < 0 ? 1 : 0);
    }

    private static String hundredths(long value) {
        return value / 100 + "." + digits(value % 100, 2);
    }

    private static String digits(long value, int count) {
        String text = Long.toString(value);
        return "0".repeat(Math.max(0, count - text.length())) + text;
    }

    private static String sentence(String body) {
        int checksum = body.chars().reduce(0, (sum, letter) -> sum ^ letter);
        return "$" + body + "*" + HexFormat.of().withUpperCase().toHexDigits((byte) checksum) + "\r\n";
    }
}
