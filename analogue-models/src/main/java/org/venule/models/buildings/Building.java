package org.venule.models.buildings;

/**
 * A closed outline with its material. The last corner joins the first.
 *
 * @param corners x and y of each corner in turn, of which no two neighbours are equal
 */
record Building(double[] corners, ObstacleType type) {}
