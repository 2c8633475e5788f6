package org.venule.scenarios.tools.starter;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.venule.core.mobility.Outline;
import org.venule.mobility.network.Georeference;
import org.venule.mobility.xml.XmlStream;
import org.venule.models.geometry.NestedAreas;

/**
 * Converts the buildings of an OpenStreetMap file to SUMO's polygons, with their courtyards as {@link Outline holes}.
 * The file is read three times, for relations, ways and nodes, so only what buildings need is kept.
 */
final class OsmBuildings {
    private record Piece(String id, Polygon area) {}

    private final Map<Long, OsmElement> relations = new TreeMap<>();
    private final Map<Long, OsmElement> ways = new TreeMap<>();
    private final Map<Long, Coordinate> places = new HashMap<>();
    private final List<Piece> pieces = new ArrayList<>();
    private int incomplete;

    OsmBuildings(Path map, Georeference projection) {
        OsmElement.forEach(map, "relation", relation -> {
            if (relation.tag("type").equals("multipolygon") && (relation.hasWalls() || isTaggedOnItsWays(relation))) {
                relations.put(relation.id(), relation);
            }
        });
        Set<Long> members = partsOf(relations);
        OsmElement.forEach(map, "way", way -> {
            if (way.hasWalls() || members.contains(way.id())) {
                // The Overpass server may repeat a way without its tags.
                ways.merge(way.id(), way, (first, second) -> first.tags().isEmpty() ? second : first);
            }
        });
        readPlaces(map, partsOf(ways), projection);
        Set<Long> used = new HashSet<>();
        relations.values().forEach(relation -> addRelation(relation, used));
        for (OsmElement way : ways.values()) {
            if (way.hasWalls() && !used.contains(way.id())) {
                add(Long.toString(way.id()), List.of(new OsmElement.Part(way.id(), "outer")));
            }
        }
    }

    /** As in old maps. */
    private static boolean isTaggedOnItsWays(OsmElement relation) {
        return Set.of("type", "created_by", "source")
                .containsAll(relation.tags().keySet());
    }

    private static Set<Long> partsOf(Map<Long, OsmElement> elements) {
        return elements.values().stream()
                .flatMap(element -> element.parts().stream())
                .map(OsmElement.Part::id)
                .collect(Collectors.toSet());
    }

    private void readPlaces(Path map, Set<Long> wanted, Georeference projection) {
        try (XmlStream xml = XmlStream.open(map)) {
            while (xml.next()) {
                if (xml.name().equals("node")
                        && xml.attribute("lon") != null
                        && wanted.contains(OsmElement.idOf(xml, "id"))) {
                    places.put(OsmElement.idOf(xml, "id"), placeOf(xml, projection));
                }
            }
        }
    }

    private static Coordinate placeOf(XmlStream node, Georeference projection) {
        try {
            Georeference.Point place = projection.toMap(node.number("lon"), node.number("lat"));
            return new Coordinate(place.x(), place.y());
        } catch (IllegalArgumentException e) {
            throw node.error("this node cannot be converted: " + e.getMessage(), "Correct its lat and lon.");
        }
    }

    /** @param used takes the ways that are no buildings by themselves. One that fills a yard is */
    private void addRelation(OsmElement relation, Set<Long> used) {
        List<OsmElement> outer = waysOf(relation, false);
        if (relation.hasWalls() || outer.stream().anyMatch(OsmElement::hasWalls)) {
            add("r" + relation.id(), relation.parts().stream().distinct().toList());
            outer.forEach(way -> used.add(way.id()));
            for (OsmElement inner : waysOf(relation, true)) {
                if (!relation.hasWalls()
                        && outer.stream().anyMatch(way -> way.tags().equals(inner.tags()))) {
                    used.add(inner.id());
                }
            }
        }
    }

    private List<OsmElement> waysOf(OsmElement relation, boolean inner) {
        return relation.parts().stream()
                .filter(part -> part.role().equals("inner") == inner)
                .flatMap(part -> Stream.ofNullable(ways.get(part.id())))
                .toList();
    }

    private void add(String id, List<OsmElement.Part> members) {
        Multipolygon building = new Multipolygon();
        members.forEach(
                member -> building.add(pointsOf(member.id()), member.role().equals("inner")));
        List<Polygon> areas = building.assemble();
        for (int number = 0; number < areas.size(); number++) {
            pieces.add(new Piece(number == 0 ? id : id + '#' + number, areas.get(number)));
        }
        incomplete += building.isWhole() ? 0 : 1;
    }

    private Coordinate[] pointsOf(long wayId) {
        OsmElement way = ways.get(wayId);
        return way == null || !way.parts().stream().allMatch(node -> places.containsKey(node.id()))
                ? new Coordinate[0]
                : way.parts().stream().map(node -> places.get(node.id())).toArray(Coordinate[]::new);
    }

    /** How many buildings have a ring that does not close, as at the edge of an extract. */
    int incomplete() {
        return incomplete;
    }

    /** Leaves out what lies within another building, as it would count twice. */
    void write(Path file) throws IOException {
        BitSet nested = NestedAreas.find(
                pieces.stream().map(piece -> piece.area.getEnvelopeInternal()).toList(),
                number -> pieces.get(number).area);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<additional>\n");
            for (int number = nested.nextClearBit(0);
                    number < pieces.size();
                    number = nested.nextClearBit(number + 1)) {
                Piece piece = pieces.get(number);
                out.write(
                        poly(piece.id, "building", "color=\"0.8,0.8,0.8\" layer=\"-1\"", piece.area.getExteriorRing()));
                for (int hole = 0; hole < piece.area.getNumInteriorRing(); hole++) {
                    out.write(poly(
                            piece.id + "#hole" + hole,
                            Outline.HOLE_PREFIX + piece.id,
                            "color=\"white\" layer=\"-0.5\"",
                            piece.area.getInteriorRingN(hole)));
                }
            }
            out.write("</additional>\n");
        }
    }

    private static String poly(String id, String type, String looks, LinearRing ring) {
        String shape = Stream.of(ring.getCoordinates())
                .map(corner -> corner.x + "," + corner.y)
                .collect(Collectors.joining(" "));
        return "    <poly id=\"%s\" type=\"%s\" fill=\"1\" %s shape=\"%s\"/>\n".formatted(id, type, looks, shape);
    }
}
