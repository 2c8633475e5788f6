/**
 * Live traffic from SUMO: finding and starting the program, making sure that it ends with the run, and passing its
 * messages on when it fails. {@link org.venule.mobility.sumo.SumoMobility} is the entry point.
 */
package org.venule.mobility.sumo;
