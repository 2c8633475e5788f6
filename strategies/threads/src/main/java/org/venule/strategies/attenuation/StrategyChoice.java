package org.venule.strategies.attenuation;

import org.venule.core.failure.InputException;
import org.venule.strategies.workers.Workers;

/** A strategy as the command line names it. */
public record StrategyChoice(String name) {
    /** All strategies, for the help and for checking a name. N stands for a number. */
    public static final String NAMES = "auto, sync, separate, chunked:N or hybrid:N";

    /** @throws InputException if there is no such strategy */
    public static StrategyChoice parse(String text) {
        if (!text.matches(NAMES.replaceAll(", | or ", "|").replace(":N", ":[1-9][0-9]{0,8}"))) {
            throw new InputException(
                    "--strategy",
                    "there is no strategy \"" + text + "\"",
                    "Use " + NAMES + ", where N is 1 or more, such as chunked:16.");
        }
        return new StrategyChoice(text);
    }

    /** Makes the strategy for one run, and lets the workers serve it. */
    public Strategy create(Workers workers) {
        StrategyCounters counters = new StrategyCounters();
        if (isSync() || (name.equals("auto") && workers.threads() == 1)) {
            return new SyncStrategy(counters);
        }
        JobQueue queue = new JobQueue(workers, counters);
        workers.serve(queue);
        String[] parts = name.split(":", -1);
        return switch (parts[0]) {
            case "separate" -> new BackgroundStrategy(new TaskSplit.Chunked(1), queue);
            case "chunked" -> new BackgroundStrategy(new TaskSplit.Chunked(Integer.parseInt(parts[1])), queue);
            case "hybrid" -> new BackgroundStrategy(new TaskSplit.Hybrid(Integer.parseInt(parts[1])), queue);
            case "auto" -> new AutoStrategy(queue);
            default -> throw new IllegalStateException("nothing makes the strategy " + name);
        };
    }

    /** Whether all attenuation is computed in the sender's events. */
    public boolean isSync() {
        return name.equals("sync");
    }

    @Override
    public String toString() {
        return name;
    }
}
