/**
 * Road traffic as the network simulation sees it: where vehicles are after each step, and the commands that steer them.
 * Positions are in SUMO's frame: metres, x to the east and y to the north.
 */
package org.venule.core.mobility;
