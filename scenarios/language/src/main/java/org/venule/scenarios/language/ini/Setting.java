package org.venule.scenarios.language.ini;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Map;
import org.venule.core.failure.InputException;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.language.text.XmlElement;

/** A value with the line that gave it. Each way of reading it refuses a value of another type, unit or range. */
public final class Setting {
    /** Drops the noise of binary fractions, so that 86400.1s is a whole number of milliseconds. */
    private static final MathContext DECIMAL_DIGITS_OF_A_DOUBLE = new MathContext(15);

    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private final Value value;
    private final Entry entry;
    /** Negative until {@link #time} is asked. Thousands of nodes share one setting, and the conversion is slow. */
    private volatile long picoseconds = -1;

    Setting(Value value, Entry entry) {
        this.value = value;
        this.entry = entry;
    }

    /** The value of a line that belongs to no module. */
    public static Setting of(Entry entry) {
        Expression expression = ExpressionParser.parse(entry);
        if (expression.varies()) {
            throw entry.refuse("only a parameter of a module may depend on chance or an index", "Give a fixed value.");
        }
        Scope scope = new Scope(entry, "", new RandomStream(0), new RunInputs(Map.of()), 0);
        return new Setting(expression.evaluate(scope), entry);
    }

    /** A count that a line asks for. */
    public static Setting ofCount(int count, Entry entry) {
        return new Setting(Value.Quantity.plain(count), entry);
    }

    /** The {@link ClockTime time} that an option of the command line gives. */
    public static Setting ofOption(String option, String time) {
        return of(new Entry(option, ClockTime.toValue(time, option), option, Path.of("")));
    }

    public Entry entry() {
        return entry;
    }

    /** The file and line. */
    public String where() {
        return entry.where();
    }

    Value value() {
        return value;
    }

    /** An error that quotes the line. */
    public InputException refuse(String problem, String remedy) {
        return entry.refuse(problem, remedy);
    }

    public boolean bool() {
        if (value instanceof Value.Truth truth) {
            return truth.holds();
        }
        throw refuse(this + " is neither true nor false", "Write true or false, without quotes.");
    }

    public String text() {
        if (value instanceof Value.Text text) {
            return text.text();
        }
        throw refuse(this + " is not a string", "Put it in double quotes.");
    }

    /** The file that the string names, which must exist. */
    public Path file() {
        return TextFile.existing(entry.directory(), text(), entry.where());
    }

    public XmlElement xml() {
        if (value instanceof Value.Xml xml) {
            return xml.element();
        }
        throw refuse(this + " is not XML", "Write xmldoc(\"file.xml\") or xml(\"<root/>\").");
    }

    Value.Quantity quantity() {
        if (value instanceof Value.Quantity quantity) {
            return quantity;
        }
        throw refuse(this + " is not a number", "Write a number, without quotes.");
    }

    /** Whether no line sets this value. */
    public boolean isDefault() {
        return entry.where().equals(Configuration.DEFAULT);
    }

    public boolean isText() {
        return value instanceof Value.Text;
    }

    public boolean hasUnit() {
        return value instanceof Value.Quantity quantity
                && !quantity.unit().symbol().isEmpty();
    }

    /** A finite number without a unit. */
    public double number() {
        return in("");
    }

    /** The finite amount in a unit such as {@code mW}. The value may have any unit of that dimension. */
    public double in(String unit) {
        double amount = in(MeasurementUnit.named(unit));
        if (!Double.isFinite(amount)) {
            throw refuse(this + " is no finite amount" + (unit.isEmpty() ? "" : " of " + unit), "Give a finite value.");
        }
        return amount;
    }

    double in(MeasurementUnit unit) {
        Value.Quantity quantity = quantity();
        if (quantity.unit().convertsTo(unit)) {
            return quantity.unit().convert(quantity.amount(), unit);
        } else if (!hasUnit() && quantity.amount() == 0 && unit.perDecade() == 0) {
            return 0;
        } else if (unit.symbol().isEmpty()) {
            throw refuse(
                    this + " must have no unit", "Leave out '" + quantity.unit().symbol() + "'.");
        }
        throw refuse(
                this + (hasUnit() ? " has the wrong unit" : " has no unit"),
                "Give it in " + unit.symbol() + ", or in a unit that converts to that.");
    }

    /** The amount in a unit, from {@code least} to {@code greatest}, which may be infinite. */
    public double in(String unit, double least, double greatest) {
        double amount = in(unit);
        if (amount < least || amount > greatest) {
            MeasurementUnit shown = MeasurementUnit.named(unit);
            Value from = new Value.Quantity(least, shown);
            Value to = new Value.Quantity(greatest, shown);
            throw refuse(
                    this + " is out of range",
                    "Give " + (Double.isInfinite(greatest) ? from + " or more." : from + " to " + to + "."));
        }
        return amount;
    }

    public int integer(int least, int greatest) {
        return integerIn("", least, greatest);
    }

    public int integerIn(String unit, int least, int greatest) {
        return (int) whole(in(unit, least, greatest));
    }

    public long longInteger() {
        return (long) whole(in("", -LARGEST_EXACT_INTEGER, LARGEST_EXACT_INTEGER));
    }

    double whole(double amount) {
        double nearest = Math.rint(amount);
        if (Math.abs(amount - nearest) > 4 * Math.ulp(amount)) {
            throw refuse(this + " is not a whole number", "Round it, for instance with int(...).");
        }
        return nearest;
    }

    /** A time or a duration that is not negative, in picoseconds. */
    public long time() {
        if (picoseconds < 0) {
            double seconds = in("s", 0, Math.floor(Time.toSeconds(Time.NEVER)));
            picoseconds = new BigDecimal(seconds, DECIMAL_DIGITS_OF_A_DOUBLE)
                    .movePointRight(12)
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValueExact();
        }
        return picoseconds;
    }

    /** A duration above zero, in picoseconds. */
    public long interval() {
        long interval = time();
        if (interval == 0) {
            throw refuse("an interval cannot be zero", "Give a time above 0s.");
        }
        return interval;
    }

    /** Whether both are the same value, in whatever unit. */
    public boolean isSameAs(Setting other) {
        return other.value instanceof Value.Quantity quantity
                ? in(quantity.unit()) == quantity.amount()
                : value.equals(other.value);
    }

    @Override
    public String toString() {
        return Entry.shorten(value.toString());
    }
}
