package org.venule.scenarios.language.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venule.core.failure.InputException;

/**
 * The subset of XPath that OMNeT++'s {@code xmldoc} knows. Steps are joined by {@code /} or {@code //}. A step is
 * {@code .}, {@code ..}, or a tag or {@code *} with an optional {@code [n]}, counted from 0, or
 * {@code [@attribute='value']}, where a {@code $VARIABLE} may stand for the value.
 */
public final class XmlPath {
    private static final Pattern STEP =
            Pattern.compile("(?<separator>//|/|^)\\s*(?<tag>\\.\\.|\\.|\\*|[\\p{L}_][\\p{L}\\w:.-]*)\\s*"
                    + "(?:\\[\\s*(?:(?<position>\\d{1,9})|@(?<attribute>[\\p{L}\\w:.-]+)\\s*=\\s*"
                    + "(?<value>'[^']*'|\"[^\"]*\"|\\$\\w+))\\s*]\\s*)?");

    private XmlPath() {}

    /** The first element that matches. A relative path starts at the document, as in OMNeT++, or else at its root. */
    public static XmlElement select(XmlElement root, String path, Map<String, String> variables, String where) {
        Set<XmlElement> found = matches(Objects.requireNonNull(root.parent()), path, variables, where);
        if (found.isEmpty() && !path.startsWith("/")) {
            found = matches(root, path, variables, where);
        }
        if (found.isEmpty()) {
            throw new InputException(
                    where,
                    "no element matches the path \"" + path + "\"",
                    "Check it against the XML at " + root.where() + ". Positions count from 0.");
        }
        XmlElement first = found.iterator().next();
        return first.parent() == null ? root : first;
    }

    private static Set<XmlElement> matches(XmlElement start, String path, Map<String, String> variables, String where) {
        Set<XmlElement> current = Set.of(start);
        Matcher step = STEP.matcher(path).useAnchoringBounds(false);
        for (int at = 0; at < path.length() && !path.substring(at).equals("/"); at = step.end()) {
            if (!step.region(at, path.length()).lookingAt()) {
                throw new InputException(
                        where,
                        "the path \"" + path + "\" cannot be read from \"" + path.substring(at) + "\" on",
                        "Write steps such as /tag, //tag, /*, /tag[0] or /tag[@id='x'].");
            }
            String value = wantedValue(step, variables, where);
            Set<XmlElement> next = new LinkedHashSet<>();
            for (XmlElement element : step.group("separator").equals("//") ? withDescendants(current) : current) {
                next.addAll(follow(element, step, value));
            }
            current = next;
        }
        return current;
    }

    private static String wantedValue(Matcher step, Map<String, String> variables, String where) {
        String written = Objects.requireNonNullElse(step.group("value"), "''");
        String value = written.startsWith("$")
                ? variables.get(written.substring(1))
                : written.substring(1, written.length() - 1);
        if (value == null) {
            throw new InputException(
                    where,
                    "a path has no variable " + written,
                    "Use one of " + new TreeSet<>(variables.keySet()) + ".");
        }
        return value;
    }

    private static Set<XmlElement> withDescendants(Set<XmlElement> elements) {
        Set<XmlElement> all = new LinkedHashSet<>();
        elements.forEach(element -> element.collect(all));
        return all;
    }

    private static List<XmlElement> follow(XmlElement from, Matcher step, String value) {
        String tag = step.group("tag");
        if (tag.equals(".")) {
            return List.of(from);
        } else if (tag.equals("..")) {
            XmlElement parent = from.parent();
            return parent == null || parent.parent() == null ? List.of() : List.of(parent);
        }
        String attribute = step.group("attribute");
        List<XmlElement> matches = new ArrayList<>();
        for (XmlElement child : from.children()) {
            if ((tag.equals("*") || child.is(tag))
                    && (attribute == null || child.attribute(attribute).equals(Optional.of(value)))) {
                matches.add(child);
            }
        }
        if (step.group("position") == null) {
            return matches;
        }
        int position = Integer.parseInt(step.group("position"));
        return position < matches.size() ? List.of(matches.get(position)) : List.of();
    }
}
