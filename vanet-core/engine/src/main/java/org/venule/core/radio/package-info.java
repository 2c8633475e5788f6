/**
 * What goes over the air in IEEE 802.11p: channels, bit rates, packets, and their transmissions and receptions.
 */
package org.venule.core.radio;
