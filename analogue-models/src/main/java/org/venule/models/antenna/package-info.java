/**
 * Antenna patterns.
 */
package org.venule.models.antenna;
