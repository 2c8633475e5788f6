package org.venule.strategies.unison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.venule.core.kernel.KernelUnit;

/**
 * Divides the plane into regions with about as many units each, by recursive coordinate bisection (Berger and Bokhari,
 * 1987): each cut goes across the longer side. Regions with consecutive numbers mostly lie side by side.
 */
@FunctionalInterface
interface Regions {
    /** The region of any unit, known before or not. One without a place lies in the first. */
    int of(KernelUnit unit);

    /** @param located the units that have a place */
    static Regions bisecting(List<KernelUnit> located, int count) {
        return bisecting(new ArrayList<>(located), 0, count);
    }

    private static Regions bisecting(List<KernelUnit> units, int first, int count) {
        if (count == 1 || units.isEmpty()) {
            return unit -> first;
        }
        ToDoubleFunction<KernelUnit> axis =
                extent(units, KernelUnit::x) >= extent(units, KernelUnit::y) ? KernelUnit::x : KernelUnit::y;
        units.sort(Comparator.comparingDouble(axis));
        int below = (int) ((long) units.size() * (count / 2) / count);
        double cut = axis.applyAsDouble(units.get(below));
        Regions lower = bisecting(units.subList(0, below), first, count / 2);
        Regions upper = bisecting(units.subList(below, units.size()), first + count / 2, count - count / 2);
        return unit -> (axis.applyAsDouble(unit) >= cut ? upper : lower).of(unit);
    }

    private static double extent(List<KernelUnit> units, ToDoubleFunction<KernelUnit> axis) {
        DoubleSummaryStatistics values = units.stream().mapToDouble(axis).summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
