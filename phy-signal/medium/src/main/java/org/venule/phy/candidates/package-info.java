/**
 * Finds the radios that a frame may reach above the interference floor: from a grid, or from the neighbour list that
 * its sender has for a window of time. It knows no technology, and no result depends on which way it takes.
 */
package org.venule.phy.candidates;
