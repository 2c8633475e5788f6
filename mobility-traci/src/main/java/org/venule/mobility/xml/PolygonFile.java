package org.venule.mobility.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import org.venule.core.mobility.Outline;
import org.venule.mobility.limits.TrafficLimits;

/**
 * Reads the polygons of SUMO's additional files, for traffic that does not come from a live SUMO. See
 * <a href="https://sumo.dlr.de/docs/Simulation/Shapes.html">shapes</a>.
 */
public final class PolygonFile {
    private static final Set<String> TRUE = Set.of("1", "true", "yes", "on", "x", "t");

    private PolygonFile() {}

    /** The polygons of all the files in order of their ids, as SUMO lists them. Other elements are passed over. */
    public static List<Outline> read(List<Path> files) {
        return read(files, TrafficLimits.STANDARD);
    }

    static List<Outline> read(List<Path> files, TrafficLimits limits) {
        List<Outline> outlines = new ArrayList<>();
        long corners = 0;
        for (Path file : files) {
            try (XmlStream xml = XmlStream.open(file)) {
                while (xml.next()) {
                    if (xml.name().equals("poly")) {
                        Outline outline = outline(xml);
                        outlines.add(outline);
                        corners += outline.coordinates().length / 2;
                        limits.checkOutlines(xml::where, outlines.size(), corners);
                    }
                }
            }
        }
        outlines.sort(Comparator.comparing(Outline::id));
        return List.copyOf(outlines);
    }

    private static Outline outline(XmlStream xml) {
        String id = xml.require("id");
        if (TRUE.contains(xml.attribute("geo", "0").strip().toLowerCase(Locale.ROOT))) {
            throw xml.error(
                    "the polygon \"" + id + "\" is in geographic coordinates (geo=\"" + xml.require("geo") + "\")",
                    "Convert the file to metres with polyconvert --net-file NET, or let SUMO itself run the scenario.");
        }
        StringTokenizer corners = new StringTokenizer(xml.require("shape"));
        double[] coordinates = new double[2 * corners.countTokens()];
        String what = "a coordinate of the polygon \"" + id + "\"";
        for (int i = 0; i < coordinates.length; i += 2) {
            String[] parts = corners.nextToken().split(",", 4);
            if (parts.length < 2 || parts.length > 3) {
                throw xml.error(
                        "corner " + (i / 2 + 1) + " of the polygon \"" + id + "\" is neither x,y nor x,y,z",
                        "Write the shape as in shape=\"0,0 10.5,0 10.5,8\".");
            }
            coordinates[i] = xml.parseNumber(what, parts[0]);
            coordinates[i + 1] = xml.parseNumber(what, parts[1]);
        }
        return new Outline(id, xml.attribute("type", ""), coordinates);
    }
}
