package org.venule.scenarios.tools.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.venule.core.failure.InputException;
import org.venule.scenarios.run.results.ResultFolder;

/** The layout of a study's folder. Files of other names are never touched. */
record StudyFolder(Path path) {
    Path definitionFile() {
        return path.resolve("study.json");
    }

    Path results() {
        return path.resolve("results.csv");
    }

    Path means() {
        return path.resolve("means.csv");
    }

    Path states() {
        return path.resolve("run-states.csv");
    }

    Path slurm() {
        return path.resolve("slurm");
    }

    RunFolder run(int number) {
        return new RunFolder(runs().resolve(Integer.toString(number)));
    }

    private Path runs() {
        return path.resolve("runs");
    }

    boolean holdsStudy() {
        return Files.exists(definitionFile());
    }

    StudyDefinition definition() {
        if (!holdsStudy()) {
            throw new InputException(
                    path.toString(),
                    "this folder holds no study",
                    "Start one with: venule study SCENARIO -c CONFIG --out DIR");
        }
        return StudyDefinition.read(definitionFile());
    }

    /** Refuses a folder whose files a study would replace, although it has not written them or cannot read them. */
    void requireOwn() {
        if (holdsStudy()) {
            definition();
            return;
        }
        for (Path file : List.of(results(), means(), states(), runs(), slurm(), path.resolve(ResultFolder.SUMMARY))) {
            if (Files.exists(file)) {
                throw new InputException(
                        path.toString(),
                        "this folder holds " + file.getFileName() + ", but no study",
                        "Name another folder with --out, or add --overwrite.");
            }
        }
    }

    /** All go before any is written anew, so that they are never of different runs. */
    void deleteTables() throws IOException {
        Files.deleteIfExists(results());
        Files.deleteIfExists(means());
        Files.deleteIfExists(states());
    }

    /** Makes the folder, and keeps other studies out until the result is closed or this process ends. */
    Closeable lock() {
        return ResultFolder.lock(
                path,
                ".lock",
                "another study is working in this folder",
                "Watch it with --status, or name another folder with --out.");
    }
}
