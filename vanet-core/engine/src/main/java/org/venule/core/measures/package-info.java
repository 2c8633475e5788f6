/**
 * What Venule measures without any code of the user's: the books of packets, the series of each NIC, and the measures
 * by distance and by place. They need nothing of a NIC but its receptions.
 */
package org.venule.core.measures;
