package org.venule.scenarios.coupling.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.core.app.Node.Position;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.ObjectClass;
import org.venule.core.cp.PerceivedObject;
import org.venule.core.cp.SensorInformation;
import org.venule.core.den.ActionId;
import org.venule.core.den.CauseCode;
import org.venule.core.den.Denm;
import org.venule.core.den.Relevance;
import org.venule.core.etsi.Cam;
import org.venule.core.event.Message;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.PositionVector;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.scenarios.codecs.DecodedPacket;

class InputCodecTest {
    private static final Position PLACE = new Position(0.25, -3);
    private static final Cam CAM = new Cam(1, 2, 3, 4, 5, true);

    @Test
    void decodedPacketsComeBackExactly() {
        PositionVector source = new PositionVector(9, 8, 7, PLACE, true, 6, 0.5);
        GeoArea area = GeoArea.ellipse(PLACE, 10, 20, 0.3);
        GeoHeader header =
                new GeoHeader(Transport.GEOBROADCAST, 1, 2, 3, 0, true, 65_535, source, area, new Btp(true, 4, 5));
        Denm denm = new Denm(
                -1,
                2,
                new ActionId(-3, 4),
                5,
                6,
                7,
                Denm.Termination.NEGATION,
                PLACE,
                new Relevance(Relevance.Distance.UNDER_5_KM, Relevance.Direction.UPSTREAM),
                8,
                new Denm.Situation(1, new CauseCode(255, 3)),
                new Denm.Location(9, 10, List.of(new Denm.PathPoint(PLACE, -11))));
        Cpm cpm = new Cpm(
                1,
                2,
                PLACE,
                true,
                3,
                4,
                5,
                List.of(new SensorInformation(6, 7, PLACE, 8, 9, 1, true)),
                10,
                List.of(new PerceivedObject(
                        11, PerceivedObject.UNMATCHED, 12, 13, PLACE, 14, 15, 16, 17, 18, ObjectClass.BICYCLIST)));
        for (Message message : Arrays.asList(CAM, denm, cpm, null)) {
            DeviceInput send = send(new DecodedPacket(header, message));
            assertThat(InputCodec.get(bytesOf(send))).usingRecursiveComparison().isEqualTo(send);
        }
    }

    @Test
    void aCamOfFormat2IsRead() {
        ByteBuffer stored = ByteBuffer.allocate(200).put((byte) 6).putLong(1);
        stored.putDouble(2).putDouble(3).putDouble(4).putDouble(5).put((byte) 1);
        stored.put(bytesOf(send(null)).position(1)).flip();
        assertThat(InputCodec.get(stored)).usingRecursiveComparison().isEqualTo(send(new DecodedPacket(null, CAM)));
    }

    @Test
    void theOrdinalsThatRecordingsHaveStay() {
        assertThat(List.of(Transport.values()))
                .startsWith(Transport.BEACON, Transport.SINGLE_HOP, Transport.TOPOLOGICAL, Transport.GEOBROADCAST);
        assertThat(Arrays.toString(ObjectClass.values()))
                .startsWith("[PEDESTRIAN, BICYCLIST, MOTORCYCLIST, PASSENGER_CAR, LIGHT_TRUCK, HEAVY_TRUCK, UNKNOWN");
    }

    private static DeviceInput send(DecodedPacket decoded) {
        RawFrame frame = new RawFrame(1, 2, 0x8947, new byte[] {3, 4});
        return new DeviceInput.Send(frame, Packet.BROADCAST, 0, Channel.CCH, null, null, decoded);
    }

    private static ByteBuffer bytesOf(DeviceInput input) {
        ByteBuffer bytes = ByteBuffer.allocate(InputRecorder.MAX_BODY_BYTES);
        InputCodec.put(bytes, input);
        return bytes.flip();
    }
}
