package org.venule.core.stats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.event.Unit;

/** All results of one node, by module, in the order of their first use. */
public final class NodeResults {
    private final Unit unit;
    private final Recording recording;
    private final Map<String, ModuleResults> modules = new LinkedHashMap<>();
    private boolean hasVectors;

    public NodeResults(Unit unit, Recording recording) {
        this.unit = unit;
        this.recording = recording;
    }

    /** The statistics of a module below the node, such as {@code appl}. */
    public Statistics of(String module) {
        return modules.computeIfAbsent(module, ModuleResults::new);
    }

    /** A series that is only a vector, and has no summary among the scalars. */
    public Series vector(String module, String name) {
        ModuleResults results = modules.computeIfAbsent(module, ModuleResults::new);
        results.unsummarised.add(name);
        return results.series(name);
    }

    /** Hands on the values that the vectors have gathered, so that memory does not grow with time. */
    public void flush(ResultSink sink) {
        if (hasVectors) {
            modules.forEach(
                    (module, results) -> results.series.forEach((name, series) -> series.flush(module, name, sink)));
        }
    }

    /** Hands on everything, because the node ends. */
    public void finish(ResultSink sink) {
        flush(sink);
        for (ModuleResults results : modules.values()) {
            results.finish(sink);
        }
    }

    private final class ModuleResults implements Statistics {
        private final String module;
        private final Map<String, Double> scalars = new LinkedHashMap<>();
        private final Map<String, BufferedSeries> series = new LinkedHashMap<>();
        private final List<String> unsummarised = new ArrayList<>(0);

        ModuleResults(String module) {
            this.module = module;
        }

        @Override
        public void scalar(String name, double value) {
            scalars.put(name, value);
        }

        @Override
        public Series series(String name) {
            return series.computeIfAbsent(name, this::newSeries);
        }

        private BufferedSeries newSeries(String name) {
            boolean isVector = recording.wantsVector(module, name);
            hasVectors |= isVector;
            return new BufferedSeries(unit, recording.warmUpEnd(), isVector);
        }

        void finish(ResultSink sink) {
            scalars.forEach((name, value) -> {
                if (recording.wantsScalar(module, name)) {
                    sink.scalar(unit.name(), module, name, value);
                }
            });
            series.forEach((name, values) -> {
                if (!unsummarised.contains(name) && recording.wantsScalar(module, name)) {
                    sink.summary(unit.name(), module, name, values.summary());
                }
            });
        }
    }
}
