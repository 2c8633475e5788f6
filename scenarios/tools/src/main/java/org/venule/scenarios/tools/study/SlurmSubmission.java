package org.venule.scenarios.tools.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.scenarios.language.runs.Runs;

/**
 * Whether and how a study's runs are submitted to Slurm.
 *
 * @param sbatch further options for sbatch
 * @param waits whether to wait until Slurm holds no run of the study
 */
public record SlurmSubmission(boolean wanted, List<String> sbatch, int runsPerTask, boolean waits) {
    /** They would make the job something else than the study's array, or hide it from squeue. */
    private static final String RESERVED = "(?s)-[aoMW].*|--(array|output|clusters?|wrap|wait)(=.*)?";

    void check(Path folder) {
        if (!wanted && (!sbatch.isEmpty() || runsPerTask != 1)) {
            throw new InputException("--slurm", "it is missing", "Add it, or leave out --sbatch and --runs-per-task.");
        } else if (runsPerTask < 1 || runsPerTask > Runs.MAX_RUNS) {
            throw new InputException(
                    "--runs-per-task", runsPerTask + " is not possible", "Give 1 to " + Runs.MAX_RUNS + ".");
        }
        for (String option : sbatch) {
            if (!option.startsWith("-")) {
                throw new InputException(
                        "--sbatch", "'" + option + "' is no option", "Write it as one word, as in --sbatch=--time=30.");
            } else if (option.matches(RESERVED)) {
                throw new InputException(
                        "--sbatch",
                        "a study cannot pass on " + option,
                        "Leave it out. SLURM_CLUSTERS chooses another cluster.");
            }
        }
        if (wanted && folder.toAbsolutePath().toString().matches("(?s).*[\\\\\\r\\n].*")) {
            throw new InputException(
                    folder.toString(),
                    "Slurm cannot use a path with a backslash or a line break",
                    "Name another folder with --out.");
        } else if (wanted && !Slurm.isInstalled()) {
            throw new InputException(
                    "--slurm",
                    "sbatch was not found",
                    "Start the study on a login node of the cluster, or leave out --slurm.");
        }
    }

    /** Submits as many arrays as the cluster's limit on their size calls for. */
    void submit(Study study, List<Integer> runs, @Nullable Integer tasksAtOnce, PrintWriter out)
            throws IOException, InterruptedException {
        for (List<List<Integer>> tasks : slices(slices(runs, runsPerTask), Slurm.mostTasks())) {
            JobArray array = JobArray.create(study.folder(), tasks);
            List<String> options = new ArrayList<>(List.of(
                    "--job-name=venule-" + study.definition().config(),
                    "--ntasks=1",
                    "--cpus-per-task=" + study.definition().computation().threads()));
            options.addAll(sbatch);
            options.add("--array=0-" + (tasks.size() - 1) + (tasksAtOnce == null ? "" : "%" + tasksAtOnce));
            options.add("--output=" + array.logPattern());
            try {
                String job = Slurm.submit(options, array.script());
                out.printf(
                        "Submitted job %s: %d runs in %d tasks%n",
                        job, tasks.stream().mapToInt(List::size).sum(), tasks.size());
            } catch (RunException refused) {
                array.delete();
                throw refused;
            }
        }
    }

    private static <T> List<List<T>> slices(List<T> items, int size) {
        List<List<T>> slices = new ArrayList<>();
        for (int from = 0; from < items.size(); from += size) {
            slices.add(items.subList(from, Math.min(items.size(), from + size)));
        }
        return slices;
    }
}
