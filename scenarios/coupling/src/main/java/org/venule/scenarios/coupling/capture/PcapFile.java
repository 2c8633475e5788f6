package org.venule.scenarios.coupling.capture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Dbm;
import org.venule.core.units.Time;
import org.venule.phy.ieee80211p.mac.Acknowledgement;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.scenarios.run.results.OutputFile;

/**
 * One node's frames in the pcap format with nanoseconds, each as an 802.11 frame sent outside a BSS, behind a
 * <a href="https://www.radiotap.org">radiotap</a> header. One thread at a time may use it.
 */
final class PcapFile implements FateListener {
    private static final int MAGIC_FOR_NANOSECONDS = 0xa1b23c4d;
    private static final int LINK_TYPE_RADIOTAP = 127;
    private static final int SNAP_LENGTH = 1 << 18;
    private static final int RECORD_HEADER_BYTES = 16;

    /** The fields TSFT, flags, rate and channel. */
    private static final int USUAL_FIELDS = 0xf;

    private static final int SIGNAL_FIELD = 1 << 5;
    private static final int TX_POWER_FIELD = 1 << 10;
    private static final int RADIOTAP_BYTES = 23;
    private static final byte ENDS_WITH_FCS = 0x10;
    private static final short HALF_RATE_OFDM_AT_5_GHZ = 0x4140;
    private static final int RATE_STEP = 500_000;

    private static final short QOS_DATA = 0x88;
    private static final short ACK = 0xd4;
    private static final int ACK_BYTES = 14;
    private static final int NO_ACK_POLICY = 0x20;
    private static final long LLC_SNAP = 0xaaaa_0300_0000_0000L;

    private final OutputFile file;
    private final Payloads payloads;
    private long frames;

    PcapFile(OutputFile file, Payloads payloads) {
        this.file = file;
        this.payloads = payloads.forListener();
        ByteBuffer header = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(MAGIC_FOR_NANOSECONDS)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0);
        file.bytes(header.putInt(SNAP_LENGTH).putInt(LINK_TYPE_RADIOTAP).array());
    }

    @Override
    public void sent(String nic, Transmission frame, @Nullable AirFrame onAir) {
        write(frame, frame.start(), TX_POWER_FIELD, frame.powerMw());
    }

    @Override
    public void ended(Fate fate) {
        if (fate.loss() == null) {
            write(fate.transmission(), fate.time(), SIGNAL_FIELD, fate.powerMw());
        }
    }

    long frames() {
        return frames;
    }

    OutputFile file() {
        return file;
    }

    private void write(Transmission frame, long time, int powerField, double powerMw) {
        byte[] mpdu = Acknowledgement.isIn(frame) ? acknowledgement(frame) : data(frame);
        int length = RADIOTAP_BYTES + mpdu.length;
        Instant date = payloads.dateOf(time);
        long dbm = Math.max(
                Byte.MIN_VALUE,
                Math.min(Byte.MAX_VALUE, Math.round(Dbm.ofMilliwatts(powerMw).value())));
        ByteBuffer head =
                ByteBuffer.allocate(RECORD_HEADER_BYTES + RADIOTAP_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        head.putInt((int) date.getEpochSecond())
                .putInt(date.getNano())
                .putInt(length)
                .putInt(length);
        head.putShort((short) 0).putShort((short) RADIOTAP_BYTES).putInt(USUAL_FIELDS | powerField);
        head.putLong(time / Time.MICROSECOND).put(ENDS_WITH_FCS);
        head.put((byte) (frame.bitrate().bitsPerSecond() / RATE_STEP));
        head.putShort((short) Math.round(frame.channel().centreHertz() / 1e6)).putShort(HALF_RATE_OFDM_AT_5_GHZ);
        file.bytes(head.put((byte) dbm).array()).bytes(mpdu);
        frames++;
    }

    private static byte[] acknowledgement(Transmission frame) {
        ByteBuffer ack =
                ByteBuffer.allocate(ACK_BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(ACK);
        MacAddresses.put(ack, RawFrame.macOf(frame.packet().destination()));
        return withChecksum(ack);
    }

    private byte[] data(Transmission frame) {
        RawFrame raw = payloads.of(frame);
        Packet packet = frame.packet();
        ByteBuffer data = ByteBuffer.allocate(RawFrame.OVERHEAD_BYTES + raw.payload().length);
        data.order(ByteOrder.LITTLE_ENDIAN).putInt(QOS_DATA);
        MacAddresses.put(data, raw.destination());
        MacAddresses.put(data, raw.source());
        MacAddresses.put(data, RawFrame.BROADCAST);
        data.putShort((short) (frame.packetNumber() << 4));
        data.putShort((short) (packet.userPriority() | (packet.isBroadcast() ? NO_ACK_POLICY : 0)));
        return withChecksum(
                data.putLong(Long.reverseBytes(LLC_SNAP | raw.etherType())).put(raw.payload()));
    }

    private static byte[] withChecksum(ByteBuffer frame) {
        CRC32 checksum = new CRC32();
        checksum.update(frame.array(), 0, frame.position());
        return frame.putInt((int) checksum.getValue()).array();
    }
}
