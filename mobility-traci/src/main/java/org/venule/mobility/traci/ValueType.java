package org.venule.mobility.traci;

/** The tags of typed values. See <a href="https://sumo.dlr.de/docs/TraCI/Protocol.html#data_types">data types</a>. */
final class ValueType {
    static final int POSITION = 0x01;
    static final int POLYGON = 0x06;
    static final int BYTE = 0x08;
    static final int INTEGER = 0x09;
    static final int DOUBLE = 0x0b;
    static final int STRING = 0x0c;
    static final int STRING_LIST = 0x0e;
    static final int COMPOUND = 0x0f;

    private ValueType() {}
}
