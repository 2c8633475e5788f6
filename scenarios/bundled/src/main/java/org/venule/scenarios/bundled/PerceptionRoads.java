package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.venule.core.mobility.Outline;

/** A square of 600 m with houses along its blocks. About 190 cars drive straight through it, and 60 persons walk. */
record PerceptionRoads() implements Roads {
    private static final int SIDE = 6;
    private static final int BLOCK_METERS = 120;
    private static final int CARS_AN_AVENUE = 8;
    private static final int PERSONS = 60;
    private static final StreetGrid GRID = new StreetGrid(
            SIDE,
            IntStream.range(0, SIDE * SIDE)
                    .mapToDouble(at -> at % SIDE * BLOCK_METERS)
                    .toArray(),
            IntStream.range(0, SIDE * SIDE)
                    .mapToDouble(at -> at / SIDE * BLOCK_METERS)
                    .toArray());

    @Override
    public String name() {
        return "perception";
    }

    @Override
    public List<String> nodes() {
        return GRID.nodes(at -> "");
    }

    @Override
    public List<String> edges() {
        return GRID.edges((from, to) -> "speed='13.89' sidewalkWidth='2'");
    }

    @Override
    public List<String> routes() {
        Random random = new Random(7);
        List<List<String>> avenues = avenues();
        List<String> lines = new ArrayList<>(List.of(CAR));
        for (List<String> avenue : avenues) {
            // Each street has two places, at which a car is far enough from the crossing to stop before it.
            List<Integer> places = new ArrayList<>(
                    IntStream.range(0, 2 * avenue.size()).boxed().toList());
            for (int car = 0; car < CARS_AN_AVENUE; car++) {
                int place = places.remove(random.nextInt(places.size()));
                lines.add("<vehicle id='v" + lines.size() + "' type='car' depart='0' departSpeed='max' departPos='"
                        + (5 + 40 * (place % 2) + random.nextInt(25)) + "'>" + route(avenue, place / 2) + "</vehicle>");
            }
        }
        for (int person = 0; person < PERSONS; person++) {
            List<String> avenue = avenues.get(random.nextInt(avenues.size()));
            lines.add("<person id='p" + person + "' depart='0' departPos='" + random.nextInt(100) + "'><walk edges='"
                    + streetsFrom(avenue, random.nextInt(avenue.size() - 1)) + "'/></person>");
        }
        for (List<String> avenue : avenues) {
            lines.add("<flow id='f" + lines.size() + "' type='car' begin='3' end='3600' period='10' departSpeed='max'>"
                    + route(avenue, 0) + "</flow>");
        }
        return lines;
    }

    @Override
    public List<Outline> buildings() {
        return Houses.build(GRID, Variant.BUNDLED, new Random(8));
    }

    private static String route(List<String> avenue, int first) {
        return "<route edges='" + streetsFrom(avenue, first) + "'/>";
    }

    private static String streetsFrom(List<String> avenue, int first) {
        return String.join(" ", avenue.subList(first, avenue.size()));
    }

    /** The streets of each row and each column, in both directions. */
    private static List<List<String>> avenues() {
        List<List<String>> avenues = new ArrayList<>();
        for (int line = 0; line < SIDE; line++) {
            avenues.add(avenue(line * SIDE, 1));
            avenues.add(avenue(line * SIDE + SIDE - 1, -1));
            avenues.add(avenue(line, SIDE));
            avenues.add(avenue(line + SIDE * (SIDE - 1), -SIDE));
        }
        return avenues;
    }

    private static List<String> avenue(int start, int stride) {
        return IntStream.range(0, SIDE - 1)
                .mapToObj(street -> GRID.streetId(start + street * stride, start + (street + 1) * stride))
                .toList();
    }
}
