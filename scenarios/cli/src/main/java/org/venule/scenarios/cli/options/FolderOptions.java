package org.venule.scenarios.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.run.results.ResultFolder;
import picocli.CommandLine.Option;

/** The options that say where results go. */
public final class FolderOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: a new one in results/.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace the results that DIR holds.")
    private boolean overwrite;

    /** Takes the folder. Without {@code --out} it is a new one, whose name starts with {@code name}. */
    public ResultFolder folder(String name) {
        return out == null ? ResultFolder.fresh(Path.of("results"), name) : ResultFolder.at(out, overwrite);
    }
}
