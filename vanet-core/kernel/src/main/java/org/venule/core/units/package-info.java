/**
 * Time in picoseconds, and powers in decibels and milliwatts.
 */
package org.venule.core.units;
