package org.venule.phy.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.ShortCut;
import org.venule.phy.propagation.Snapshot;

/**
 * Several lists of analogue models, of which the receiver's applies to each link, as in Veins. Each list sees only the
 * links to its own receivers, so they get what they would if all radios had that list.
 */
public final class ModelsByReceiver implements AnalogueModel, ShortCut {
    /** By list: the places of its links among the survivors of a window, and what stands on them. */
    private record ObstaclesByList(int[][] links, @Nullable Obstacles[] obstacles) implements Obstacles {
        @Override
        public long bytes() {
            return Arrays.stream(links)
                            .mapToLong(each -> (long) Integer.BYTES * each.length)
                            .sum()
                    + Arrays.stream(obstacles)
                            .filter(Objects::nonNull)
                            .mapToLong(Obstacles::bytes)
                            .sum();
        }
    }

    private final List<ShortCut> shortCuts;
    private final List<List<AnalogueModel>> lists;
    private final Map<Integer, Integer> listsByUnit = new ConcurrentHashMap<>();

    public ModelsByReceiver(List<List<AnalogueModel>> lists) {
        this.lists = lists.stream().map(List::copyOf).toList();
        shortCuts = lists.stream().map(ShortCut::of).toList();
    }

    /** Gives a node's radios another list than the first, before any snapshot has them. */
    public void assign(int unit, int list) {
        if (list != 0) {
            listsByUnit.put(unit, list);
        }
    }

    /** Those of a medium's models that apply to the copies for a node. */
    public static List<AnalogueModel> of(List<AnalogueModel> models, int unit) {
        return models.size() == 1 && models.get(0) instanceof ModelsByReceiver all
                ? all.lists.get(all.listsByUnit.getOrDefault(unit, 0))
                : models;
    }

    @Override
    public void bound(MovingLinks links) {
        for (int list = 0; list < lists.size(); list++) {
            int[] chosen = linksOf(list, links.middle());
            if (chosen.length > 0) {
                MovingLinks part = links.select(chosen, lists.get(list));
                shortCuts.get(list).bound(part);
                Emission.takeBack(links.middle(), part.middle(), chosen);
            }
        }
    }

    @Override
    public boolean boundsWindows() {
        return shortCuts.stream().anyMatch(ShortCut::boundsWindows);
    }

    @Override
    public boolean hasObstacles() {
        return shortCuts.stream().anyMatch(ShortCut::hasObstacles);
    }

    @Override
    public boolean isReciprocal() {
        return false;
    }

    @Override
    public Obstacles findObstacles(MovingLinks window, SharedLists shared) {
        Links links = window.middle();
        int[][] chosen = new int[lists.size()][];
        @Nullable Obstacles[] obstacles = new Obstacles[lists.size()];
        for (int list = 0; list < lists.size(); list++) {
            chosen[list] = linksOf(list, links);
            MovingLinks part = window.select(chosen[list], lists.get(list));
            obstacles[list] = shortCuts.get(list).findObstacles(part, SharedLists.of(shared.memory()));
            Emission.takeBack(links, part.middle(), chosen[list]);
        }
        int[] places = new int[links.size()];
        for (int link = 0, survivors = 0; link < links.size(); link++) {
            places[link] = links.headroom()[link] < 1 ? -1 : survivors++;
        }
        Arrays.setAll(
                chosen,
                list -> Arrays.stream(chosen[list])
                        .map(link -> places[link])
                        .filter(place -> place >= 0)
                        .toArray());
        return new ObstaclesByList(chosen, obstacles);
    }

    @Override
    public void shade(Links frame, @Nullable Obstacles known) {
        ObstaclesByList byList = (ObstaclesByList) known;
        for (int list = 0; list < lists.size(); list++) {
            int[] chosen = byList == null ? linksOf(list, frame) : byList.links[list];
            if (chosen.length > 0) {
                Links part = Emission.select(frame, chosen, lists.get(list));
                shortCuts.get(list).shade(part, byList == null ? null : byList.obstacles[list]);
                Emission.takeBack(frame, part, chosen);
            }
        }
    }

    @Override
    public Attenuator prepare(Links links) {
        List<Attenuator> parts = new ArrayList<>();
        for (int list = 0; list < lists.size(); list++) {
            int[] chosen = linksOf(list, links);
            if (chosen.length > 0) {
                Links part = Emission.select(links, chosen, lists.get(list));
                parts.add(new Part(
                        chosen,
                        lists.get(list).stream()
                                .map(model -> model.prepare(part))
                                .toList(),
                        new double[Links.SAMPLES * chosen.length]));
            }
        }
        return (from, to, powerMw) -> parts.forEach(part -> part.attenuate(from, to, powerMw));
    }

    private int[] linksOf(int list, Links links) {
        int[] byStation = links.snapshot().index(ListsByStation.class, this::listsOf).lists;
        int[] chosen = new int[links.size()];
        int count = 0;
        for (int link = 0; link < links.size(); link++) {
            if (byStation[links.stations()[link]] == list) {
                chosen[count++] = link;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    private ListsByStation listsOf(Snapshot snapshot) {
        return new ListsByStation(snapshot.stations().stream()
                .mapToInt(station -> listsByUnit.getOrDefault(station.unit(), 0))
                .toArray());
    }

    private record ListsByStation(int[] lists) {}

    /** The links of one list. Ranges that do not overlap use different entries of {@code ownPowerMw}. */
    private record Part(int[] links, List<Attenuator> attenuators, double[] ownPowerMw) implements Attenuator {
        @Override
        public void attenuate(int from, int to, double[] powerMw) {
            int first = firstFrom(from);
            int end = firstFrom(to);
            for (int i = first; i < end; i++) {
                System.arraycopy(powerMw, Links.SAMPLES * links[i], ownPowerMw, Links.SAMPLES * i, Links.SAMPLES);
            }
            for (int i = 0; i < attenuators.size() && first < end; i++) {
                attenuators.get(i).attenuate(first, end, ownPowerMw);
            }
            for (int i = first; i < end; i++) {
                System.arraycopy(ownPowerMw, Links.SAMPLES * i, powerMw, Links.SAMPLES * links[i], Links.SAMPLES);
            }
        }

        private int firstFrom(int link) {
            int found = Arrays.binarySearch(links, link);
            return found < 0 ? -found - 1 : found;
        }
    }
}
