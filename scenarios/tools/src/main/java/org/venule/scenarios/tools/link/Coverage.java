package org.venule.scenarios.tools.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.venule.core.mobility.Outline;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.results.JsonObject;

/** The power that an isotropic antenna would receive in each cell of a square around a sender. */
record Coverage(ScenarioState state, ScenarioState.Endpoint sender, double radiusMeters, double heightMeters) {
    /** The unit id of a sender that is no node. Those of the cells lie below it. */
    static final int NO_NODE = Integer.MAX_VALUE;

    /** The members that the page's script reads. */
    JsonObject toJson() {
        Link.Position centre = state.placeOf(sender.station());
        Stream<String> models =
                state.models().stream().map(model -> model.getClass().getSimpleName());
        CoverageSquare square = new CoverageSquare(centre.x(), centre.y(), radiusMeters);
        Stream<Outline> buildings = state.models().stream()
                .flatMap(model ->
                        model instanceof SimpleObstacleShadowing walls ? walls.outlines().stream() : Stream.empty());
        return square.toJson(buildings, powersDbm(centre, square))
                .with("sender", sender.station().unit() == NO_NODE ? "a point" : sender.label())
                .with("seconds", Time.format(state.time()))
                .with("height", heightMeters)
                .with("powerMw", sender.radio(null).txPowerMw())
                .with(
                        "minPowerDbm",
                        Math.max(
                                CoverageSquare.LEAST_DBM,
                                Decibels.ofFactor(sender.radio(null).minPowerMw())))
                .with("models", models.collect(Collectors.joining(", ")));
    }

    private double[] powersDbm(Link.Position centre, CoverageSquare square) {
        List<Station> cells = IntStream.range(0, CoverageSquare.PLACES)
                .mapToObj(cell -> standingAt(NO_NODE - 1 - cell, square.xOf(cell), square.yOf(cell), heightMeters))
                .toList();
        double sentDbm = Decibels.ofFactor(sender.radio(null).txPowerMw());
        double[] dbm = cells.stream()
                .mapToDouble(cell -> ScenarioState.distance(centre, state.placeOf(cell)) > state.rangeMeters()
                        ? Double.NEGATIVE_INFINITY
                        : sentDbm + state.antennaDb(sender.station(), cell))
                .toArray();
        for (AnalogueModel model : state.models()) {
            double[] gains = state.gainsDb(
                    model, sender.station(), cells, state.snapshot().bodies());
            Arrays.setAll(dbm, cell -> dbm[cell] + gains[cell]);
        }
        return dbm;
    }

    static Station standingAt(int unit, double x, double y, double z) {
        return new Station(unit, x, y, z, 0, 0, 0, Antenna.ISOTROPIC, 0);
    }
}
