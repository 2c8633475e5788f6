package org.venule.core.units;

/** A power in decibels above one milliwatt. */
public record Dbm(double value) {
    public static Dbm ofMilliwatts(double milliwatts) {
        return new Dbm(Decibels.ofFactor(milliwatts));
    }

    public double milliwatts() {
        return Decibels.toFactor(value);
    }
}
