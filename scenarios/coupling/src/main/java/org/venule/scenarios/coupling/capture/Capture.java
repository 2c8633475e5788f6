package org.venule.scenarios.coupling.capture;

import org.venule.core.node.SimulatedNode;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.results.OutputFile;

/** Writes what one node sends and decodes into a pcap file. A vehicle that leaves and comes back continues its file. */
public final class Capture implements RunObserver, AutoCloseable {
    private final String name;
    private final PcapFile pcap;

    private boolean found;
    private boolean hasOnlyWires;

    /** @param name a node's name or a vehicle's SUMO id */
    public Capture(String name, OutputFile file, Payloads payloads) {
        this.name = name;
        pcap = new PcapFile(file, payloads);
    }

    /** The name of the file for a node or vehicle, such as {@code node-3.pcap} for {@code node[3]}. */
    public static String fileName(String name) {
        return name.replace("]", "").replaceAll("[^A-Za-z0-9._-]|^\\.", "-") + ".pcap";
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        if (node.name().equals(name)
                || (!isNodeName()
                        && node.vehicle()
                                .filter(car -> car.qualifiedId().equals(name))
                                .isPresent())) {
            fates.subscribe(pcap);
            found = true;
            hasOnlyWires = !node.hasPosition();
        }
    }

    public String name() {
        return name;
    }

    /** Whether the node has been in the run. */
    public boolean wasFound() {
        return found;
    }

    /** Whether the node is a server, of whose packets none is on air. */
    public boolean hasOnlyWires() {
        return hasOnlyWires && frames() == 0;
    }

    public long frames() {
        return pcap.frames();
    }

    /** Finishes the file, unless there was no such node. */
    public void commit() {
        if (found) {
            pcap.file().commit();
        }
    }

    @Override
    public void close() {
        pcap.file().close();
    }

    /** Keeps a vehicle with an id like a node's name from sharing that node's file. */
    private boolean isNodeName() {
        return name.endsWith("]");
    }
}
