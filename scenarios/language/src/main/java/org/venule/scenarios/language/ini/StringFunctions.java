package org.venule.scenarios.language.ini;

import java.util.List;
import java.util.Locale;

/** The functions on strings. Positions count from 0. */
final class StringFunctions {
    private StringFunctions() {}

    static Value apply(String name, List<Setting> arguments) {
        Setting first = arguments.get(0);
        Setting last = arguments.get(arguments.size() - 1);
        return switch (name) {
            case "length" -> Value.Quantity.plain(first.text().length());
            case "indexOf" -> Value.Quantity.plain(first.text().indexOf(last.text()));
            case "contains" -> new Value.Truth(first.text().contains(last.text()));
            case "startsWith" -> new Value.Truth(first.text().startsWith(last.text()));
            case "endsWith" -> new Value.Truth(first.text().endsWith(last.text()));
            case "string" ->
                first.isText() ? first.value() : new Value.Text(first.value().toString());
            case "choose" -> {
                String[] words = last.text().strip().split("\\s+");
                yield new Value.Text(words[first.integer(0, words.length - 1)]);
            }
            default -> new Value.Text(edit(name, first.text(), arguments, last));
        };
    }

    static Value limited(String text, Setting origin) {
        VariableExpression.checkLength(text, origin.entry());
        return new Value.Text(text);
    }

    private static String edit(String name, String text, List<Setting> arguments, Setting last) {
        return switch (name) {
            case "trim" -> text.strip();
            case "toUpper" -> text.toUpperCase(Locale.ROOT);
            case "toLower" -> text.toLowerCase(Locale.ROOT);
            case "tail" -> text.substring(Math.max(0, text.length() - last.integer(0, Integer.MAX_VALUE)));
            case "substring" -> {
                String rest = text.substring(arguments.get(1).integer(0, text.length()));
                yield arguments.size() == 2
                        ? rest
                        : rest.substring(0, Math.min(rest.length(), last.integer(0, Integer.MAX_VALUE)));
            }
            case "substringBefore" -> text.substring(0, Math.max(0, text.indexOf(last.text())));
            case "substringBeforeLast" -> text.substring(0, Math.max(0, text.lastIndexOf(last.text())));
            case "substringAfter" -> after(text, text.indexOf(last.text()), last.text());
            case "substringAfterLast" -> after(text, text.lastIndexOf(last.text()), last.text());
            case "replace" -> replace(text, arguments, Integer.MAX_VALUE);
            case "replaceFirst" -> replace(text, arguments, 1);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String after(String text, int position, String found) {
        return position < 0 ? "" : text.substring(position + found.length());
    }

    private static String replace(String text, List<Setting> arguments, int times) {
        String old = arguments.get(1).text();
        int found = text.indexOf(old, arguments.size() == 4 ? arguments.get(3).integer(0, text.length()) : 0);
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int count = 0; count < times && found >= 0; count++) {
            result.append(text, copied, found).append(arguments.get(2).text());
            VariableExpression.checkLength(result, arguments.get(0).entry());
            copied = found + old.length();
            // The empty string is found once before each character, and at the end.
            found = !old.isEmpty() ? text.indexOf(old, copied) : found < text.length() ? found + 1 : -1;
        }
        return result.append(text, copied, text.length()).toString();
    }
}
