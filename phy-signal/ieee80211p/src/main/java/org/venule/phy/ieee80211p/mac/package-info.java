/**
 * The MAC of IEEE 802.11p and 1609.4: EDCA, channel switching and acknowledgements, written against the Radio
 * interface.
 */
package org.venule.phy.ieee80211p.mac;
