/**
 * The NICs of the C-V2X sidelink: LTE mode 4 and NR mode 2. Both send in slots and subchannels that each radio chooses
 * for itself, from what it has sensed.
 */
package org.venule.phy.sidelink;
