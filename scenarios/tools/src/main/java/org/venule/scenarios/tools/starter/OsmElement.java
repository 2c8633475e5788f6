package org.venule.scenarios.tools.starter;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.venule.mobility.xml.XmlStream;

/**
 * A way or a relation of OpenStreetMap. See <a href="https://wiki.openstreetmap.org/wiki/OSM_XML">OSM XML</a>.
 *
 * @param parts a way's nodes, or a relation's ways
 */
record OsmElement(long id, Map<String, String> tags, List<Part> parts) {
    /** The role is empty for a node. */
    record Part(long id, String role) {}

    private static final Set<String> CHILDREN = Set.of("tag", "nd", "member", "bounds", "center");
    /** Values of the key {@code building} for what has no walls at street level, or is not there. */
    private static final Set<String> WITHOUT_WALLS = Set.of(
            "no",
            "none",
            "roof",
            "carport",
            "canopy",
            "shelter",
            "gazebo",
            "bridge",
            "underground",
            "demolished",
            "destroyed",
            "razed",
            "proposed",
            "planned");

    /** Passes on each element of a kind, "way" or "relation", but those that an editor has marked as deleted. */
    static void forEach(Path map, String kind, Consumer<OsmElement> action) {
        try (XmlStream xml = XmlStream.open(map)) {
            boolean hasMore = xml.next();
            while (hasMore) {
                boolean isWanted = xml.name().equals(kind)
                        && !xml.attribute("action", "").equals("delete")
                        && !xml.attribute("visible", "").equals("false");
                OsmElement element =
                        isWanted ? new OsmElement(idOf(xml, "id"), new HashMap<>(), new ArrayList<>()) : null;
                for (hasMore = xml.next(); hasMore && CHILDREN.contains(xml.name()); hasMore = xml.next()) {
                    if (element != null) {
                        element.add(xml);
                    }
                }
                if (element != null) {
                    action.accept(element);
                }
            }
        }
    }

    private void add(XmlStream child) {
        if (child.name().equals("tag")) {
            tags.put(child.attribute("k", ""), child.attribute("v", "").strip().toLowerCase(Locale.ROOT));
        } else if (child.name().equals("nd")
                ? child.attribute("ref") != null
                : child.attribute("type", "").equals("way")) {
            parts.add(new Part(idOf(child, "ref"), child.attribute("role", "")));
        }
    }

    static long idOf(XmlStream xml, String attribute) {
        try {
            return Long.parseLong(xml.require(attribute));
        } catch (NumberFormatException e) {
            throw xml.error("this " + attribute + " is no whole number", "Export the map again.");
        }
    }

    String tag(String key) {
        return tags.getOrDefault(key, "");
    }

    /** A mere {@code building:part} has none of its own: it details a building whose outline is drawn too. */
    boolean hasWalls() {
        boolean isBelow = tag("location").matches("underground|underwater")
                || tag("parking").equals("underground")
                || tag("building:levels").equals("0")
                || tag("layer").matches("-0*[1-9].*") && !tag("location").matches("surface|overground");
        return !tag("building").isEmpty()
                && !WITHOUT_WALLS.contains(tag("building"))
                && !tag("wall").equals("no")
                && !isBelow;
    }
}
