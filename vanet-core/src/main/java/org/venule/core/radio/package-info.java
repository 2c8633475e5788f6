/**
 * What the MAC knows of a radio, and the constants of IEEE 802.11p that both need.
 */
package org.venule.core.radio;
