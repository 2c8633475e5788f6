package org.venule.core.measures;

/** Where a node's antenna is at a mobility step, and how it moves until the next, in metres and seconds. */
public record AntennaPlace(double x, double y, double z, double velocityX, double velocityY) {}
