package org.venule.scenarios.coupling.devices;

/** What a device is told beside frames and states. From {@link #REPLACED} on, its session has ended. */
public enum Notice {
    NO_SUCH_NODE(1, "no such node is in the run now"),
    NODE_RESERVED(2, "the node belongs to an Ethernet port"),
    TOO_MANY_DEVICES(3, "the gateway has no room for another device"),
    NO_LOCKSTEP(4, "only a run with --lockstep takes grants, from devices that attached to give them"),
    NO_NODE(5, "the device has no node"),
    QUEUE_FULL(6, "the MAC's queue is full"),
    NO_SERVICE_CHANNEL(7, "a service channel needs mac1609_4.useServiceChannel = true"),
    CANNOT_DRIVE(8, "only vehicles can be driven, in a run with --drive"),
    OFF_THE_MAP(9, "the place is more than 1 km outside the road network"),
    NODE_LEFT(10, "the node has left the run"),
    REPLACED(128, "another device has attached to the node"),
    TIMED_OUT(129, "the device was silent for too long"),
    RUN_ENDED(130, "the run has ended");

    public final int code;
    public final String text;

    Notice(int code, String text) {
        this.code = code;
        this.text = text;
    }
}
