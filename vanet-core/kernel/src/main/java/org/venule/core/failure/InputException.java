package org.venule.core.failure;

/** Input that cannot be used. The command line prints the message without a stack trace and exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Makes a message of two lines: the place with the problem, and the remedy.
     *
     * @param where a file and line as {@code omnetpp.ini:12}, a file, or an option of the command line
     * @param problem what is wrong, with the offending value
     * @param remedy what the user can do about it
     */
    public InputException(String where, String problem, String remedy) {
        super(where + ": " + problem + "\n  " + remedy);
    }
}
