package org.venule.phy.coding;

/** A modulation, with the greatest error vector magnitude that a transmitter may have (3GPP TS 38.101-1, 6.4.2.1). */
public enum Modulation {
    QPSK(2, 0.175),
    QAM16(4, 0.125),
    QAM64(6, 0.08),
    QAM256(8, 0.035);

    public final int bitsPerSymbol;
    public final double errorVectorMagnitude;

    Modulation(int bitsPerSymbol, double errorVectorMagnitude) {
        this.bitsPerSymbol = bitsPerSymbol;
        this.errorVectorMagnitude = errorVectorMagnitude;
    }
}
