package org.venule.scenarios.language.ini;

import java.util.List;
import org.venule.scenarios.language.ini.Value.Quantity;

/** The functions on numbers and units. */
final class NumberFunctions {
    private NumberFunctions() {}

    static Value apply(String name, List<Setting> arguments) {
        Setting x = arguments.get(0);
        Setting y = arguments.get(arguments.size() - 1);
        return switch (name) {
            case "select" ->
                arguments.get(1 + x.integer(0, arguments.size() - 2)).value();
            case "int" ->
                new Quantity(Math.floor(numeric(x).amount()), numeric(x).unit());
            case "bool" ->
                new Value.Truth(
                        x.isText()
                                ? x.text().equals("true")
                                : Math.abs(numeric(x).amount()) > 0);
            case "double" -> numeric(x);
            case "fabs" -> x.quantity().withAmount(Math.abs(x.quantity().amount()));
            case "fmod" ->
                x.quantity()
                        .withAmount(x.quantity().amount() % y.in(x.quantity().unit()));
            case "min" -> (x.quantity().amount() < y.in(x.quantity().unit()) ? x : y).value();
            case "max" -> (x.quantity().amount() < y.in(x.quantity().unit()) ? y : x).value();
            case "unitOf" -> new Value.Text(x.quantity().unit().spelling());
            case "dropUnit" -> Quantity.plain(x.quantity().amount());
            case "replaceUnit" -> new Quantity(x.quantity().amount(), MeasurementUnit.named(y.text()));
            case "convertUnit" -> new Quantity(x.in(y.text()), MeasurementUnit.named(y.text()));
            default -> Quantity.plain(mathematical(name, x.number(), y.number()));
        };
    }

    private static Quantity numeric(Setting value) {
        if (value.value() instanceof Value.Truth truth) {
            return Quantity.plain(truth.holds() ? 1 : 0);
        }
        return value.isText() ? ExpressionParser.parseQuantity(value) : value.quantity();
    }

    private static double mathematical(String name, double x, double y) {
        return switch (name) {
            case "acos" -> StrictMath.acos(x);
            case "asin" -> StrictMath.asin(x);
            case "atan" -> StrictMath.atan(x);
            case "atan2" -> StrictMath.atan2(x, y);
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "ceil" -> Math.ceil(x);
            case "floor" -> Math.floor(x);
            case "exp" -> StrictMath.exp(x);
            case "pow" -> StrictMath.pow(x, y);
            case "sqrt" -> Math.sqrt(x);
            case "hypot" -> StrictMath.hypot(x, y);
            case "log" -> StrictMath.log(x);
            case "log10" -> StrictMath.log10(x);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
