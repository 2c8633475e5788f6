package org.venule.phy.propagation;

import org.venule.core.radio.Channel;

/**
 * All that the attenuation of a frame depends on. Equal emissions give equal powers, which is why work may start
 * before the frame is sent.
 *
 * @param sender its index among the snapshot's stations
 * @param time when the frame goes on air
 * @param drawKey fixes the random draws of all copies
 */
public record Emission(Snapshot snapshot, int sender, long time, Channel channel, double powerMw, long drawKey) {}
