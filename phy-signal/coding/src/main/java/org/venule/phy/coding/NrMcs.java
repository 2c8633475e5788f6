package org.venule.phy.coding;

/** One of NR's schemes of modulation and coding (3GPP TS 38.214, 5.1.3.1). */
public record NrMcs(Modulation modulation, double codeRate) {
    public static final int HIGHEST_OF_TABLE_1 = 28;

    private static final int[] CODE_RATES_IN_1024 = {
        120, 157, 193, 251, 308, 379, 449, 526, 602, 679, 340, 378, 434, 490, 553, 616, 658, 438, 466, 517, 567, 616,
        666, 719, 772, 822, 873, 910, 948
    };

    /** A row of table 5.1.3.1-1, which goes up to 64-QAM. */
    public static NrMcs ofTable1(int index) {
        Modulation modulation = index <= 9 ? Modulation.QPSK : index <= 16 ? Modulation.QAM16 : Modulation.QAM64;
        return new NrMcs(modulation, CODE_RATES_IN_1024[index] / 1024.0);
    }
}
