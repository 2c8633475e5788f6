package org.venule.core.mobility;

import java.util.List;

/** Checks what an application hands to SUMO while the application can still be blamed, and makes it immutable. */
final class TraciValues {
    private TraciValues() {}

    static List<Object> checked(int variable, List<Object> values) {
        if (variable < 0 || variable > 0xff) {
            throw new IllegalArgumentException("TraCI has no variable " + variable + "; they are from 0 to 255");
        }
        return checked(values);
    }

    static List<Object> checked(List<Object> values) {
        return values.isEmpty()
                ? List.of()
                : values.stream().map(TraciValues::checked).toList();
    }

    private static Object checked(Object value) {
        if (value instanceof List<?> list && list.stream().allMatch(String.class::isInstance)) {
            return List.copyOf(list);
        } else if (value instanceof Double number && number.isNaN()) {
            throw new IllegalArgumentException("SUMO cannot work with NaN");
        } else if (value instanceof Byte
                || value instanceof Integer
                || value instanceof Double
                || value instanceof String
                || value instanceof TraciValue) {
            return value;
        }
        throw new IllegalArgumentException(
                "TraCI cannot carry the " + value.getClass().getSimpleName() + " " + value
                        + "; give a Byte, Integer, Double, String, List<String> or TraciValue");
    }
}
