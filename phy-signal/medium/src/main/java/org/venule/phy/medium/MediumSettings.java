package org.venule.phy.medium;

/**
 * What holds for all radios.
 *
 * @param rangeMeters a frame reaches the radios that were this near at the last mobility step
 * @param hasPropagationDelay whether a copy takes its distance over the speed of light to arrive, or no time
 */
public record MediumSettings(double rangeMeters, boolean hasPropagationDelay) {}
