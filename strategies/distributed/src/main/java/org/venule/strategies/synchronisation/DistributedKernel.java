package org.venule.strategies.synchronisation;

import java.util.Arrays;
import java.util.List;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.kernel.LocalKernel;
import org.venule.core.units.Time;
import org.venule.strategies.partition.LocalModel;
import org.venule.strategies.partition.LogicalProcess;
import org.venule.strategies.partition.Placement;
import org.venule.strategies.transport.Connections;

/**
 * Runs one model across processes, with the results of the sequential kernel. Every process builds the whole model on
 * its own instance and advances it to the same times. The units and links are fixed, there are no global events, and
 * each link between processes has a delay. A failure in one process ends the run in all.
 *
 * <p>The fingerprint and the profile cover all processes. In the profile, synchronising includes the waits for other
 * processes, and messaging the rest of the main threads' time outside their local kernels.
 */
public final class DistributedKernel extends LocalModel implements Kernel {
    private final Connections connections;
    private final LogicalProcess process;
    private final Protocol protocol;
    private KernelProfile profile = new KernelProfile(0, 0, 0, 0, 0, 1);
    private long fingerprint;
    private long eventsSent;
    private long controlMessages;
    private long advancingNanos;
    private boolean started;

    /**
     * @param local runs this process's units, and is closed with this kernel
     * @param connections stay open for a later kernel, unless the run fails
     * @param messageTypes the records that may pass between processes
     */
    public DistributedKernel(
            LocalKernel local,
            Connections connections,
            Placement placement,
            List<Class<? extends Record>> messageTypes,
            Protocol protocol) {
        super(local, placement, connections.rank(), connections.size());
        this.connections = connections;
        this.protocol = protocol;
        process = new LogicalProcess(this, connections, messageTypes, protocol);
    }

    @Override
    public void advanceTo(long time) {
        try {
            requireAgreement(time);
            long start = System.nanoTime() - process.waitingNanos();
            if (!started) {
                started = true;
                protocol.start(process);
            }
            process.post();
            protocol.runBefore(process, Math.min(time, Time.NEVER));
            process.gather();
            advancingNanos += System.nanoTime() - process.waitingNanos() - start;
            addUpProcesses();
        } catch (RuntimeException | Error failure) {
            connections.abort(failure);
            throw failure;
        }
    }

    private void requireAgreement(long time) {
        long[] own = {process.seal(), protocol.getClass().getName().hashCode(), time};
        if (!Arrays.stream(process.gather(own)).allMatch(other -> Arrays.equals(own, other))) {
            throw new RunException(
                    "the processes differ in their models, protocols or end times; give all the same arguments");
        }
    }

    private void addUpProcesses() {
        fingerprint = total(localFingerprint());
        eventsSent = total(process.eventsSent());
        controlMessages = total(protocol.controlMessages);
        KernelProfile own = kernel.profile();
        profile = new KernelProfile(
                total(own.events()),
                total(own.processingNanos()),
                total(own.synchronisingNanos() + process.waitingNanos()),
                total(own.messagingNanos() + advancingNanos - process.runningNanos()),
                total(own.rounds()),
                connections.size());
    }

    private long total(long own) {
        return Arrays.stream(process.gather(own)).mapToLong(each -> each[0]).sum();
    }

    @Override
    public long fingerprint() {
        return fingerprint;
    }

    @Override
    public KernelProfile profile() {
        return profile;
    }

    /** How many events have passed between processes. */
    public long eventsSent() {
        return eventsSent;
    }

    /** How many messages have passed only to synchronise, such as null messages. */
    public long controlMessages() {
        return controlMessages;
    }

    @Override
    public void submit(Runnable input) {
        scheduleGlobal(now(), input);
    }

    @Override
    public void close() {
        kernel.close();
    }
}
