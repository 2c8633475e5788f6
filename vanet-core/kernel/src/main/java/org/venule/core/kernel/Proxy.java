package org.venule.core.kernel;

/** Takes what the units of one process send to those of others. Any thread that runs an event may call it. */
public interface Proxy {
    boolean isRemote(int unit);

    /** Takes a message for a remote unit, or any multicast. */
    void forward(RemoteEvent event);
}
