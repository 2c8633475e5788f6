package org.venule.core.etsi;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.venule.core.radio.Packet;

/** The way into a gate, and its interval. */
record GateView(Consumer<Packet> entry, LongSupplier offTime) implements CongestionControl {
    @Override
    public void send(Packet packet) {
        entry.accept(packet);
    }

    @Override
    public long interval() {
        return offTime.getAsLong();
    }
}
