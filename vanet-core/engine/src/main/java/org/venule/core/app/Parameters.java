package org.venule.core.app;

import org.venule.core.failure.InputException;

/**
 * The settings of one application or analogue model, by name. Where neither the ini file nor a NED file sets a
 * value, a method returns its fallback, and one without a fallback throws an {@link InputException}. So does each
 * method, with file and line, where the value has the wrong kind or unit.
 * Venule implements this interface, and later releases may add methods.
 */
public interface Parameters {
    /** A value that is {@code true} or {@code false}. */
    boolean flag(String name, boolean fallback);

    /** The same for a value that must be set. */
    default boolean flag(String name) {
        return flag(required(name), false);
    }

    /** A whole number. */
    long integer(String name, long fallback);

    /** The same for a value that must be set. */
    default long integer(String name) {
        return integer(required(name), 0);
    }

    /** A number without a unit. */
    double number(String name, double fallback);

    /** The same for a value that must be set. */
    default double number(String name) {
        return number(required(name), 0);
    }

    /** A number converted to {@code unit}, such as {@code m}, {@code mps}, {@code bit} or {@code mW}. */
    double quantity(String name, String unit, double fallback);

    /** The same for a value that must be set. */
    default double quantity(String name, String unit) {
        return quantity(required(name), unit, 0);
    }

    /** A time in picoseconds. */
    long time(String name, long fallback);

    /** The same for a value that must be set. */
    default long time(String name) {
        return time(required(name), 0);
    }

    /** A string, without its quotes. */
    String text(String name, String fallback);

    /** The same for a value that must be set. */
    default String text(String name) {
        return text(required(name), "");
    }

    /** Whether the scenario gives a value, be it a default of a NED file. */
    default boolean isSet(String name) {
        throw new UnsupportedOperationException("these parameters cannot tell what is set");
    }

    /** The error to throw for a value that was read but cannot be used. It names the value's file and line. */
    InputException refusal(String name, String problem, String remedy);

    private String required(String name) {
        if (!isSet(name)) {
            throw refusal(
                    name, "the parameter " + name + " has no value", "Set it in the scenario, or check its spelling.");
        }
        return name;
    }
}
