/**
 * What is really sent in each slot. Cells and terminals tell the air, a unit of its own, of their transport blocks. It
 * shows the whole slot to each site that has something to decode, so that interference needs no shared state. Where
 * direct radios use the same band, it also sends and listens on their medium.
 */
package org.venule.phy.cellular.air;
