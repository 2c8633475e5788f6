/**
 * What happens to a signal between two antennas: the interfaces of analogue models and antennas, and the snapshot and
 * links that they work on. Everything here is a pure function of its input, so any thread may compute it at any time.
 */
package org.venule.phy.propagation;
