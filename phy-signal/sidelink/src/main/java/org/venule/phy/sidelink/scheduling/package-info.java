/**
 * How a radio chooses its resources: sensing, selection, semi-persistent scheduling and congestion control. Time counts
 * in slots here, and nothing knows of events or of the medium. Each instance belongs to one radio.
 */
package org.venule.phy.sidelink.scheduling;
