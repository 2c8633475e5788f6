package org.venule.core.mobility;

import java.util.List;

/**
 * What SUMO has answered to a {@link Question}. It is immutable. A method that does not fit the value throws an {@link
 * IllegalStateException}.
 *
 * @param value an {@code Integer} for any whole number or byte, a {@code Double}, a {@code String}, a {@link
 *     TraciValue}, or a list: of a list's members, a shape's points, or a compound's items in SUMO's order
 */
public record Answer(Object value) {
    /** Any number. SUMO gives -2^30 for one that does not exist. */
    public double number() {
        return as(Number.class).doubleValue();
    }

    /** A whole number or a byte. */
    public int integer() {
        return as(Integer.class);
    }

    /** A string. */
    public String text() {
        return as(String.class);
    }

    /** A list of strings. */
    public List<String> texts() {
        return items().stream().map(Answer::text).toList();
    }

    /** The members of a list, shape or compound. */
    public List<Answer> items() {
        List<?> items = as(List.class);
        return items.stream().map(Answer::new).toList();
    }

    /** A value of that class, such as {@code TraciValue.Point.class}. */
    public <T> T as(Class<T> type) {
        if (!type.isInstance(value)) {
            throw new IllegalStateException("SUMO's answer " + value + " is no " + type.getSimpleName());
        }
        return type.cast(value);
    }
}
