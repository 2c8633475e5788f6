package org.venule.scenarios.language.ini;

import org.venule.core.failure.InputException;

/**
 * What the declaration of a parameter asks of its values, whichever line gives them.
 *
 * @param keyword {@code bool}, {@code int}, {@code double}, {@code string} or {@code xml}; {@code object} takes all
 * @param unit that of {@code @unit}, or empty
 * @param where the file and line of the declaration
 */
public record DeclaredType(String keyword, String unit, String where) {
    /** For a parameter that nothing declares. */
    public static final DeclaredType ANY = new DeclaredType("object", "", "");

    private static final double INTEGER_LIMIT = 0x1p63;

    /** The value in this unit, which is the same object if it is so already. One that does not fit is refused. */
    Setting convert(Setting value) {
        switch (keyword) {
            case "bool" -> value.bool();
            case "string" -> value.text();
            case "xml" -> value.xml();
            case "int", "double" -> {
                return number(value);
            }
            default -> {
                boolean converts = value.hasUnit() && value.quantity().unit().convertsTo(MeasurementUnit.named(unit));
                return converts ? number(value) : value;
            }
        }
        return value;
    }

    /** The same, but a value that does not fit stays as it is. Its line may be meant for a module of another type. */
    Setting convertIfItFits(Setting value) {
        try {
            return convert(value);
        } catch (InputException refusedIfEverUsed) {
            return value;
        }
    }

    private Setting number(Setting value) {
        Value.Quantity given = value.quantity();
        if (value.hasUnit() && unit.isEmpty()) {
            throw value.refuse(
                    value + " must have no unit",
                    "Leave it out, or add @unit(" + given.unit().symbol() + ") to the declaration at " + where + ".");
        }
        MeasurementUnit target = MeasurementUnit.named(unit);
        double amount = Double.isNaN(given.amount()) && !value.hasUnit() ? Double.NaN : value.in(target);
        if (keyword.equals("int")) {
            if (!(Math.abs(amount) <= INTEGER_LIMIT) || amount == INTEGER_LIMIT) {
                throw value.refuse(value + " is no int", "Give less, or declare a double at " + where + ".");
            }
            amount = value.whole(amount);
        }
        Value.Quantity converted = new Value.Quantity(amount, target);
        return converted.equals(given) ? value : new Setting(converted, value.entry());
    }
}
