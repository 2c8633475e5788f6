package org.venule.scenarios.tools.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.tools.report.Page;

/** Makes the missing runs of a study, here or on Slurm, and writes its tables. Use it once. */
public final class StudyRunner {
    private static final int FAILED = 1;
    private static final long FIRST_PAUSE_MILLIS = 500;

    /** Slurm's manual asks programs to spare its controller. */
    private static final long LONGEST_PAUSE_MILLIS = 30_000;

    private final Path path;
    private final StudyRequest request;
    private final SlurmSubmission slurm;
    private final PrintWriter out;
    private final PrintWriter err;
    private List<Integer> selected = List.of();
    private List<String> warnings = List.of();

    public StudyRunner(Path path, StudyRequest request, SlurmSubmission slurm, PrintWriter out, PrintWriter err) {
        this.path = path;
        this.request = request;
        this.slurm = slurm;
        this.out = out;
        this.err = err;
    }

    /**
     * Returns the exit status.
     *
     * @param overwrite replace the finished runs whose inputs have changed
     * @param status only say where the runs stand
     * @param collect only write the tables
     */
    public int execute(boolean overwrite, boolean status, boolean collect) throws InterruptedException {
        slurm.check(path);

        if (status && (collect || slurm.waits())) {
            throw new InputException(
                    "--status", "it changes nothing and returns at once", "Leave out --collect and --wait.");
        }
        StudyFolder folder = new StudyFolder(path);
        if (status || collect) {
            folder.definition();
        }
        Study study = Study.of(request.definition(folder), folder, new Digests());
        selected = RunFilter.select(study.definition().filter(), study.runs());
        try {
            if (status) {
                List<RunState> states = ofSelected(new SlurmView(folder).states(study.asStored()));
                new StudyReport(study, out).status(states);
                return states.stream().anyMatch(state -> state.kind() == RunState.Kind.FAILED) ? FAILED : 0;
            } else if (!collect) {
                warnings = study.requireRunnable(selected);
                printWarnings();
            }
            Closeable lock = folder.lock();
            try (lock) {
                return work(study, overwrite, collect);
            }
        } catch (IOException e) {
            throw new RunException("the study cannot go on: " + e);
        }
    }

    private int work(Study fresh, boolean overwrite, boolean collect) throws IOException, InterruptedException {
        StudyFolder folder = fresh.folder();
        if (!overwrite) {
            folder.requireOwn();
        }
        SlurmView view = new SlurmView(folder);
        view.noteEndedArrays();
        Study study = overwrite && !collect ? fresh : fresh.asStored();
        List<RunState> states = view.states(study);
        if (study != fresh && !collect && ofSelected(states).stream().anyMatch(RunState::needsWork)) {
            // This Venule would make the missing runs, so those of the other one no longer count.
            study = fresh;
            states = view.states(fresh);
        }
        requireNoLoss(study, states, overwrite);
        List<Integer> open = ofSelected(states).stream()
                .filter(RunState::needsWork)
                .map(RunState::run)
                .toList();
        if (!collect) {
            requireNoOtherStudyInSlurm(study, view);
            err.println(study.definition().config() + " has " + StudyReport.counts(ofSelected(states)));
            if (states.stream().anyMatch(state -> state.kind() == RunState.Kind.OUTDATED)) {
                folder.deleteTables();
                Files.deleteIfExists(path.resolve(ResultFolder.REPORT));
            }
            if (slurm.wanted()) {
                submit(study, open);
                if (!slurm.waits() && (!open.isEmpty() || view.heldRuns() > 0)) {
                    out.println("--status watches it, --collect writes its tables, and --slurm resubmits failures.");
                    return 0;
                }
            } else if (!runHere(study, open)) {
                err.println("Interrupted. The same command goes on with the study.");
                return Interruption.EXIT_STATUS;
            }
        }
        int exitStatus = finish(study, awaitSlurm(study));
        if (!open.isEmpty()) {
            // They have scrolled away by now, and a misspelt key gives a table that looks sound.
            printWarnings();
        }
        return exitStatus;
    }

    private void printWarnings() {
        warnings.forEach(warning -> err.println("warning: " + warning));
    }

