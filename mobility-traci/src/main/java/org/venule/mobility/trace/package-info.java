/**
 * Recorded traffic in Venule's own {@code .vtrace} format, which replays bit for bit what the source gave. The format
 * is described in {@code docs/mobility.md}.
 */
package org.venule.mobility.trace;
