package org.venule.phy.sidelink.pool;

/** A modulation, with the greatest error vector magnitude that a transmitter may have (3GPP TS 38.101-1, 6.4.2.1). */
enum Modulation {
    QPSK(2, 0.175),
    QAM16(4, 0.125),
    QAM64(6, 0.08);

    final int bitsPerSymbol;
    final double errorVectorMagnitude;

    Modulation(int bitsPerSymbol, double errorVectorMagnitude) {
        this.bitsPerSymbol = bitsPerSymbol;
        this.errorVectorMagnitude = errorVectorMagnitude;
    }
}
