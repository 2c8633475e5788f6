package org.venule.scenarios.run.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.venule.core.mobility.Traffic;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.results.JsonObject;

/** One mobility step of the replay: where the antennas are, and what the sample hears until the next step. */
final class ReplayStep {
    /** @param copies twice the sender of each, plus one if it was lost */
    record Heard(int receiver, int[] copies) {}

    private static final int MOST_NODES = 20_000;
    private static final int MOST_COPIES = 100_000;

    /** A node takes about as many bytes in the file as so many copies. */
    private static final int COPIES_A_NODE = 10;

    /** Five for each known object. */
    private static final int MOST_NUMBERS_IN_PICTURES = 30_000;

    private final long time;
    private final List<Station> stations;
    private final String[] names;
    private final List<Heard> heard = new ArrayList<>();
    private final Map<Integer, MapOverlays.Picture> pictures = new TreeMap<>();
    private int[] servingCells = {};
    private long[] unequipped = {};
    private int numbersInPictures;
    private int copies;

    ReplayStep(long time, List<Station> all, IntFunction<String> nameOf) {
        this.time = time;
        stations = all.subList(0, Math.min(all.size(), MOST_NODES));
        names = new String[stations.size()];
        for (int at = 0; at < names.length; at++) {
            names[at] = nameOf.apply(stations.get(at).unit());
        }
    }

    /** Takes the pictures of the sampled nodes in their order, until the scene is full. */
    ReplayStep with(MapOverlays overlays, Traffic traffic, Collection<Integer> sample) {
        int[] serving = overlays.servingCells();
        servingCells = Arrays.copyOf(serving, Math.min(serving.length, 2 * MOST_NODES));
        unequipped = overlays.unequipped(traffic);
        for (int address : sample) {
            MapOverlays.Picture picture =
                    numbersInPictures < MOST_NUMBERS_IN_PICTURES ? overlays.pictureOf(address, time) : null;
            if (picture != null) {
                pictures.put(address, picture);
                numbersInPictures += picture.fields().length + picture.objects().length;
            }
        }
        return this;
    }

    void add(Heard next) {
        if (next.copies.length > 0 && copies + next.copies.length <= MOST_COPIES) {
            heard.add(next);
            copies += next.copies.length;
        }
    }

    /** In copies. */
    int size() {
        return COPIES_A_NODE * stations.size() + copies + servingCells.length + unequipped.length + numbersInPictures;
    }

    void addNamesTo(Map<Integer, String> all) {
        for (int at = 0; at < names.length; at++) {
            all.put(stations.get(at).unit(), names[at]);
        }
    }

    JsonObject toJson() {
        JsonObject byReceiver = new JsonObject();
        heard.forEach(each -> byReceiver.with(Integer.toString(each.receiver), each.copies));
        JsonObject json = new JsonObject()
                .with("timeMs", time / Time.MILLISECOND)
                .with("nodes", MapJson.nodes(stations))
                .with("heard", byReceiver);
        if (servingCells.length > 0) {
            json.with("serving", servingCells);
        }
        if (!pictures.isEmpty() || unequipped.length > 0) {
            JsonObject byNode = new JsonObject();
            pictures.forEach((address, picture) -> byNode.with(address.toString(), picture.toJson()));
            json.with("pictures", byNode).with("unequipped", unequipped);
        }
        return json;
    }
}
