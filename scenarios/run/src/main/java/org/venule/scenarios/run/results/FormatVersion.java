package org.venule.scenarios.run.results;

import java.nio.file.Path;
import org.venule.core.failure.InputException;

/** The versions of the files that Venule writes and reads again. A release reads all up to its own. */
public enum FormatVersion {
    /** Of {@code summary.json} and the CSV files beside it. */
    SUMMARY(1),
    REPLAY(1),
    /** Format 2 has added the column {@code early_start}. */
    COMPARISON(2),
    /** Of the folder's layout, {@code study.json}, the tables, and the member {@code study} of a run's summary. */
    STUDY(1),
    /** Format 2 has added decoded CAMs. Format 3 has all decoded packets, and a fingerprint of version 2. */
    DEVICE_INPUT(3),
    /** Of the way in which a fingerprint is computed. Two can be compared only if this is the same. */
    FINGERPRINT(2);

    /** Where a summary has that of its fingerprint. A summary without it has version 1. */
    public static final String FINGERPRINT_MEMBER = "fingerprintVersion";

    /** Where a JSON file has it. */
    public static final String MEMBER = "formatVersion";

    private final int number;

    FormatVersion(int number) {
        this.number = number;
    }

    /** The version that is written. */
    public int number() {
        return number;
    }

    /** Refuses a file of a later release. */
    public void requireNoLater(Path file, double found) {
        if (found > number) {
            throw new InputException(
                    file.toString(),
                    "this file has format " + NumberText.of(found) + ", and this Venule reads up to " + number,
                    "Use a later Venule, such as the one that wrote it.");
        }
    }
}
