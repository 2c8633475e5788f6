package org.venule.phy.coding;

/** One of NR's schemes of modulation and coding (3GPP TS 38.214, 5.1.3.1). */
public record NrMcs(Modulation modulation, double codeRate) {
    public static final int HIGHEST_OF_TABLE_1 = 28;
    public static final int HIGHEST_OF_TABLE_2 = 27;

    private static final int[] CODE_RATES_IN_1024 = {
        120, 157, 193, 251, 308, 379, 449, 526, 602, 679, 340, 378, 434, 490, 553, 616, 658, 438, 466, 517, 567, 616,
        666, 719, 772, 822, 873, 910, 948
    };

    private static final double[] CODE_RATES_OF_TABLE_2 = {
        120, 193, 308, 449, 602, 378, 434, 490, 553, 616, 658, 466, 517, 567, 616, 666, 719, 772, 822, 873, 682.5, 711,
        754, 797, 841, 885, 916.5, 948
    };

    /** A row of table 5.1.3.1-1, which goes up to 64-QAM. */
    public static NrMcs ofTable1(int index) {
        Modulation modulation = index <= 9 ? Modulation.QPSK : index <= 16 ? Modulation.QAM16 : Modulation.QAM64;
        return new NrMcs(modulation, CODE_RATES_IN_1024[index] / 1024.0);
    }

    /** A row of table 5.1.3.1-2, which goes up to 256-QAM. */
    public static NrMcs ofTable2(int index) {
        Modulation high = index <= 19 ? Modulation.QAM64 : Modulation.QAM256;
        Modulation modulation = index <= 4 ? Modulation.QPSK : index <= 10 ? Modulation.QAM16 : high;
        return new NrMcs(modulation, CODE_RATES_OF_TABLE_2[index] / 1024);
    }
}
