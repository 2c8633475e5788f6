package org.venule.core.failure;

/** A failure during a run, with a message for the user. The command line exits with status 1. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A failure whose message says what has gone wrong, and where. */
    public RunException(String message) {
        super(message);
    }

    /** A failure that another one has caused. */
    public RunException(String message, Throwable cause) {
        super(message, cause);
    }
}
