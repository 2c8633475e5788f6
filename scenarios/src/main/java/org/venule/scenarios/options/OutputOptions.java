package org.venule.scenarios.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.results.ResultFolder;
import org.venule.scenarios.results.ResultFormat;
import picocli.CommandLine.Option;

/** The options that say where and how the results of a run are written. */
public final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: a new one in results/.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace the results that DIR holds.")
    private boolean overwrite;

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "Of scalars and vectors: omnetpp, csv, or both (the default).")
    private List<ResultFormat> formats = new ArrayList<>();

    /** Takes the folder. Without {@code --out} it is a new one, whose name starts with {@code name}. */
    public ResultFolder folder(String name) {
        return out == null ? ResultFolder.fresh(Path.of("results"), name) : ResultFolder.at(out, overwrite);
    }

    public Set<ResultFormat> formats() {
        return formats.isEmpty() ? EnumSet.allOf(ResultFormat.class) : EnumSet.copyOf(formats);
    }
}
