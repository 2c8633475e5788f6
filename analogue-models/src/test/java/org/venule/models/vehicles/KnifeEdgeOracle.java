package org.venule.models.vehicles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.venule.core.units.Decibels;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Links;

/** Vehicle shadowing by the book: JTS tests every body, and the loss is summed in decibels. */
final class KnifeEdgeOracle {
    private record Edge(double distance, double height) {}

    private final Links links;
    private final Map<Body, Coordinate[]> outlines = new LinkedHashMap<>();

    KnifeEdgeOracle(Links links) {
        this.links = links;
        links.snapshot().bodies().forEach(body -> outlines.put(body, outline(body, links.secondsSinceSnapshot())));
    }

    /** The loss of each sample of a link. */
    double[] lossesDb(int link) {
        List<Edge> edges = edges(link);
        return IntStream.range(0, Links.SAMPLES)
                .mapToDouble(sample -> edges.size() <= 2 ? 0 : lossDb(edges, links.wavelengthMeters(sample)))
                .toArray();
    }

    private static Coordinate[] outline(Body body, double seconds) {
        AffineTransformation place = AffineTransformation.rotationInstance(body.headingRadians())
                .translate(body.frontX() + body.velocityX() * seconds, body.frontY() + body.velocityY() * seconds);
        double side = body.widthMeters() / 2;
        double rear = -body.lengthMeters();
        return Stream.of(new double[][] {{0, side}, {rear, side}, {rear, -side}, {0, -side}, {0, side}})
                .map(corner -> place.transform(new Coordinate(corner[0], corner[1]), new Coordinate()))
                .toArray(Coordinate[]::new);
    }

    private List<Edge> edges(int link) {
        LineSegment line = new LineSegment(links.senderX(), links.senderY(), links.x()[link], links.y()[link]);
        double length = links.distanceMeters()[link];
        Map<Double, Double> heights = new TreeMap<>(Map.of(0.0, links.senderZ()));
        heights.put(length, links.z()[link]);
        outlines.forEach((body, ring) -> {
            boolean own = body.unit() == links.sender().unit()
                    || body.unit() == links.receiver(link).unit();
            double entry = entry(line, ring);
            if (!own && entry > 0 && entry < 1 && !PointLocation.isInRing(line.p0, ring)) {
                heights.merge(entry * length, body.heightMeters(), Math::max);
            }
        });
        return heights.entrySet().stream()
                .map(edge -> new Edge(edge.getKey(), edge.getValue()))
                .toList();
    }

    private static double entry(LineSegment line, Coordinate[] ring) {
        LineIntersector intersector = new RobustLineIntersector();
        double entry = 1;
        for (int side = 1; side < ring.length; side++) {
            intersector.computeIntersection(line.p0, line.p1, ring[side - 1], ring[side]);
            for (int point = 0; point < intersector.getIntersectionNum(); point++) {
                entry = Math.min(entry, line.projectionFactor(intersector.getIntersection(point)));
            }
        }
        return entry;
    }

    private static double lossDb(List<Edge> edges, double wavelength) {
        List<Edge> hull = new ArrayList<>(List.of(edges.get(0)));
        double lossDb = 0;
        for (int at = 0; at < edges.size() - 1; ) {
            Edge from = edges.get(at);
            Edge to = first(edges.subList(at + 1, edges.size()), edge -> slope(from, edge));
            List<Edge> between = edges.subList(at + 1, edges.indexOf(to));
            if (!between.isEmpty()) {
                lossDb += edgeDb(from, first(between, edge -> above(from, edge, to)), to, wavelength);
            }
            hull.add(to);
            at = edges.indexOf(to);
        }
        double[] spans = new double[hull.size() - 1];
        Arrays.setAll(
                spans, span -> hull.get(span + 1).distance() - hull.get(span).distance());
        double ratio = Arrays.stream(spans).sum() / spans[spans.length - 1];
        for (int span = 1; span < spans.length; span++) {
            lossDb += edgeDb(hull.get(span - 1), hull.get(span), hull.get(span + 1), wavelength);
            ratio *= spans[span] / (spans[span - 1] + spans[span]);
        }
        return lossDb - Decibels.ofFactor(ratio);
    }

    /** The nearest of the edges with the greatest score. */
    private static Edge first(List<Edge> edges, ToDoubleFunction<Edge> score) {
        return edges.stream()
                .reduce((best, edge) -> score.applyAsDouble(edge) > score.applyAsDouble(best) ? edge : best)
                .orElseThrow();
    }

    private static double slope(Edge from, Edge to) {
        return (to.height() - from.height()) / (to.distance() - from.distance());
    }

    private static double above(Edge from, Edge edge, Edge to) {
        return edge.height() - from.height() - slope(from, to) * (edge.distance() - from.distance());
    }

    private static double edgeDb(Edge from, Edge edge, Edge to, double wavelength) {
        double d1 = edge.distance() - from.distance();
        double d2 = to.distance() - edge.distance();
        double v = above(from, edge, to) * Math.sqrt(2 * (d1 + d2) / (wavelength * d1 * d2));
        return v <= -0.7 ? 0 : 6.9 + 20 * StrictMath.log10(Math.sqrt((v - 0.1) * (v - 0.1) + 1) + v - 0.1);
    }
}
