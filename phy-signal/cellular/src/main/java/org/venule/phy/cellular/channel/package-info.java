/**
 * Where the sites and their cells are, and how much power passes between a cell and a place, after 3GPP TR 38.901. All
 * of it is immutable, so any thread may ask.
 */
package org.venule.phy.cellular.channel;
