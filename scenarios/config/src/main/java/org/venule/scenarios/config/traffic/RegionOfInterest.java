package org.venule.scenarios.config.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venule.core.mobility.Bounds;
import org.venule.scenarios.config.keys.Numbers;
import org.venule.scenarios.language.ini.Setting;

/** Reads {@code roiRects} and {@code roiRoads}. */
public final class RegionOfInterest {
    private static final String NUMBER = "([-+]?[\\d.]++(?:[eE][-+]?\\d++)?)";

    private RegionOfInterest() {}

    public static Set<String> roads(Setting roads) {
        return Set.copyOf(words(roads));
    }

    public static List<Bounds> rectangles(Setting rectangles) {
        List<Bounds> parsed = new ArrayList<>();
        for (String word : words(rectangles)) {
            Matcher corners = Pattern.compile(NUMBER + "," + NUMBER + "-" + NUMBER + "," + NUMBER)
                    .matcher(word);
            if (!corners.matches()) {
                throw rectangles.refuse("'" + word + "' is no rectangle", "Write each as left,bottom-right,top.");
            }
            double[] at = Numbers.parse(corners.replaceFirst("$1 $2 $3 $4"), rectangles.entry());
            if (at[0] > at[2] || at[1] > at[3]) {
                throw rectangles.refuse(
                        "'" + word + "' is empty", "Give the lower left corner first, in SUMO's frame.");
            }
            parsed.add(new Bounds(at[0], at[1], at[2], at[3]));
        }
        return List.copyOf(parsed);
    }

    private static List<String> words(Setting setting) {
        return setting.text().isBlank()
                ? List.of()
                : List.of(setting.text().strip().split("\\s+"));
    }
}
