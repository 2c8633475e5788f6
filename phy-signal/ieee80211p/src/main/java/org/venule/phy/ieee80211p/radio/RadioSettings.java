package org.venule.phy.ieee80211p.radio;

/**
 * The settings of one radio. Powers are in milliwatts.
 *
 * @param minPowerMw a copy at or above it is detected
 * @param noiseMw zero for no noise
 * @param floorMw the interference floor, below which a copy is dropped; zero for none
 * @param locksOnTunedChannelOnly whether frames of other channels only interfere
 * @param recordsCollisions whether the scalar {@code ncollisions} is written
 */
public record RadioSettings(
        double minPowerMw,
        double noiseMw,
        double ccaThresholdMw,
        double floorMw,
        boolean locksOnTunedChannelOnly,
        boolean recordsCollisions) {
    private static final double FLOOR_BELOW_NOISE = 1e-5;

    /** 50 dB under the noise, and never above the power that is detected. */
    public static double defaultFloorMw(double noiseMw, double minPowerMw) {
        return Math.min(noiseMw * FLOOR_BELOW_NOISE, minPowerMw);
    }
}
