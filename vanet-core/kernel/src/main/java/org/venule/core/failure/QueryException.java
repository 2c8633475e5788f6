package org.venule.core.failure;

/** SUMO has rejected a query, such as one about a vehicle that has left. An application may catch it and go on. */
public final class QueryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** In SUMO's words. */
    private final String reason;

    /** @param question what was asked, in words */
    public QueryException(String question, String reason) {
        super("SUMO rejected the query for " + question + ": " + reason);
        this.reason = reason;
    }

    /** SUMO's own words. */
    public String reason() {
        return reason;
    }
}
