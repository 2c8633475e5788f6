package org.venule.scenarios.tools.starter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Joins ways to rings, and rings to an area. See <a href="https://wiki.openstreetmap.org/wiki/Relation:multipolygon">the
 * relation</a>. A ring within the area is a hole whatever its role, and an inner ring is never anything else.
 */
final class Multipolygon {
    private record Ring(Geometry inside, boolean isInner) {}

    private final GeometryFactory geometry = new GeometryFactory();
    private final List<Ring> rings = new ArrayList<>();
    private final Polygonizer openInner = new Polygonizer();
    private final Polygonizer openOuter = new Polygonizer();
    private boolean isWhole = true;

    /** A way without points is one that the map lacks, wholly or in part. */
    void add(Coordinate[] way, boolean isInner) {
        if (way.length < 2) {
            isWhole = false;
        } else if (way[0].equals2D(way[way.length - 1])) {
            addRing(way, isInner);
        } else {
            (isInner ? openInner : openOuter).add(geometry.createLineString(way));
        }
    }

    private void addRing(Coordinate[] ring, boolean isInner) {
        if (ring.length > 3) {
            rings.add(new Ring(GeometryFixer.fix(geometry.createPolygon(ring)), isInner));
        }
    }

    /** The pieces of the area, from the rings that close. Call it once, after all ways. */
    List<Polygon> assemble() {
        closeRings(openOuter, false);
        closeRings(openInner, true);
        // From the largest down, so that an island comes after its yard.
        rings.sort(Comparator.comparingDouble(ring -> -ring.inside.getArea()));
        Geometry area = geometry.createPolygon();
        for (Ring ring : rings) {
            boolean isHole = ring.isInner || area.covers(ring.inside) && !ring.inside.covers(area);
            area = OverlayNGRobust.overlay(area, ring.inside, isHole ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
        }
        return polygonsOf(area);
    }

    private void closeRings(Polygonizer ways, boolean isInner) {
        polygonsOf(ways.getGeometry())
                .forEach(face -> addRing(face.getExteriorRing().getCoordinates(), isInner));
        isWhole &= ways.getDangles().isEmpty()
                && ways.getCutEdges().isEmpty()
                && ways.getInvalidRingLines().isEmpty();
    }

    private static List<Polygon> polygonsOf(Geometry all) {
        return IntStream.range(0, all.getNumGeometries())
                .mapToObj(all::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    /** Whether {@link #assemble} could close all rings. */
    boolean isWhole() {
        return isWhole;
    }
}
