package org.venule.scenarios.config.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ned.NedModule;

/** Which roadside units exist where no NED file says so, inferred from the keys. */
final class InferredRoadside {
    static final String NAME = "rsu";

    private static final int MOST = NedModule.MAX_VECTOR_SIZE;

    private InferredRoadside() {}

    static List<Integer> indexes(KeyValues network, KeyValues roadside, Warnings warnings) {
        Optional<Setting> count = network.find("rsuCount");
        if (count.isPresent()) {
            return IntStream.range(0, count.get().integer(0, MOST)).boxed().toList();
        }
        Configuration configuration = network.configuration();
        List<Entry> naming = new ArrayList<>(configuration.entries());
        naming.removeIf(entry -> !entry.key().matches("(.*[.*])?rsu[\\[*].*"));
        int highest = naming.isEmpty() ? -1 : 0;
        for (Entry entry : naming) {
            highest = Math.max(highest, configuration.highestNamedIndex(entry));
            if (highest >= MOST) {
                throw entry.refuse("this makes more than " + MOST + " roadside units", "Set *.rsuCount.");
            }
        }
        List<Integer> indexes = new ArrayList<>();
        for (int index = 0; index <= highest; index++) {
            if (roadside.find("mobility.x", index).isPresent()
                    || roadside.find("mobility.y", index).isPresent()) {
                indexes.add(index);
            }
        }
        if (!naming.isEmpty()) {
            Entry placing = naming.stream()
                    .filter(entry -> entry.name().equals("x"))
                    .findFirst()
                    .orElse(naming.get(0));
            warnings.add(placing.where(), describe(roadside, indexes));
        }
        return indexes;
    }

    private static String describe(KeyValues roadside, List<Integer> indexes) {
        int count = indexes.size();
        if (count == 0) {
            return "no rsu[i] has a position, so there is no roadside unit. Set mobility.x and mobility.y to get one.";
        }
        String first = roadside.nodeName(indexes.get(0));
        String last = roadside.nodeName(indexes.get(count - 1));
        return "the positions in the keys make "
                + (count == 1 ? "1 roadside unit, " + first : count + " roadside units, from " + first + " to " + last)
                + ". If your NED file has another number, set *.rsuCount.";
    }
}
