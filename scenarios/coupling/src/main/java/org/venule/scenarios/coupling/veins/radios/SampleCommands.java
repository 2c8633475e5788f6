package org.venule.scenarios.coupling.veins.radios;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;
import org.venule.scenarios.coupling.veins.radios.PluginWire.Audience;
import org.venule.scenarios.coupling.veins.radios.PluginWire.Command;

/** What the plug-in would say in a run with two radios, a building and one frame. It stands in for a real study. */
public final class SampleCommands {
    private static final int MOST_BYTES = 8192;
    private static final Map<String, String> RADIO = Map.of(
            "nic.mac1609_4.txPower", "20mW",
            "nic.mac1609_4.useServiceChannel", "false",
            "nic.phy80211p.noiseFloor", "-98dBm",
            "nic.phy80211p.decider", "xml(\"<Decider type='Decider80211p'/>\")",
            "nic.phy80211p.antenna",
                    "xml(\"<Antenna type='SampledAntenna1D'><parameter name='samples' value='0 1'/></Antenna>\")",
            "nic.phy80211p.analogueModels",
                    "xml(\"<root><AnalogueModel type='SimplePathlossModel'/>"
                            + "<AnalogueModel type='SimpleObstacleShadowing'/></root>\")");

    private final ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.nativeOrder());

    private SampleCommands() {}

    /** Its results go to the current folder. */
    public static ByteBuffer ofShortRun() {
        return new SampleCommands().shortRun();
    }

    private ByteBuffer shortRun() {
        put(Command.START).putInt(PluginWire.VERSION);
        put(Map.of("configname", "General", "inifile", "omnetpp.ini", "scalarfile", "sample.sca"));
        put(Command.BUILDINGS).putInt(1);
        put("house");
        put(9, 0.4).putInt(8);
        put(10, -5, 20, -5, 20, 5, 10, 5);
        for (int radio = 0; radio < 2; radio++) {
            put(Command.ENTER).putLong(0);
            put("node[" + radio + "]");
            put(RADIO);
        }
        put(Command.SCENE).putLong(0).putInt(2).putInt(0);
        put(0, 0, 0, 0, 0, 2).putInt(1);
        put(30, 0, 0, 0, 0, 2).putInt(0);
        put(Command.LISTEN).putLong(0).putInt(0);
        put(Audience.STATISTICS);
        put(Command.SEND)
                .putLong(0)
                .putInt(0)
                .putLong(0)
                .putInt(800)
                .putInt(Packet.BROADCAST)
                .putInt(7)
                .put((byte) 0);
        put(20).putInt(6_000_000);
        put(Command.GRANT).putLong(Time.SECOND);
        put(Command.LEAVE).putLong(Time.SECOND).putInt(0);
        return put(Command.END).putLong(Time.SECOND).put((byte) 1).flip();
    }

    private ByteBuffer put(Enum<?> constant) {
        return bytes.put((byte) constant.ordinal());
    }

    private ByteBuffer put(double... numbers) {
        for (double number : numbers) {
            bytes.putDouble(number);
        }
        return bytes;
    }

    private void put(String text) {
        bytes.putInt(text.length()).put(text.getBytes(StandardCharsets.US_ASCII));
    }

    private void put(Map<String, String> parameters) {
        bytes.putInt(parameters.size());
        parameters.forEach((name, value) -> {
            put(name);
            put(value);
        });
    }
}
