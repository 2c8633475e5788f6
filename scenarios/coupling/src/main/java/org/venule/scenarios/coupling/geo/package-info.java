/**
 * The NMEA sentences in which a satellite receiver would report a place.
 */
package org.venule.scenarios.coupling.geo;
