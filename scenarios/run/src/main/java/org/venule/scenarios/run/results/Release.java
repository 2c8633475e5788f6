package org.venule.scenarios.run.results;

import java.util.Objects;

/** Which Venule this is. */
public final class Release {
    private Release() {}

    /** The version in the jar's manifest. */
    public static String version() {
        return versionAndCommit()[0];
    }

    /** The launcher names that of a checkout, and a release has its own. It ends in {@code -dirty} after changes. */
    public static String commit() {
        String ofCheckout = System.getProperty("venule.commit", "");
        return ofCheckout.isEmpty() ? versionAndCommit()[1] : ofCheckout;
    }

    private static String[] versionAndCommit() {
        String packaged = Release.class.getPackage().getImplementationVersion();
        return (Objects.requireNonNullElse(packaged, "unpackaged") + "+unknown").split("\\+", -1);
    }
}
