package org.venule.phy.cellular.air;

import org.venule.phy.cellular.channel.Cell;

/**
 * One stay of a terminal in a cell. Both know it by its identity, and so tell what was meant for an earlier one.
 *
 * @param terminal its address, or {@link org.venule.core.radio.Packet#BROADCAST} for the cell's broadcasts
 * @param site the address of the cell's base station
 * @param usableFrom the end of a handover's interruption
 * @param powerMw the terminal's greatest
 * @param fixedMcs negative for link adaptation
 */
public record RadioConnection(int terminal, int site, Cell cell, long usableFrom, double powerMw, int fixedMcs) {}
