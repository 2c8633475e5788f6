package org.venule.models.vehicles;

import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.units.Decibels;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Links;

/** Shadowing by vehicles as multiple knife edges (Boban et al., IEEE JSAC 29(1), 2011; ITU-R P.526). */
public final class VehicleObstacleShadowing implements AnalogueModel {
    @Override
    public double maxGain() {
        return 1;
    }

    @Override
    public Attenuator prepare(Links links) {
        return (from, to, powerMw) -> {
            for (int link = from; link < to; link++) {
                TreeMap<Double, Double> edges = edges(links, link);
                double[] d = edges.keySet().stream().mapToDouble(value -> value).toArray();
                double[] h = edges.values().stream().mapToDouble(value -> value).toArray();
                for (int sample = 0; sample < Links.SAMPLES && d.length > 2; sample++) {
                    powerMw[Links.SAMPLES * link + sample] *= factor(d, h, links.wavelengthMeters(sample));
                }
            }
        };
    }

    private static TreeMap<Double, Double> edges(Links links, int link) {
        TreeMap<Double, Double> edges = new TreeMap<>();
        double east = links.x()[link] - links.senderX();
        double north = links.y()[link] - links.senderY();
        for (Body body : links.snapshot().bodies()) {
            double cos = FastMath.cos(body.headingRadians());
            double sin = FastMath.sin(body.headingRadians());
            double x = body.frontX() + body.velocityX() * links.secondsSinceSnapshot() - links.senderX();
            double y = body.frontY() + body.velocityY() * links.secondsSinceSnapshot() - links.senderY();
            double front = (x * cos + y * sin) / (east * cos + north * sin);
            double rear = (x * cos + y * sin - body.lengthMeters()) / (east * cos + north * sin);
            double left = (y * cos - x * sin + body.widthMeters() / 2) / (north * cos - east * sin);
            double right = (y * cos - x * sin - body.widthMeters() / 2) / (north * cos - east * sin);
            double entry = Math.max(Math.min(front, rear), Math.min(left, right));
            double exit = Math.min(Math.max(front, rear), Math.max(left, right));
            boolean own = body.unit() == links.sender().unit()
                    || body.unit() == links.receiver(link).unit();
            if (!own && entry > 0 && entry < 1 && entry <= exit) {
                edges.merge(entry * links.distanceMeters()[link], body.heightMeters(), Math::max);
            }
        }
        edges.put(0.0, links.senderZ());
        edges.put(links.distanceMeters()[link], links.z()[link]);
        return edges;
    }

    private static double factor(double[] d, double[] h, double wavelength) {
        double factor = 1;
        int before = -1;
        for (int at = 0; at < d.length - 1; ) {
            int next = at + 1;
            for (int edge = next; edge < d.length; edge++) {
                next = (h[edge] - h[at]) / (d[edge] - d[at]) > (h[next] - h[at]) / (d[next] - d[at]) ? edge : next;
            }
            int lesser = at + 1;
            for (int edge = lesser; edge < next; edge++) {
                lesser = above(d, h, at, edge, next) > above(d, h, at, lesser, next) ? edge : lesser;
            }
            factor *= lesser < next ? knifeEdge(d, h, at, lesser, next, wavelength) : 1;
            if (before >= 0) {
                factor *= knifeEdge(d, h, before, at, next, wavelength);
                factor *= (d[at] - d[before]) * d[next] / ((d[next] - d[before]) * d[at]);
            }
            before = at;
            at = next;
        }
        return factor;
    }

    private static double above(double[] d, double[] h, int from, int edge, int to) {
        return h[edge] - h[from] - (h[to] - h[from]) / (d[to] - d[from]) * (d[edge] - d[from]);
    }

    private static double knifeEdge(double[] d, double[] h, int from, int edge, int to, double wavelength) {
        double v = above(d, h, from, edge, to)
                * Math.sqrt(2 * (d[to] - d[from]) / (wavelength * (d[edge] - d[from]) * (d[to] - d[edge])));
        double root = Math.sqrt((v - 0.1) * (v - 0.1) + 1) + v - 0.1;
        return v <= -0.7 ? 1 : Decibels.toFactor(-6.9) / (root * root);
    }
}
