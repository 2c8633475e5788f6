package org.venule.scenarios.language.ini;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * A unit of measurement. A name that is not in the table is a dimension of its own, as in OMNeT++.
 *
 * @param dimension the symbol of the base unit
 * @param factor the size in base units; for a logarithmic unit, that of its level 0
 * @param perDecade 0 for a linear unit, else how much the level rises for a factor of ten
 * @param spelling as it was written, such as {@code kilometers}
 */
record MeasurementUnit(String symbol, String dimension, double factor, int perDecade, String spelling) {
    static final MeasurementUnit NONE = new MeasurementUnit("", "", 1, 0);

    private static final Map<String, MeasurementUnit> TABLE = table();

    private MeasurementUnit(String symbol, String dimension, double factor, int perDecade) {
        this(symbol, dimension, factor, perDecade, symbol);
    }

    static MeasurementUnit named(String name) {
        MeasurementUnit unit = TABLE.get(name);
        if (unit == null && name.length() > 2) {
            String lower = name.toLowerCase(Locale.ROOT);
            String singular = lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lower;
            // Only a name that is spelt out may have a plural or another case: mbps is not Mbps.
            unit = TABLE.get(" " + lower);
            unit = unit != null ? unit : TABLE.get(" " + singular);
            if (unit != null) {
                return new MeasurementUnit(unit.symbol, unit.dimension, unit.factor, unit.perDecade, name);
            }
        }
        return unit != null ? unit : name.isEmpty() ? NONE : new MeasurementUnit(name, name, 1, 0);
    }

    boolean convertsTo(MeasurementUnit other) {
        return dimension.equals(other.dimension);
    }

    double convert(double value, MeasurementUnit target) {
        if (factor == target.factor && perDecade == target.perDecade) {
            return value;
        }
        double linear = perDecade == 0 ? value : FastMath.pow(10, value / perDecade);
        double scaled = linear * factor / target.factor;
        return target.perDecade == 0 ? scaled : target.perDecade * FastMath.log10(scaled);
    }

    private static Map<String, MeasurementUnit> table() {
        Map<String, MeasurementUnit> table = new HashMap<>();
        addPrefixed(table, "s", "second", "s", 1, "m u n p f a");
        addPrefixed(table, "m", "meter", "m", 1, "k d c m u n");
        addPrefixed(table, "b", "bit", "b", 1, "k M G T Ki Mi Gi Ti");
        addPrefixed(table, "B", "byte", "b", 8, "k M G T Ki Mi Gi Ti");
        addPrefixed(table, "bps", "bps", "bps", 1, "k M G T");
        addPrefixed(table, "W", "watt", "W", 1, "G M k m u n p f");
        addPrefixed(table, "Hz", "hertz", "Hz", 1, "k M G T");
        addPrefixed(table, "mps", "mps", "mps", 1, "k");
        addPrefixed(table, "g", "gram", "g", 1, "k");
        addPrefixed(table, "J", "joule", "J", 1, "k M");
        addPrefixed(table, "Wh", "watt-hour", "J", 3600, "k M");
        addPrefixed(table, "V", "volt", "V", 1, "k m");
        addPrefixed(table, "A", "ampere", "A", 1, "m u");
        addPrefixed(table, "Ah", "ampere-hour", "C", 3600, "m");
        addPrefixed(table, "min", "minute", "s", 60, "");
        addPrefixed(table, "h", "hour", "s", 3600, "");
        addPrefixed(table, "d", "day", "s", 86_400, "");
        addPrefixed(table, "rad", "radian", "rad", 1, "");
        addPrefixed(table, "deg", "degree", "rad", Math.PI / 180, "");
        addPrefixed(table, "kmph", "kmph", "mps", 1 / 3.6, "");
        addPrefixed(table, "pct", "percent", "ratio", 0.01, "");
        addPrefixed(table, "ratio", "ratio", "ratio", 1, "");
        addPrefixed(table, "x", "times", "ratio", 1, "");
        addPrefixed(table, "t", "tonne", "g", 1e6, "");
        addPrefixed(table, "K", "kelvin", "K", 1, "");
        addPrefixed(table, "Ws", "watt-second", "J", 1, "");
        addPrefixed(table, "Ohm", "ohm", "Ohm", 1, "M k m");
        addPrefixed(table, "C", "coulomb", "C", 1, "");
        addPrefixed(table, "As", "ampere-second", "C", 1, "m");
        table.put("dBV", new MeasurementUnit("dBV", "V", 1, 20));
        table.put("dBmV", new MeasurementUnit("dBmV", "V", 1e-3, 20));
        table.put("dBA", new MeasurementUnit("dBA", "A", 1, 20));
        table.put("dBmA", new MeasurementUnit("dBmA", "A", 1e-3, 20));
        table.put(" decibel", new MeasurementUnit("dB", "ratio", 1, 20));
        table.put("dBW", new MeasurementUnit("dBW", "W", 1, 10));
        table.put("dBm", new MeasurementUnit("dBm", "W", 1e-3, 10));
        table.put("dBmW", new MeasurementUnit("dBmW", "W", 1e-3, 10));
        table.put("dB", new MeasurementUnit("dB", "ratio", 1, 20));
        return table;
    }

    /** Spelt-out names are kept behind a space, apart from the symbols. */
    private static void addPrefixed(
            Map<String, MeasurementUnit> table,
            String symbol,
            String name,
            String dimension,
            double factor,
            String prefixes) {
        List<String> allowed = List.of(prefixes.split(" "));
        for (Prefix prefix : Prefix.values()) {
            if (prefix == Prefix.NONE || allowed.contains(prefix.symbol)) {
                MeasurementUnit unit =
                        new MeasurementUnit(prefix.symbol + symbol, dimension, prefix.factor * factor, 0);
                table.put(unit.symbol, unit);
                table.put(" " + (prefix == Prefix.NONE ? "" : prefix.name().toLowerCase(Locale.ROOT)) + name, unit);
            }
        }
    }

    private enum Prefix {
        ATTO("a", 1e-18),
        FEMTO("f", 1e-15),
        PICO("p", 1e-12),
        NANO("n", 1e-9),
        MICRO("u", 1e-6),
        MILLI("m", 1e-3),
        CENTI("c", 1e-2),
        DECI("d", 1e-1),
        NONE("", 1),
        KILO("k", 1e3),
        MEGA("M", 1e6),
        GIGA("G", 1e9),
        TERA("T", 1e12),
        KIBI("Ki", 0x1p10),
        MEBI("Mi", 0x1p20),
        GIBI("Gi", 0x1p30),
        TEBI("Ti", 0x1p40);

        private final String symbol;
        private final double factor;

        Prefix(String symbol, double factor) {
            this.symbol = symbol;
            this.factor = factor;
        }
    }
}
