/** The NIC of IEEE 802.11p, which joins the MAC and the radio of the packages below. */
package org.venule.phy.ieee80211p;
