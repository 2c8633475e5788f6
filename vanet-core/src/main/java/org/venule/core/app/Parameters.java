package org.venule.core.app;

import org.venule.core.failure.InputException;

/**
 * The settings of one application or analogue model, by name. Each method returns the fallback where the scenario
 * sets nothing, and throws an {@link InputException} with file and line where the value has the wrong kind or unit.
 * Venule implements this interface, and later releases may add methods.
 */
public interface Parameters {
    /** A value that is {@code true} or {@code false}. */
    boolean flag(String name, boolean fallback);

    /** A whole number. */
    long integer(String name, long fallback);

    /** A number without a unit. */
    double number(String name, double fallback);

    /** A number converted to {@code unit}, such as {@code m}, {@code mps}, {@code bit} or {@code mW}. */
    double quantity(String name, String unit, double fallback);

    /** A time in picoseconds. */
    long time(String name, long fallback);

    /** A string, without its quotes. */
    String text(String name, String fallback);

    /** The error to throw for a value that was read but cannot be used. It names the value's file and line. */
    InputException refusal(String name, String problem, String remedy);
}
