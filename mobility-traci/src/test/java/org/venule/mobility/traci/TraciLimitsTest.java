package org.venule.mobility.traci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.mobility.limits.TrafficLimits;

/** Replies have the form of requests, so {@link Request} writes them here. */
class TraciLimitsTest {
    private static final int SHAPE = 0x4e;
    private static final int TYPE = 0x4f;

    private static Connection answering(Request... replies) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Request reply : replies) {
            reply.writeTo(bytes);
        }
        return new Connection(new ByteArrayInputStream(bytes.toByteArray()), OutputStream.nullOutputStream());
    }

    private static Request polygonValue(Request reply, int variable) {
        return reply.command(Domain.POLYGON.get())
                .putByte(0)
                .command(Domain.POLYGON.value())
                .putByte(variable)
                .putString("");
    }

    private static Connection oneCorner() throws IOException {
        Request polygon = polygonValue(polygonValue(new Request(), TYPE).typedString("building"), SHAPE);
        return answering(
                polygonValue(new Request(), Domain.ID_LIST).typedStrings(List.of("p")),
                polygon.putByte(ValueType.POLYGON).putByte(1).putDouble(3).putDouble(4));
    }

    @Test
    void polygonsAndCorners() throws IOException {
        assertThat(PolygonQuery.fetch(oneCorner(), new TrafficLimits(0, 1, 1))).hasSize(1);
        assertThatThrownBy(() -> PolygonQuery.fetch(oneCorner(), new TrafficLimits(0, 0, 1)))
                .hasMessageContaining("SUMO: there are 1 or more polygons");
        assertThatThrownBy(() -> PolygonQuery.fetch(oneCorner(), new TrafficLimits(0, 1, 0)))
                .hasMessageContaining("SUMO: there are 1 or more corners");
    }

    @Test
    void vehicles() throws IOException {
        Request list = new Request().command(Domain.VEHICLE.subscribe()).putByte(0);
        list.command(Domain.VEHICLE.subscribed()).putString("").putByte(1);
        list.putByte(Domain.ID_LIST).putByte(0).typedStrings(List.of("a", "b"));
        VehicleSubscriptions subscriptions = new VehicleSubscriptions(answering(list), new TrafficLimits(1, 0, 0));
        subscriptions.subscribeToList(0);
        assertThatThrownBy(() -> subscriptions.vehicles(0)).hasMessageContaining("there are 2 or more vehicles");
    }

    @Test
    void theLengthOfAMessage() {
        byte[] length =
                ByteBuffer.allocate(Integer.BYTES).putInt((512 << 20) + 1).array();
        assertThatThrownBy(() -> new Reply().readFrom(new ByteArrayInputStream(length)))
                .isInstanceOf(ProtocolException.class)
                .hasMessage("a message of 536870913 bytes");
    }
}
