package org.venule.scenarios.run.cellular;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small scenarios that between them lose copies in every way that a cellular network has. */
public enum LossyRoad {
    /** Cars race past two sites, one drives out of range, and others come and go. Queues and budgets are short. */
    BUSY("""
            *.gnb[0].x = 0m
            *.gnb[1].x = 600m
            *.gnb[*].y = 30m
            *.gnb[*].sectors = 0
            *.cellular.fixedErrorRate = 0.5
            *.cellular.timeToTrigger = 40ms
            *.cellular.queueSize = 3
            *.cellular.voiceBudget = 20ms
            *.cellular.servers = 2
            *.server[0].appl.to = "node"
            *.server[1].appl.to = "all"
            *.node[1].appl.to = "node[0]"
            *.node[2].appl.to = "node[3]"
            *.node[*].appl.to = "all"
            **.appl.interval = 4ms
            **.appl.bytes = 1500
            **.uu.mcs = 4
            """),

    /** One server's wire loses packets, that of another is far too slow, and the third has none that leads away. */
    WIRES("""
            network = Wires
            *.node[*].appl.to = "all"
            *.lossy.appl.to = "node[1]"
            *.mute.appl.to = "node[2]"
            *.slow.appl.to = "node[4]"
            *.slow.appl.interval = 45us
            **.appl.interval = 50ms
            """),

    NO_SERVER(CellRun.ONE_CELL + "\n*.cellular.servers = 0\n*.node[1].appl.to = \"all\"");

    private final String keys;

    LossyRoad(String keys) {
        this.keys = keys;
    }

    /** The first line that matches wins, and these come first. */
    public Path write(Path folder, String... lines) throws IOException {
        if (this == WIRES) {
            Files.writeString(folder.resolve("Wires.ned"), """
                import org.venule.nodes.*;
                network Wires {
                    submodules:
                        mast: BaseStation { x = 300m; y = 30m; sectors = 0; }
                        lossy: Server;
                        slow: Server;
                        mute: Server;
                    connections:
                        mast.port++ <--> JitterChannel { delay = 3ms; per = 0.5; } <--> lossy.port++;
                        mast.port++ <--> { datarate = 100bps; } <--> slow.port++;
                        mast.port$o++ --> mute.port$i++;
                }
                """);
        }
        return CellRun.write(folder, 7, 0.5, LossyRoad::place, String.join("\n", lines), keys);
    }

    private static double place(int car, double seconds) {
        if (car == 0) {
            return seconds < 0.2 ? 100 : 20_000;
        }
        return car % 3 == 0 && seconds > 0.07 * car ? Double.NaN : 300 + 400 * Math.sin(car + 12 * seconds);
    }
}
