/**
 * The IEEE 802.11p radio: its log of copies, the rules of detection, locking and carrier sense, the interference, and
 * the decider with its error model.
 */
package org.venule.phy.ieee80211p.radio;
