package org.venule.models.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.venule.core.random.RandomStream;

class NestedAreasTest {
    private final RandomStream random = new RandomStream(1);

    /** On a grid, so that many touch or are equal. */
    private Polygon area() {
        double x = 10 * random.nextInt(25);
        double y = 10 * random.nextInt(25);
        double size = 10 << random.nextInt(3);
        double[] square = {x, y, x + size, y, x + size, y + size, x, y + size};
        double[] hole = {x + 1, y + 1, x + size - 1, y + 1, x + size - 1, y + size - 1, x + 1, y + size - 1};
        return switch (random.nextInt(3)) {
            case 0 -> Rings.polygon(square, List.of());
            case 1 -> Rings.polygon(square, List.of(hole));
            default -> Rings.polygon(new double[] {x, y, x + size, y, x, y + size}, List.of());
        };
    }

    @Test
    void itFindsWhatTryingAllPairsFinds() {
        List<Polygon> areas = Stream.generate(this::area).limit(300).toList();
        int[] expected = IntStream.range(0, areas.size())
                .filter(inner -> IntStream.range(0, areas.size())
                        .anyMatch(outer -> areas.get(outer).covers(areas.get(inner))
                                && (outer < inner || !areas.get(inner).covers(areas.get(outer)))))
                .toArray();
        assertThat(expected).hasSizeBetween(30, 270);
        assertThat(NestedAreas.find(
                        areas.stream().map(Polygon::getEnvelopeInternal).toList(), areas::get)
                        .stream())
                .containsExactly(IntStream.of(expected).boxed().toArray(Integer[]::new));
    }
}
