package org.venule.core.kernel;

/**
 * Puts a cache line's worth of nothing before the fields of a subclass. The collector lays objects of one kind side by
 * side, and two cores that write to one line take turns at it, for up to 200 ns each.
 */
@SuppressWarnings("unused")
public abstract class Padded {
    private int afterHeader;
    private long pad1;
    private long pad2;
    private long pad3;
    private long pad4;
    private long pad5;
    private long pad6;
    private long pad7;

    protected Padded() {}
}
