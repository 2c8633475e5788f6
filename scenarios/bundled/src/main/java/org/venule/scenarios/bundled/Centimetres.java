package org.venule.scenarios.bundled;

import java.math.BigDecimal;

/** Lengths with two decimals, the precision of SUMO's files. */
final class Centimetres {
    private Centimetres() {}

    /** The very number that a parser makes of {@link #format}. */
    static double round(double meters) {
        return Math.round(meters * 100) / 100.0;
    }

    static String format(double meters) {
        return BigDecimal.valueOf(Math.round(meters * 100), 2).toPlainString();
    }
}
