package org.venule.core.failure;

/** A failure during a run, with a message for the user. The command line exits with status 1. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunException(String message) {
        super(message);
    }

    public RunException(String message, Throwable cause) {
        super(message, cause);
    }
}
