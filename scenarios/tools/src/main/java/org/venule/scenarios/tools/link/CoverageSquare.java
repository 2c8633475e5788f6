package org.venule.scenarios.tools.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.venule.core.mobility.Outline;
import org.venule.scenarios.run.replay.MapJson;
import org.venule.scenarios.run.results.JsonObject;

/** The places of a map of coverage around a centre, row by row from the south-west. */
record CoverageSquare(double x, double y, double radiusMeters) {
    /** Even, so that no place is the centre, where the sender is. */
    private static final int PLACES_A_SIDE = 300;

    static final int PLACES = PLACES_A_SIDE * PLACES_A_SIDE;

    /** Stands for all that is weaker, since JSON has no infinity. */
    static final double LEAST_DBM = -999;

    double xOf(int place) {
        return x + offset(place % PLACES_A_SIDE);
    }

    double yOf(int place) {
        return y + offset(place / PLACES_A_SIDE);
    }

    private double offset(int index) {
        return radiusMeters * ((2.0 * index + 1) / PLACES_A_SIDE - 1);
    }

    /** The members that all such maps have, with those of the buildings that may stand in the square. */
    JsonObject toJson(Stream<Outline> buildings, double[] dbm) {
        Envelope square = new Envelope(x, x, y, y);
        square.expandBy(radiusMeters);
        List<Outline> near =
                buildings.filter(each -> Obstacles.mayMeet(each, square)).toList();
        DoubleStream powers = Arrays.stream(dbm).map(each -> Math.round(10 * Math.max(LEAST_DBM, each)) / 10.0);
        return MapJson.withPolygons(new JsonObject(), near)
                .with("x", x)
                .with("y", y)
                .with("radius", radiusMeters)
                .with("dbm", powers.boxed().toList());
    }
}
