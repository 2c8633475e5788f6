package org.venule.scenarios.codecs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element of canonical XER. A path's steps are regular expressions, whose case does not matter. */
record Xer(String name, String text, List<Xer> children) {
    private static final Pattern TAG = Pattern.compile("<(/?)([^>/]+)(/?)>([^<]*)");

    static Xer parse(String xml) {
        Deque<Xer> open = new ArrayDeque<>(List.of(new Xer("", "", new ArrayList<>())));
        for (Matcher tag = TAG.matcher(xml); tag.find(); ) {
            if (tag.group(1).isEmpty()) {
                Xer element = new Xer(tag.group(2), tag.group(4), new ArrayList<>());
                open.peek().children.add(element);
                open.push(element);
            }
            if (!(tag.group(1) + tag.group(3)).isEmpty()) {
                open.pop();
            }
        }
        return open.pop().children.get(0);
    }

    List<Xer> all(String path) {
        List<Xer> found = List.of(this);
        for (String step : path.split("/")) {
            Pattern names = Pattern.compile(step, Pattern.CASE_INSENSITIVE);
            found = found.stream()
                    .flatMap(parent -> parent.children.stream())
                    .filter(child -> names.matcher(child.name).matches())
                    .toList();
        }
        return found;
    }

    /** The first, or null. */
    Xer at(String path) {
        return all(path).stream().findFirst().orElse(null);
    }

    long number(String path) {
        return Long.parseLong(at(path).text);
    }

    long number(String path, long ifAbsent) {
        return at(path) == null ? ifAbsent : number(path);
    }

    /** The name of an enumerated value, or nothing if it is absent. */
    String choice(String path) {
        return at(path) == null ? "" : at(path + "/.*").name;
    }
}
