package org.venule.core.cp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.venule.core.app.Node.Position;

class SegmentationTest {
    private static final Position ORIGIN = new Position(0, 0);
    private static final List<SensorInformation> SENSORS =
            List.of(new SensorInformation(0, 0, ORIGIN, 150, 0, 2 * Math.PI, true));

    private static List<PerceivedObject> objects(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> new PerceivedObject(
                        id,
                        id,
                        0,
                        0,
                        ORIGIN,
                        0,
                        0,
                        5,
                        2,
                        1.5,
                        id % 3 == 2 ? ObjectClass.PEDESTRIAN : ObjectClass.PASSENGER_CAR))
                .toList();
    }

    private static int bytes(int segments, List<SensorInformation> sensors, List<PerceivedObject> objects) {
        return new Cpm(1, 0, ORIGIN, true, 0, 1, segments, sensors, objects.size(), objects).bytes();
    }

    @Test
    void lengthsAreThoseCountedByHandFromTheAsn1() {
        // 220 bits, and for each container 12 and its bytes: 3 for the vehicle, 10 for a sensor, 32 for a car.
        assertThat(bytes(1, List.of(), List.of())).isEqualTo(32);
        assertThat(bytes(2, List.of(), List.of())).isEqualTo(33);
        assertThat(bytes(1, SENSORS, List.of())).isEqualTo(44);
        assertThat(bytes(1, SENSORS, objects(1))).isEqualTo(77);
        // 18 + 4 * 234 + 237 bits are 149 bytes, whose number takes two.
        assertThat(bytes(1, List.of(), objects(5))).isEqualTo(184);
    }

    @Property(tries = 200, seed = "1")
    void segmentsAreFullAndKeepTheOrder(
            @ForAll @IntRange(min = 67, max = 1394) int mostBytes, @ForAll @IntRange(max = 420) int count) {
        List<PerceivedObject> objects = objects(count);
        Segmentation segmentation = new Segmentation(mostBytes, true);
        assertThat(segmentation.hasRoomFor(SENSORS)).isTrue();
        List<List<PerceivedObject>> segments = segmentation.split(SENSORS, objects);

        assertThat(segments.size() == 1).isEqualTo(bytes(1, SENSORS, objects) <= mostBytes);
        assertThat(segments).hasSizeBetween(1, 8);
        int start = 0;
        for (int index = 0; index < segments.size(); index++) {
            List<SensorInformation> sensors = index == 0 ? SENSORS : List.of();
            int end = start + segments.get(index).size();
            assertThat(segments.get(index)).isEqualTo(objects.subList(start, end));
            assertThat(bytes(segments.size(), sensors, segments.get(index))).isLessThanOrEqualTo(mostBytes);
            if (end < count) {
                assertThat(bytes(2, sensors, objects.subList(start, end + 1))).isGreaterThan(mostBytes);
            }
            start = end;
        }
        assertThat(start == count || segments.size() == 8).isTrue();
    }
}
