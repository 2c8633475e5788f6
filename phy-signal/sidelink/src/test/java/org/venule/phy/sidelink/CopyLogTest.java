package org.venule.phy.sidelink;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CopyLogTest {
    @Test
    void growsForASlotThatFillsItAndKeepsThatSlotWhenEarlierOnesAreDropped() {
        long[] log = CopyLog.empty();
        CopyLog.add(log, 6, 1, 2, 0.5);
        for (int sender = 0; sender < 1000; sender++) {
            log = CopyLog.isFull(log) ? CopyLog.withRoom(log) : log;
            CopyLog.add(log, 7, sender, 3, sender / 4.0);
        }
        assertThat(CopyLog.firstOfLastSlot(log)).isEqualTo(1);

        CopyLog.dropBefore(log, 7);

        assertThat(CopyLog.firstOfLastSlot(log)).isZero();
        assertThat(CopyLog.size(log)).isEqualTo(1000);
        for (int copy = 0; copy < 1000; copy++) {
            assertThat(CopyLog.senderOf(log, copy)).isEqualTo(copy);
            assertThat(CopyLog.powerMwOf(log, copy)).isEqualTo(copy / 4.0);
        }
    }
}
