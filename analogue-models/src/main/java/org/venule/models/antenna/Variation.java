package org.venule.models.antenna;

import org.venule.core.random.RandomStream;

/** How a property of an antenna differs from node to node. */
@FunctionalInterface
public interface Variation {
    /** Always 0. */
    Variation NONE = random -> 0;

    double draw(RandomStream random);

    static Variation uniform(double from, double to) {
        if (!(from <= to)) {
            throw new IllegalArgumentException("uniform needs ascending bounds, not " + from + " and " + to);
        }
        return random -> random.uniform(from, to);
    }

    static Variation normal(double mean, double standardDeviation) {
        if (!(standardDeviation >= 0)) {
            throw new IllegalArgumentException("normal needs a deviation of 0 or more, not " + standardDeviation);
        }
        return random -> random.normal(mean, standardDeviation);
    }

    static Variation triangular(double from, double mode, double to) {
        if (!(from <= mode && mode <= to)) {
            throw new IllegalArgumentException("triang needs ascending values, not " + from + ", " + mode + ", " + to);
        }
        return random -> {
            double along = random.nextDouble() * (to - from);
            return along < mode - from
                    ? from + Math.sqrt(along * (mode - from))
                    : to - Math.sqrt((to - from - along) * (to - mode));
        };
    }
}
