/**
 * The MAC of the Uu link (3GPP TS 38.321): a scheduler for each direction of each cell, with link adaptation, HARQ and
 * configured grants, and a terminal's requests and reports. A slot without data has no event.
 */
package org.venule.phy.cellular.mac;
