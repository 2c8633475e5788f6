package org.venule.scenarios.run.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.den.log.WarningFile;
import org.venule.core.failure.RunException;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Summary;
import org.venule.scenarios.config.plan.RunPlan;

/** Streams the scalars and vectors of a run into its folder, in each of the chosen formats. */
public final class ResultFiles implements ResultSink, AutoCloseable {
    private final List<FilePair> formats = new ArrayList<>();
    private final ApplicationFiles own;
    private Consumer<List<Object>> warningListener = row -> {};
    private int vectors;
    private @Nullable WarningReach warnings;

    public ResultFiles(ResultFolder folder, RunPlan.Identity identity, long seedSet, Set<ResultFormat> chosen) {
        own = new ApplicationFiles(folder);
        try {
            if (chosen.contains(ResultFormat.OMNETPP)) {
                formats.add(new OmnetppFiles(folder, identity, seedSet));
            }
            if (chosen.contains(ResultFormat.CSV)) {
                formats.add(new CsvFiles(folder));
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public void scalar(String node, String module, String name, double value) {
        inEachFormat(format -> format.scalar(node, module, name, value));
    }

    @Override
    public void summary(String node, String module, String name, Summary summary) {
        inEachFormat(format -> format.summary(node, module, name, summary));
    }

    @Override
    public int beginVector(String node, String module, String name) {
        int vector = vectors++;
        inEachFormat(format -> format.beginVector(node, module, name));
        return vector;
    }

    @Override
    public void values(int vector, long[] times, double[] values, int count) {
        inEachFormat(format -> format.values(vector, times, values, count));
    }

    @Override
    public void beginFile(String name, List<String> columns) {
        own.begin(name, columns);
        if (warnings == null && name.equals(WarningFile.NAME) && columns.equals(WarningFile.COLUMNS)) {
            warnings = new WarningReach();
        }
    }

    @Override
    public void line(String file, String text) {
        own.line(file, text);
    }

    @Override
    public void row(String file, List<Object> cells) {
        own.row(file, cells);
        if (warnings != null && file.equals(WarningFile.NAME) && cells.size() == WarningFile.COLUMNS.size()) {
            warnings.add(cells);
            warningListener.accept(cells);
        }
    }

    /** Tells the listener each row of the {@link WarningFile} as it is written. */
    public void watchWarnings(Consumer<List<Object>> listener) {
        warningListener = listener;
    }

    /** Gives all files their names. */
    public void commit() {
        files().forEach(OutputFile::commit);
        if (warnings != null) {
            warnings.writeTo(own);
        }
        own.commit();
    }

    /** Says in the scalar files that the run did not reach its end. */
    public void markIncomplete() {
        inEachFormat(FilePair::markIncomplete);
    }

    private List<OutputFile> files() {
        return formats.stream().flatMap(format -> format.files().stream()).toList();
    }

    /** Deletes the files that have not been committed. */
    @Override
    public void close() {
        files().forEach(OutputFile::close);
        own.close();
    }

    /** If a file fails, the caller's record of what it has handed on is unknown, so no file of the run is trusted. */
    private void inEachFormat(Consumer<FilePair> writing) {
        try {
            for (FilePair format : formats) {
                writing.accept(format);
            }
        } catch (RunException e) {
            close();
            formats.clear();
            throw e;
        }
    }
}
