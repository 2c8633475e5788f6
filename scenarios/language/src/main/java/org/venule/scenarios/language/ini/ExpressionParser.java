package org.venule.scenarios.language.ini;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;

/** Parses a value by precedence climbing, with OMNeT++'s operators and their order. */
final class ExpressionParser {
    static final int MAX_DEPTH = 200;

    private static final Pattern OPERATOR = Pattern.compile("\\|\\||&&|##|<=>|=~|[=!<>]=|<<|>>|[-+*/%^<>|&#=]");
    private static final Pattern NUMBER =
            Pattern.compile("0[xX]\\p{XDigit}{1,13}+|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w]*+");
    private static final Pattern KEY = Pattern.compile("-?+[\\p{L}\\w.]++");
    private static final Pattern TYPE = Pattern.compile("[\\w:]++\\s*+\\{");
    private static final Pattern UNIT = Pattern.compile("\\p{L}++");
    private static final Pattern SUM_OF_UNITS = Pattern.compile("(?>" + NUMBER + ")\\s*+" + UNIT + "\\s*+\\.?\\d");

    /** Gives a meaning to further names, as NED does. */
    interface Extension {
        /** Null if the text has none of them at this position. */
        @Nullable
        Parsed parse(String text, int from);
    }

    /** @param end the position after the expression */
    record Parsed(Expression expression, int end) {}

    private static final Extension NONE = (text, from) -> null;

    private final String text;
    private final Entry entry;
    private final Precedence precedence;
    private final Extension extension;

    private int at;
    private int depth;
    private int operators;

    private ExpressionParser(Entry entry, Precedence precedence, Extension extension) {
        text = entry.value();
        this.entry = entry;
        this.precedence = precedence;
        this.extension = extension;
    }

    static Expression parse(Entry entry) {
        return parse(entry, NONE);
    }

    static Expression parse(Entry entry, Extension extension) {
        ExpressionParser parser = new ExpressionParser(entry, Precedence.OMNETPP_6, extension);
        Expression newer = parser.whole();
        if (parser.operators < 2) {
            return newer;
        }
        Expression older = new ExpressionParser(entry, Precedence.OMNETPP_5, extension).whole();
        return older.equals(newer) ? newer : new Expression.Ambiguous(older, newer);
    }

    /** The number that a string such as "-0.5s" or "1min 30s" holds. */
    static Value.Quantity parseQuantity(Setting string) {
        ExpressionParser parser =
                new ExpressionParser(string.entry().withValue(string.text()), Precedence.OMNETPP_6, NONE);
        int sign = parser.take("+") || !parser.take("-") ? 1 : -1;
        Value.Quantity found = null;
        if (parser.take("inf")) {
            found = parser.withUnit(Double.POSITIVE_INFINITY);
        } else if (parser.take("nan")) {
            found = parser.withUnit(Double.NaN);
        } else if (!parser.peek(NUMBER).isEmpty()) {
            found = parser.quantity();
        }
        if (found == null || !parser.text.substring(parser.at).isBlank()) {
            throw string.refuse(string + " is not a number", "Convert only strings such as \"2.5\" and \"0.5s\".");
        }
        return found.withAmount(sign * found.amount());
    }

    private Expression whole() {
        Expression expression = conditional();
        skipSpaces();
        if (at < text.length()) {
            throw unexpected("an operator or the end");
        }
        return expression;
    }

    private Expression conditional() {
        int outerDepth = descend();
        Expression result = binary(0);
        if (take("?")) {
            Expression ifTrue = conditional();
            expect(":");
            result = new Expression.Operation("?", List.of(result, ifTrue, conditional()));
        }
        depth = outerDepth;
        return result;
    }

    private Expression binary(int loosest) {
        int outerDepth = depth;
        Expression left = unary();
        for (String operator = peek(OPERATOR); precedence.levelOf(operator) >= loosest; operator = peek(OPERATOR)) {
            operators++;
            at += operator.length();
            descend();
            Expression right = binary(precedence.levelOf(operator) + (operator.equals("^") ? 0 : 1));
            left = new Expression.Operation(operator, List.of(left, right));
        }
        depth = outerDepth;
        return left;
    }

    private Expression unary() {
        for (String operator : List.of("-", "+", "!", "~")) {
            if (take(operator)) {
                descend();
                if (operator.equals("-") && !peek(SUM_OF_UNITS).isEmpty()) {
                    throw entry.refuse(
                            "OMNeT++ 5 gives this minus to the first amount, and OMNeT++ 6 to all of them",
                            "Add parentheses, as in -(1s 200ms).");
                }
                return new Expression.Operation(operator, List.of(unary()));
            }
        }
        Expression result = primary();
        while (take(".")) {
            descend();
            Signature method = Signature.named(take(NAME), entry);
            expect("(");
            result = call(method, List.of(result));
        }
        return result;
    }

    private Expression primary() {
        if (take("[")) {
            List<Expression> elements = new ArrayList<>();
            items("]", () -> elements.add(conditional()));
            return new Expression.ArrayOf(elements);
        } else if (take("{") || text.indexOf('{', at) >= 0 && !take(TYPE).isEmpty()) {
            Map<String, Expression> members = new LinkedHashMap<>();
            items("}", () -> members.put(key(), conditional()));
            return new Expression.ObjectOf(members);
        } else if (take("(")) {
            Expression inner = conditional();
            expect(")");
            return inner;
        } else if (atString()) {
            return new Expression.Literal(string());
        }
        return peek(NUMBER).isEmpty() ? named() : new Expression.Literal(quantity());
    }

