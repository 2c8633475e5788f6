package org.venule.scenarios.language.ned;

import org.venule.core.failure.InputException;

/** Counts what a network holds before that is built, so that no file can fill the heap or take long. */
public final class NetworkSize {
    /** The most modules, gates of vectors and connections of a network together. Each direction is a connection. */
    public static final int MAX_PARTS = 100_000;
    /** The same for a node that is created during the run, as any number of them may be. */
    static final int MAX_PARTS_OF_A_NODE = 1_000;

    private static final int MAX_ROUNDS = 200_000;

    private final String owner;
    private final int limit;
    private String lastLine = "";
    private long parts;
    private long rounds;

    /** That of a whole network. */
    public NetworkSize() {
        this("the network", MAX_PARTS);
    }

    NetworkSize(String owner, int limit) {
        this.owner = owner;
        this.limit = limit;
    }

    /** @param where the file and line that add them. For what is built in, the last line of a file is blamed */
    public void add(long count, String where) {
        parts += count;
        lastLine = NedLibrary.isBuiltIn(where) && !lastLine.isEmpty() ? lastLine : where;
        if (parts > limit) {
            throw new InputException(
                    lastLine,
                    owner + " has more than " + limit + " modules, gates and connections together",
                    "Make its vectors and loops smaller. Vehicles need no place in them: declare node[0].");
        }
    }

    void addRounds(long count, String where) {
        rounds += count;
        if (rounds > MAX_ROUNDS) {
            throw new InputException(
                    where, "the loops run more than " + MAX_ROUNDS + " times in all", "Connect fewer modules.");
        }
    }
}
