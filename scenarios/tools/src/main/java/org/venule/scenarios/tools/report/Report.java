package org.venule.scenarios.tools.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.venule.core.failure.InputException;
import org.venule.scenarios.run.results.FormatVersion;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.OutputFile;
import org.venule.scenarios.run.results.ResultFolder;

/** The page and the figures of a run, a comparison or a study. It refuses files that are damaged or too new. */
public final class Report {
    private static final String NUMBERS_OF_COMPARISON = "threads|runs|speedup.*|.*_(s|factor|limit)";
    private static final String NUMBERS_OF_DELIVERY =
            "distance_m|in_range|received|half_duplex|too_weak|noise|collision|frame_error";

    private final Path folder;
    private final PageKind kind;
    private final JsonObject data;

    private Report(Path folder, PageKind kind, JsonObject data) {
        this.folder = folder;
        this.kind = kind;
        this.data = data;
    }

    /** Reads the results in a folder. */
    public static Report of(Path folder, FigureChoice choice) {
        StoredFiles stored = new StoredFiles(folder);
        if (stored.has(StudyData.DEFINITION)) {
            return new Report(folder, PageKind.STUDY, new StudyData(stored).toJson(choice));
        } else if (!stored.has(ResultFolder.COMPARISON) && !stored.has(ResultFolder.SUMMARY)) {
            throw new InputException(
                    folder.toString(),
                    Files.isDirectory(folder) ? "this folder holds no results" : "there is no such folder",
                    "Name the --out folder of venule run, compare or study, such as results/motorway-1.");
        }
        // It refuses every variable, since only a study has them.
        choice.toJson(Map.of());
        return stored.has(ResultFolder.COMPARISON)
                ? new Report(folder, PageKind.COMPARISON, comparison(stored))
                : new Report(folder, PageKind.RUN, run(stored));
    }

    /** Writes the page into the folder of the results, and returns it. */
    public static Path write(Path folder) {
        return of(folder, FigureChoice.OPEN).writePage();
    }

    /** The speed-ups of the comparison in a folder, as SVG. */
    public static String speedUpPlot(Path folder) {
        Map<String, String> files = new HashMap<>();
        FigureScripts.draw(PageKind.COMPARISON, comparison(new StoredFiles(folder)), files::put);
        return Objects.requireNonNull(files.get("speedup.svg"));
    }

    /** Writes the page into the folder of the results, and returns it. */
    public Path writePage() {
        Path page = folder.resolve(ResultFolder.REPORT);
        Page.write(page, kind, data);
        return page;
    }

    /** Writes each figure of the page as SVG and as CSV, in place of earlier ones, and returns the files. */
    public List<Path> writeFigures(Path into) {
        List<Path> files = new ArrayList<>();
        makeFolder(into);
        if (new StoredFiles(into).has(ResultFolder.SUMMARY)
                || new StoredFiles(into).has(ResultFolder.COMPARISON)
                || new StoredFiles(into).has(StudyData.DEFINITION)) {
            throw new InputException(
                    "--figures", into + " holds results, which a figure might replace", "Name another folder.");
        }
        FigureScripts.draw(kind, data, (name, text) -> {
            Path file = into.resolve(name);
            makeFolder(file.resolveSibling(""));
            OutputFile.write(file, text);
            files.add(file);
        });
        return files;
    }

    private static void makeFolder(Path path) {
        if (!Files.isDirectory(path) && !path.toFile().mkdirs()) {
            throw new InputException("--figures", path + " cannot be made a folder", "Name one that you may write to.");
        }
    }

    private static JsonObject comparison(StoredFiles stored) {
        String columns = "format_version strategy kernel wall_s speedup";
        return new JsonObject()
                .with(
                        "comparison",
                        stored.table(
                                ResultFolder.COMPARISON, FormatVersion.COMPARISON, NUMBERS_OF_COMPARISON, columns));
    }

    /** A run that has failed may have nothing but its summary. */
    private static JsonObject run(StoredFiles stored) {
        FormatVersion format = FormatVersion.SUMMARY;
        JsonObject data = new JsonObject().with("summary", stored.object(ResultFolder.SUMMARY, format, "scenario"));
        if (stored.has(ResultFolder.DELIVERY)) {
            String columns = "distance_m in_range received";
            data.with("delivery", stored.table(ResultFolder.DELIVERY, format, NUMBERS_OF_DELIVERY, columns));
        }
        if (stored.has(ResultFolder.DELIVERY_BY_NIC)) {
            String columns = "nic distance_m in_range received half_duplex too_weak noise collision";
            data.with(
                    "deliveryByNic", stored.table(ResultFolder.DELIVERY_BY_NIC, format, NUMBERS_OF_DELIVERY, columns));
        }
        if (stored.has(ResultFolder.MEASURES_BY_PLACE)) {
            String columns = "nic x_m y_m size_m measure value n";
            data.with("byPlace", stored.table(ResultFolder.MEASURES_BY_PLACE, format, ".*_m|value|n", columns));
        }
        if (stored.has(ResultFolder.REPLAY)) {
            JsonObject replay =
                    stored.object(ResultFolder.REPLAY, FormatVersion.REPLAY, "losses load scenes names polygons");
            data.with("replay", replay).with("warnings", WarningSpread.allIn(stored, replay.object("names")));
        }
        return data.with("measures", MeasureTables.in(stored.folder()))
                .with("vectors", VectorSample.allIn(stored.folder()));
    }
}
