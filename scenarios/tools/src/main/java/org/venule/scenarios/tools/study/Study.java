package org.venule.scenarios.tools.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.plugins.UserClassLoader;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.language.runs.Runs;
import org.venule.scenarios.run.results.JsonObject;

/**
 * The runs of a config as the ini file gives them now, and what a folder holds of them.
 *
 * @param venule the version and build whose runs count as finished, so that no table mixes two
 */
record Study(StudyDefinition definition, StudyFolder folder, Runs runs, Inputs inputs, String venule) {
    private static final int MOST_SAMPLES = 32;

    /** The study as this Venule makes it. */
    static Study of(StudyDefinition definition, StudyFolder folder, Digests digests) {
        Runs runs = Scenario.runs(definition.request(0));
        return new Study(definition, folder, runs, new Inputs(definition, runs, digests), digests.ofVenule());
    }

    /**
     * The study as the Venule that last made runs in the folder has left it. That is this very object unless the Venule
     * was another, and then it is good for reading, not for making runs.
     */
    Study asStored() {
        String maker = folder.holdsStudy() ? StudyDefinition.maker(folder.definitionFile()) : venule;
        return maker.equals(venule) ? this : new Study(definition, folder, runs, inputs, maker);
    }

    /**
     * Refuses a scenario in which no run can start, as after a typing error. A bad value in some runs fails only those.
     *
     * @return the warnings of the first run that can
     */
    List<String> requireRunnable(List<Integer> selected) {
        ClassLoader classes = UserClasspath.load(definition.classpath());
        int samples = Math.min(MOST_SAMPLES, selected.size());
        List<InputException> refusals = new ArrayList<>();
        List<Integer> runnable = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            int run = selected.get(sample * (selected.size() - 1) / Math.max(1, samples - 1));
            try {
                Scenario scenario = Scenario.load(definition.request(run, classes));
                scenario.plan();
                runnable.add(run);
                if (runnable.size() == 1 && !isUnused(classes)) {
                    return scenario.warnings();
                } else if (!isUnused(classes)) {
                    break;
                }
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        if (runnable.isEmpty()) {
            throw refusals.get(0);
        }
        return Scenario.load(definition.request(runnable.get(0), classes)).warnings();
    }

    /** A study may compare built-in classes with the user's, so one run that names none of those is no mistake. */
    private static boolean isUnused(ClassLoader classes) {
        return classes instanceof UserClassLoader own && !own.isUsed();
    }

    /** As far as the run's own folder tells. */
    RunState state(int run) {
        RunFolder own = folder.run(run);
        JsonObject summary = own.summary().orElse(null);
        if (summary == null) {
            return own.failure()
                    .map(reason -> new RunState(run, RunState.Kind.FAILED, reason, own.log()))
                    .orElse(new RunState(run, RunState.Kind.OPEN, "", own.log()));
        }
        return inputs.change(run, summary.object(RunFolder.MEMBER).object("inputs"), venule)
                .map(reason -> new RunState(run, RunState.Kind.OUTDATED, reason, own.log()))
                .orElse(new RunState(run, RunState.Kind.FINISHED, "", own.log()));
    }

    /** Such as {@code run 7 ($power=20, $repetition=1)}. */
    String label(int run) {
        return runs.variables(run).entrySet().stream()
                .map(variable -> "$" + variable.getKey() + "=" + variable.getValue())
                .collect(Collectors.joining(", ", "run " + run + " (", ")"));
    }
}
