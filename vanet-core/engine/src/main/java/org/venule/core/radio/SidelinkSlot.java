package org.venule.core.radio;

/**
 * Where a frame of LTE-V2X or NR-V2X lies in its resource pool. The cellular link describes its transport blocks in
 * the same way, with resource blocks for subchannels.
 *
 * @param nic the {@code nicType} that sent it
 * @param airTime in picoseconds: a slot without its guard symbol
 * @param carrierHertz the centre of the whole channel
 * @param firstSubchannel counted from 0, at the lowest frequency
 * @param subchannels how many the frame takes
 * @param repetition 0 for a packet's first transmission, and from 1 on for its blind retransmissions
 * @param mcs the scheme of modulation and coding; -1 if it is not known
 */
public record SidelinkSlot(
        String nic, long airTime, double carrierHertz, int firstSubchannel, int subchannels, int repetition, int mcs) {
    /** A frame whose MCS is not known. */
    public SidelinkSlot(
            String nic, long airTime, double carrierHertz, int firstSubchannel, int subchannels, int repetition) {
        this(nic, airTime, carrierHertz, firstSubchannel, subchannels, repetition, -1);
    }
}
