package org.venule.scenarios.tools.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.mobility.Outline;
import org.venule.core.units.Decibels;
import org.venule.mobility.network.Georeference;
import org.venule.mobility.network.PolygonFile;
import org.venule.models.buildings.ObstacleType;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.LinksBuilder;

/** Squares around (100, 100), and a link from south to north through them. A wall costs 9 dB, and a metre 0.4. */
class OsmBuildingsTest {
    private static final String BUILDING = "type=multipolygon building=yes";

    private final StringBuilder osm = new StringBuilder();
    private final List<String> nodes = new ArrayList<>();
    private int incomplete;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "building=yes, 30",
        "building=garage layer=1, 30",
        "building=yes layer=-1 location=surface, 30",
        "building=yes building:part=yes, 30",
        "building=no, 0",
        "building=roof, 0",
        "building=carport, 0",
        "building=yes wall=no, 0",
        "building=yes layer=-2, 0",
        "building=yes location=underground, 0",
        "building:part=yes, 0",
        "landuse=grass, 0"
    })
    void onlyWallsAtStreetLevelShadow(String tags, double lossDb) throws IOException {
        square(1, 100, 15, tags);
        square(2, 200, 15, "");
        relation("type=multipolygon " + tags, "2 outer");

        assertLosses(lossDb, lossDb);
    }

    @Test
    void ringsOfSeveralWaysMakeWingsYardsAndIslands() throws IOException {
        int[] corners = corners(100, 50);
        way(1, "", corners[0], corners[1], corners[2]);
        way(2, "", corners[0], corners[3]);
        way(3, "", corners[3], corners[2]);
        corners = corners(100, 30);
        way(4, "", corners[0], corners[1], corners[2]);
        way(5, "", corners[0], corners[3], corners[2]);
        square(6, 100, 20, "");
        square(7, 100, 10, "");
        square(8, 200, 30, "building=yes");
        square(9, 200, 15, "");
        relation(
                BUILDING, "7 inner", "2 outer", "5 inner", "6 outer", "9 ", "1 outer", "4 inner", "8 outer", "3 outer");

        assertLosses(8 * 9 + 60 * 0.4, 48);
        assertThat(incomplete).isZero();
    }

    @Test
    void aHouseInAYardCountsAndOneInAHouseDoesNot() throws IOException {
        square(1, 100, 30, "");
        square(2, 100, 15, "");
        square(3, 100, 5, "building=shed");
        relation(BUILDING, "1 outer", "2 inner");
        square(4, 200, 15, "building=yes");
        square(5, 200, 15, "building=yes");
        square(6, 200, 5, "building=yes");

        assertLosses(48 + 22, 30);
    }

    @Test
    void yardsThatTouchAreOneAndTagsMayStandOnTheWays() throws IOException {
        square(1, 100, 30, "building=yes");
        int[] corners = corners(100, 15);
        way(2, "building=yes", corners[0], corners[1], corners[2], corners[0]);
        way(3, "", corners[0], corners[2], corners[3], corners[0]);
        relation("type=multipolygon", "1 outer", "2 inner", "3 inner");

        assertLosses(48, 0);
    }

    @Test
    void whatTheMapCutsOffIsCountedAndItsYardIsNoBuilding() throws IOException {
        square(2, 100, 15, "");
        relation(BUILDING, "1 outer", "2 inner");
        int[] corners = corners(200, 15);
        way(3, "building=yes", corners[0], corners[1], 999, corners[3], corners[0]);

        assertLosses(0, 0);
        assertThat(incomplete).isEqualTo(2);
    }

    private void assertLosses(double at100, double at200) throws IOException {
        Path map = Files.writeString(folder.resolve("map.osm"), "<osm>" + osm + String.join("", nodes) + "</osm>");
        OsmBuildings buildings = new OsmBuildings(map, Georeference.of("-", new Georeference.Point(0, 0)));
        buildings.write(folder.resolve("poly.xml"));
        incomplete = buildings.incomplete();
        List<Outline> outlines = PolygonFile.read(List.of(folder.resolve("poly.xml")), null);

        assertThat(new double[] {lossDb(outlines, 100), lossDb(outlines, 200)})
                .containsExactly(new double[] {at100, at200}, within(1e-6));
    }

    static double lossDb(List<Outline> outlines, double x) {
        AnalogueModel model = new SimpleObstacleShadowing(
                outlines,
                Map.of("building", new ObstacleType(9, 0.4)),
                warning -> assertThat(warning).isEmpty());
        return -Decibels.ofFactor(LinksBuilder.between(new Link.Position(x, 0, 2), new Link.Position(x, 200, 2))
                .factor(model, 1));
    }

    private int[] corners(double x, double half) {
        Georeference simple = Georeference.of("-", new Georeference.Point(0, 0));
        for (int[] sides : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
            Georeference.Point place = simple.toGlobe(x + sides[0] * half, 100 + sides[1] * half);
            nodes.add("<node id='" + nodes.size() + "' lon='" + place.x() + "' lat='" + place.y() + "'/>");
        }
        return IntStream.range(nodes.size() - 4, nodes.size()).toArray();
    }

    private void square(int id, double x, double half, String tags) {
        int[] corners = corners(x, half);
        way(id, tags, corners[0], corners[1], corners[2], corners[3], corners[0]);
    }

    private void way(int id, String tags, int... corners) {
        osm.append("<way id='" + id + "'>");
        IntStream.of(corners).forEach(node -> osm.append("<nd ref='" + node + "'/>"));
        osm.append(tagged(tags) + "</way>");
    }

    private void relation(String tags, String... members) {
        osm.append("<relation id='1'>");
        Stream.of(members)
                .forEach(member ->
                        osm.append(member.replaceFirst("(.*) (.*)", "<member type='way' ref='$1' role='$2'/>")));
        osm.append(tagged(tags) + "</relation>");
    }

    private static String tagged(String tags) {
        return tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>");
    }
}
