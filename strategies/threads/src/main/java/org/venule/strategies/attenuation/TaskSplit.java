package org.venule.strategies.attenuation;

/** How the candidates of a frame, in order of arrival, are divided into tasks. */
sealed interface TaskSplit {
    /** Tasks count from 0, and each has a range of consecutive candidates. */
    int taskOf(int candidate);

    /** Where a task starts, in a frame of {@code candidates}; for the one after the last task, where that ends. */
    int startOf(int task, int candidates);

    /** As {@code --strategy} has it. */
    String name();

    /** Tasks of {@code size} candidates. With a size of 1 this is the separate strategy. */
    record Chunked(int size) implements TaskSplit {
        @Override
        public int taskOf(int candidate) {
            return candidate / size;
        }

        @Override
        public int startOf(int task, int candidates) {
            return (int) Math.min(candidates, (long) task * size);
        }

        @Override
        public String name() {
            return size == 1 ? "separate" : "chunked:" + size;
        }
    }

    /** A task for each of the first {@code singles} candidates, which are needed soonest, and one for all the rest. */
    record Hybrid(int singles) implements TaskSplit {
        @Override
        public int taskOf(int candidate) {
            return Math.min(candidate, singles);
        }

        @Override
        public int startOf(int task, int candidates) {
            return task > singles ? candidates : Math.min(task, candidates);
        }

        @Override
        public String name() {
            return "hybrid:" + singles;
        }
    }
}
