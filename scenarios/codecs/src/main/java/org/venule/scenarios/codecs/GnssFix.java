package org.venule.scenarios.codecs;

/**
 * What a satellite receiver reports. Latitude and longitude are degrees on WGS 84.
 *
 * @param courseDegrees clockwise from true north, from 0 to below 360
 */
public record GnssFix(double latitude, double longitude, double speedMetersPerSecond, double courseDegrees) {}
