package org.venule.core.stats;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.venule.core.event.Unit;

/**
 * All results of one node, by module, in the order of their first use. It is the one way by which they leave the node:
 * scalars and vectors go to the run's sink, and sums to the run's totals.
 */
public final class NodeResults {
    private final Unit unit;
    private final Recording recording;
    private final ResultSink sink;
    private final Map<String, Totals> totalsByNic;
    private final Map<String, ModuleResults> modules = new LinkedHashMap<>();
    private boolean hasVectors;

    /** @param totalsByNic shared by all nodes of the run */
    public NodeResults(Unit unit, Recording recording, ResultSink sink, Map<String, Totals> totalsByNic) {
        this.unit = unit;
        this.recording = recording;
        this.sink = sink;
        this.totalsByNic = totalsByNic;
    }

    /** Series ignore values before this time. */
    public long warmUpEnd() {
        return recording.warmUpEnd();
    }

    /** The run's sums over the NICs of that name. Only a global event, such as the end of the node, may use them. */
    public Totals totals(String nic) {
        return totalsByNic.computeIfAbsent(nic, absent -> new Totals());
    }

    /** Adds the series of a module to the {@link #totals} of a NIC, when the node ends. */
    public void addSeriesToTotals(String module, String nic) {
        ModuleResults results = modules.computeIfAbsent(module, ModuleResults::new);
        results.isPooled = true;
        results.series.forEach((name, series) -> totals(nic).addSeries(name, series.summary(), series.percentiles()));
    }

    /** Adds all other series that the scalars show to sums over all nodes, as {@code MODULE.NAME}, and only once. */
    public void addOtherSeriesTo(Totals all) {
        for (ModuleResults results : modules.values()) {
            if (!results.isPooled) {
                results.isPooled = true;
                results.forEachShown((name, series) ->
                        all.addSeries(results.module + "." + name, series.summary(), series.percentiles()));
            }
        }
    }

    /** The statistics of a module below the node, such as {@code appl}. */
    public Statistics of(String module) {
        return modules.computeIfAbsent(module, ModuleResults::new);
    }

    /** The same as {@code of(module).series(name)}, for one that is recorded in batches. */
    public BufferedSeries series(String module, String name) {
        return modules.computeIfAbsent(module, ModuleResults::new).series(name);
    }

    /** A series that is only a vector, and has no summary among the scalars. */
    public Series vector(String module, String name) {
        ModuleResults results = modules.computeIfAbsent(module, ModuleResults::new);
        return results.series.computeIfAbsent(name, absent -> results.newSeries(name, false));
    }

    /** Whether the values of any series of that module are written. */
    public boolean hasVectors(String module) {
        return hasVectors && modules.computeIfAbsent(module, ModuleResults::new).keepsValues;
    }

    /** Hands on the values that the vectors have gathered, so that memory does not grow with time. */
    public void flush() {
        if (hasVectors) {
            modules.forEach(
                    (module, results) -> results.series.forEach((name, series) -> series.flush(module, name, sink)));
        }
    }

    /** Hands on everything, because the node ends. */
    public void finish() {
        flush();
        for (ModuleResults results : modules.values()) {
            results.finish();
        }
    }

    private final class ModuleResults implements Statistics {
        private final String module;
        private final Map<String, Double> scalars = new LinkedHashMap<>();
        private final Map<String, BufferedSeries> series = new LinkedHashMap<>();

        private boolean keepsValues;
        private boolean isPooled;

        ModuleResults(String module) {
            this.module = module;
        }

        @Override
        public void scalar(String name, double value) {
            scalars.put(name, value);
        }

        @Override
        public BufferedSeries series(String name) {
            return series.computeIfAbsent(name, absent -> newSeries(name, true));
        }

        private BufferedSeries newSeries(String name, boolean isSummarised) {
            boolean isVector = recording.wantsVector(module, name);
            hasVectors |= isVector;
            keepsValues |= isVector;
            return new BufferedSeries(unit, recording.warmUpEnd(), isVector, isSummarised);
        }

        void finish() {
            scalars.forEach((name, value) -> {
                if (recording.wantsScalar(module, name)) {
                    sink.scalar(unit.name(), module, name, value);
                }
            });
            forEachShown(this::summarise);
        }

        private void summarise(String name, BufferedSeries values) {
            sink.summary(unit.name(), module, name, values.summary());
            if (values.percentiles().count() > 0) {
                for (int percent : PooledSeries.PERCENTS) {
                    sink.scalar(
                            unit.name(),
                            module,
                            name + ":p" + percent,
                            values.percentiles().at(percent));
                }
            }
        }

        private void forEachShown(BiConsumer<String, BufferedSeries> action) {
            series.forEach((name, values) -> {
                if (values.isSummarised() && recording.wantsScalar(module, name)) {
                    action.accept(name, values);
                }
            });
        }
    }
}
