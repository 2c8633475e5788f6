/**
 * NR's Uu link and the network behind it: the NICs of terminals, base stations and servers, and the choice of cells.
 * All that passes between their units is a message. Only global events move a terminal or change its cell.
 */
package org.venule.phy.cellular;