    private void requireNoLoss(Study study, List<RunState> states, boolean overwrite) {
        List<RunState> outdated = states.stream()
                .filter(state -> state.kind() == RunState.Kind.OUTDATED)
                .toList();
        if (!overwrite && !outdated.isEmpty()) {
            RunState first = outdated.get(0);
            throw new InputException(
                    path.toString(),
                    "the inputs of " + outdated.size() + " of its finished runs are no longer the same. For "
                            + study.label(first.run()) + ", " + first.reason(),
                    "Name another folder with --out, or add --overwrite to replace those runs.");
        }
    }

    /** Slurm's tasks hold no lock, and read the definition only when they start. */
    private void requireNoOtherStudyInSlurm(Study study, SlurmView view) {
        if (view.heldRuns() > 0
                && !(slurm.wanted()
                        && study.definition().simulatesLike(study.folder().definition()))) {
            throw new InputException(
                    path.toString(),
                    "Slurm still holds " + view.heldRuns() + " runs of the study in this folder",
                    "Wait for them with --collect --wait, end them with scancel, or name another folder with --out.");
        }
    }

    private void submit(Study study, List<Integer> runs) throws IOException, InterruptedException {
        begin(study, study.definition(), runs);
        if (!runs.isEmpty()) {
            slurm.submit(study, runs, request.jobs(), out);
        }
    }

    /** False if interrupted. */
    private boolean runHere(Study study, List<Integer> runs) throws IOException, InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        int jobs = request.jobsHere(runs.size(), cores);
        int threads = Objects.requireNonNullElse(request.threads(), Math.max(1, cores / jobs));
        begin(study, study.definition().withThreads(threads), runs);
        try (Interruption interruption = Interruption.bySignals()) {
            new LocalRunner(study.folder(), runs, jobs, interruption)
                    .run(StudyReport.progress(study, runs.size(), err));
            return !interruption.isRequested();
        }
    }

    private static void begin(Study study, StudyDefinition definition, List<Integer> runs) throws IOException {
        definition.write(study.folder().definitionFile(), study.venule());
        for (int run : runs) {
            study.folder().run(run).forgetFailure();
        }
        if (!runs.isEmpty()) {
            Page.markOutdated(study.folder().path().resolve(ResultFolder.REPORT));
        }
    }

    /** Returns the states of all runs; with {@code --wait}, once Slurm holds none. */
    private List<RunState> awaitSlurm(Study study) throws IOException, InterruptedException {
        SlurmView view = new SlurmView(study.folder());
        long shown = -1;
        for (long pause = FIRST_PAUSE_MILLIS; slurm.waits() && view.heldRuns() > 0; pause += pause / 8) {
            if (view.heldRuns() != shown) {
                shown = view.heldRuns();
                err.println(StudyReport.counts(ofSelected(view.states(study))));
            }
            pause = Math.min(pause, LONGEST_PAUSE_MILLIS);
            Thread.sleep(pause);
            view = new SlurmView(study.folder());
        }
        view.noteEndedArrays();
        return view.states(study);
    }

    /** The tables hold all finished runs of the config, whichever filter they were made with. */
    private int finish(Study study, List<RunState> states) throws IOException {
        List<Integer> finished = states.stream()
                .filter(state -> state.kind() == RunState.Kind.FINISHED)
                .map(RunState::run)
                .toList();
        StudyReport report = new StudyReport(study, out);
        Tables tables = new Tables(study, finished);
        Path stateTable = study.folder().states();
        byte[] earlier = Files.exists(stateTable) ? Files.readAllBytes(stateTable) : new byte[0];
        study.folder().deleteTables();
        tables.writeResults();
        tables.writeMeans(report::point);
        tables.writeStates(states);
        if (!Arrays.equals(earlier, Files.readAllBytes(stateTable))) {
            Page.markOutdated(path.resolve(ResultFolder.REPORT));
        }
        report.status(ofSelected(states));
        out.println("Tables of " + finished.size() + " of the config's " + states.size() + " runs: "
                + study.folder().results() + ", " + study.folder().means());
        return ofSelected(states).stream().allMatch(state -> state.kind() == RunState.Kind.FINISHED) ? 0 : FAILED;
    }

    private List<RunState> ofSelected(List<RunState> states) {
        return selected.stream().map(states::get).toList();
    }
}