    /** Reads up to the closing bracket, before which there may be a further comma. */
    private void items(String closing, Runnable item) {
        while (!take(closing)) {
            item.run();
            if (!take(",")) {
                expect(closing);
                return;
            }
        }
    }

    private String key() {
        String key = atString() ? string().text() : take(KEY);
        expect(":");
        return key;
    }

    private boolean atString() {
        skipSpaces();
        return text.startsWith("\"", at) || text.startsWith("'", at);
    }

    private Expression named() {
        Parsed known = extension.parse(text, at);
        if (known != null) {
            at = known.end();
            return known.expression();
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw unexpected("a value");
        } else if (take("(")) {
            return call(Signature.named(name, entry), List.of());
        }
        return switch (name) {
            case "true", "false" -> new Expression.Literal(new Value.Truth(name.equals("true")));
            case "inf" -> new Expression.Literal(withUnit(Double.POSITIVE_INFINITY));
            case "nan" -> new Expression.Literal(withUnit(Double.NaN));
            case "null", "nullptr", "undefined" -> new Expression.Literal(new Value.Nothing());
            case "index" -> new Expression.Call(Signature.named(name, entry), List.of());
            case "ask" -> throw entry.refuse("Venule does not prompt for values", "Give a value, here or with --set.");
            default ->
                throw entry.refuse(
                        "'" + name + "' means nothing here",
                        "Quote a string, write true and false in lower case, and a variable as ${name}.");
        };
    }

    private Expression call(Signature function, List<Expression> before) {
        List<Expression> arguments = new ArrayList<>(before);
        if (!take(")")) {
            do {
                arguments.add(conditional());
            } while (take(","));
            expect(")");
        }
        if (arguments.size() < function.leastArguments() || arguments.size() > function.mostArguments()) {
            throw entry.refuse(
                    function.name() + "() cannot take " + arguments.size() + " arguments",
                    "Give it " + function.leastArguments() + ".");
        }
        return new Expression.Call(function, arguments);
    }

    /** A number with its unit, or a sum such as {@code 1min 30s}, which has the last unit. */
    private Value.Quantity quantity() {
        Value.Quantity sum = term();
        while (!sum.unit().symbol().isEmpty() && !peek(NUMBER).isEmpty()) {
            Value.Quantity next = term();
            Setting both = new Setting(Operators.sum(new Setting(sum, entry), new Setting(next, entry), 1), entry);
            sum = next.unit().symbol().isEmpty() ? both.quantity() : next.withAmount(both.in(next.unit()));
        }
        return sum;
    }

    private Value.Quantity term() {
        String digits = take(NUMBER).toLowerCase(Locale.ROOT);
        if (digits.startsWith("0x")) {
            return withUnit(Long.parseLong(digits.substring(2), 16));
        }
        return withUnit(Double.parseDouble(digits));
    }

    private Value.Quantity withUnit(double amount) {
        return new Value.Quantity(amount, MeasurementUnit.named(take(UNIT)));
    }

    private Value.Text string() {
        int end = Nesting.closingQuote(text, at);
        if (end < 0) {
            throw entry.refuse("a string does not end", "Close it with the quote that opens it.");
        }
        StringBuilder string = new StringBuilder();
        for (at++; at < end; at++) {
            char c = text.charAt(at);
            int escape = c == '\\' ? "\\\"'nrt".indexOf(text.charAt(at + 1)) : -1;
            if (escape >= 0) {
                at++;
            }
            string.append(escape >= 0 ? "\\\"'\n\r\t".charAt(escape) : c);
        }
        at++;
        return new Value.Text(string.toString());
    }

    /** Goes one level down, and returns the depth before. The limit protects the stack, here and in evaluation. */
    private int descend() {
        if (depth >= MAX_DEPTH) {
            throw entry.refuse("the expression nests or chains more than " + MAX_DEPTH + " operations", "Simplify it.");
        }
        return depth++;
    }

    private void skipSpaces() {
        for (boolean inComment = false; at < text.length(); at++) {
            inComment = inComment ? text.charAt(at) != '\n' : text.startsWith("//", at);
            if (!inComment && !Character.isWhitespace(text.charAt(at))) {
                return;
            }
        }
    }

    private String peek(Pattern token) {
        skipSpaces();
        if (at >= text.length()) {
            return "";
        }
        Matcher matcher = token.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private String take(Pattern token) {
        String found = peek(token);
        at += found.length();
        return found;
    }

    private boolean take(String symbol) {
        skipSpaces();
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private void expect(String symbol) {
        if (!take(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    private InputException unexpected(String expected) {
        String found = at < text.length() ? "'" + Entry.shorten(text.substring(at)) + "'" : "the end";
        return entry.refuse(
                "expected " + expected + " but found " + found,
                "Write values as 0.5s, true, \"text\" or uniform(1s, 2s), with a decimal point and plain quotes.");
    }
}
