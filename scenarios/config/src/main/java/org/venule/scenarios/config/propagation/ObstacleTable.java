package org.venule.scenarios.config.propagation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.models.buildings.ObstacleType;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.scenarios.config.keys.Numbers;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.traffic.VeinsFrame;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.XmlElement;

/**
 * The {@code <obstacles>} element: which polygon types are buildings, and polygons of its own in Veins' frame. A type
 * must match exactly, as in Veins, unless its id ends in {@code *}.
 */
final class ObstacleTable {
    /** How the types begin that SUMO's OpenStreetMap import gives to buildings, such as {@code building.yes}. */
    private static final String KIND_OF_BUILDING = "building.";

    private final Setting setting;
    private final Map<String, ObstacleType> types = new LinkedHashMap<>();
    private final List<Outline> ownOutlines = new ArrayList<>();

    ObstacleTable(Setting setting) {
        this.setting = setting;
        XmlElement table = setting.xml();
        if (!table.is("obstacles")) {
            throw setting.refuse("this is " + setting + ", not <obstacles>", "Add a path such as \"//obstacles\".");
        }
        for (XmlElement child : table.children()) {
            if (child.is("type")) {
                types.put(
                        child.required("id"), new ObstacleType(loss(child, "db-per-cut"), loss(child, "db-per-meter")));
            } else if (child.is("poly")) {
                ownOutlines.add(outline(child));
            } else {
                throw new InputException(
                        child.where(), "<" + child.tag() + "> is no obstacle", "Write <type> or <poly>.");
            }
        }
        if (setting.isDefault()) {
            types.put(KIND_OF_BUILDING + '*', types.get("building"));
        }
    }

    /** An exact id wins, and then the longest that ends in a star. */
    private Optional<ObstacleType> find(String type) {
        return Optional.ofNullable(types.get(type))
                .or(() -> types.keySet().stream()
                        .filter(id -> id.endsWith("*") && type.startsWith(id.substring(0, id.length() - 1)))
                        .max(Comparator.comparingInt(String::length))
                        .map(types::get));
    }

    private static double loss(XmlElement type, String name) {
        return Setting.of(Entry.ofAttribute(name, type, name)).in("", 0, Double.POSITIVE_INFINITY);
    }

    private Outline outline(XmlElement poly) {
        Entry shape = Entry.ofAttribute("shape", poly, "shape");
        double[] coordinates = Numbers.parse(shape.value().replace(',', ' '), shape);
        if (coordinates.length
                != 2 * shape.value().chars().filter(c -> c == ',').count()) {
            throw shape.refuse("these are not pairs of coordinates", "Write x,y x,y x,y.");
        } else if (!poly.required("type").startsWith(Outline.HOLE_PREFIX)
                && find(poly.required("type")).isEmpty()) {
            throw new InputException(
                    poly.where(), "there is no type " + poly.required("type"), "Put its <type> first.");
        }
        return new Outline(poly.required("id"), poly.required("type"), coordinates);
    }

    /** Lets each wall take 1,000 dB, so that {@link #shadowing} tells which links are in sight. */
    ObstacleTable madeOpaque() {
        types.replaceAll((id, losses) -> new ObstacleType(1000, 0));
        return this;
    }

    SimpleObstacleShadowing shadowing(Mobility mobility, double marginMeters, Warnings warnings) {
        VeinsFrame frame = new VeinsFrame(mobility.bounds(), marginMeters);
        List<Outline> outlines = new ArrayList<>(mobility.outlines());
        for (Outline own : ownOutlines) {
            double[] corners = own.coordinates().clone();
            for (int at = 0; at < corners.length; at += 2) {
                corners[at] = frame.sumoX(corners[at]);
                corners[at + 1] = frame.sumoY(corners[at + 1]);
            }
            outlines.add(new Outline(own.id(), own.type(), corners));
        }
        String where = setting.isDefault() ? "buildings" : setting.where();
        Map<String, ObstacleType> matched = new HashMap<>(types);
        Map<String, Integer> counts = new TreeMap<>();
        outlines.forEach(outline -> counts.merge(outline.type(), 1, Integer::sum));
        counts.keySet().forEach(type -> find(type).ifPresent(losses -> matched.put(type, losses)));
        counts.keySet().removeIf(type -> matched.containsKey(type) || !type.startsWith(KIND_OF_BUILDING));
        if (!counts.isEmpty()) {
            warnings.add(
                    where,
                    "the obstacle table leaves out "
                            + counts.values().stream().mapToInt(count -> count).sum() + " polygons of types such as "
                            + Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                                    .getKey()
                            + ". To let them cast shadows, add a <type> with id=\"building.*\".");
        }
        return new SimpleObstacleShadowing(outlines, matched, warning -> warnings.add(where, warning));
    }
}
