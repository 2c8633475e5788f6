package org.venule.core.mobility;

/**
 * A polygon as the scenario gives it. It may be open, cross itself or have no area.
 *
 * @param coordinates x and y of each corner in turn, in metres; nobody changes the array
 */
public record Outline(String id, String type, double[] coordinates) {}
