package org.venule.scenarios.run.assembly;

import java.util.HexFormat;
import java.util.Map;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.measures.MeasureResults;
import org.venule.core.stats.PooledSeries;
import org.venule.core.stats.Totals;
import org.venule.strategies.attenuation.StrategyProfile;

/**
 * What a run gave, beside the results that it streamed.
 *
 * @param complete whether it reached its end
 * @param nodes all that ever existed
 * @param simulatedTime from the first mobility step
 * @param sums over all NICs of all nodes; {@code sumsByNic} has those of each kind of NIC
 * @param series those that belong to no NIC, over all nodes and by {@code MODULE.NAME}
 * @param measures by the kind of NIC; empty if they are switched off
 */
public record RunResult(
        boolean complete,
        long fingerprint,
        int nodes,
        long simulatedTime,
        Totals sums,
        Map<String, Totals> sumsByNic,
        Map<String, PooledSeries> series,
        Map<String, MeasureResults> measures,
        StrategyProfile strategy,
        KernelProfile kernel) {
    /** The NICs' scalars, summed over all nodes. */
    public Map<String, Double> totals() {
        return sums.scalars();
    }

    /** Sixteen hexadecimal digits. */
    public String fingerprintText() {
        return HexFormat.of().toHexDigits(fingerprint);
    }
}
