package org.venule.phy.cellular.packets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.core.event.Message;
import org.venule.core.radio.Packet;

class PacketQueuesTest {
    private final List<Long> expired = new ArrayList<>();
    private final PacketQueues queues = new PacketQueues(
            new PacketQueues.Limits(2, List.of(300L, 300L, 150L, 100L)),
            packet -> expired.add(packet.journey().number()));

    private record Payload() implements Message {}

    private boolean add(long number, int bytes, int userPriority, long now) {
        Packet packet = Packet.of(new Payload(), Byte.SIZE * bytes).withUserPriority(userPriority);
        return queues.add(new QueuedPacket(Journey.beginning(packet, 0, number, now), now));
    }

    private static List<String> partsOf(TransportBlock block) {
        return block.parts().stream()
                .map(part -> part.packet().journey().number() + ":" + part.bits() / Byte.SIZE)
                .toList();
    }

    @Test
    void anUrgentPacketOvertakesEvenOneThatHasBegun() {
        add(0, 100, 0, 0);
        TransportBlock first = queues.take(30 * Byte.SIZE, 1, 1);
        add(1, 10, 1, 2);
        add(2, 20, 7, 2);
        TransportBlock second = queues.take(95 * Byte.SIZE, 3, 3);

        assertThat(partsOf(first)).containsExactly("0:30");
        assertThat(partsOf(second)).containsExactly("2:20", "0:70", "1:5");
        assertThat(second.bitsLeft()).isEqualTo(5 * Byte.SIZE);
    }

    @Test
    void eachQueueHasItsOwnSizeAndBudgetAndSparesWhatHasBegun() {
        assertThat(List.of(add(0, 10, 7, 0), add(1, 10, 7, 0), add(2, 10, 7, 0), add(3, 10, 5, 0)))
                .containsExactly(true, true, false, true);
        queues.take(Byte.SIZE, 0, 0);

        queues.expire(100);
        assertThat(expired).isEmpty();
        queues.expire(101);
        assertThat(expired).containsExactly(1L);
        assertThat(partsOf(queues.take(1000, 151, 151))).containsExactly("0:9");
        assertThat(expired).containsExactly(1L, 3L);
    }

    @Test
    void aPacketArrivesWithItsLastPartInAnyOrderAndIsLostWithAny() {
        add(0, 15, 7, 0);
        add(1, 15, 7, 0);
        Reassembly reassembly = new Reassembly();
        List<TransportBlock> blocks = new ArrayList<>();
        for (long start = 10; start <= 30; start += 10) {
            blocks.add(queues.take(10 * Byte.SIZE, start, start));
            reassembly.expect(blocks.get(blocks.size() - 1));
        }
        List<String> fates = new ArrayList<>();
        Reassembly.Sink sink = (journey, hasArrived) ->
                fates.add(journey.number() + " " + hasArrived + " " + journey.waiting() + "+" + journey.air());

        reassembly.settle(blocks.get(2), false, 40, sink);
        reassembly.settle(blocks.get(1), true, 50, sink);
        assertThat(reassembly.open()).extracting(Journey::number).containsExactly(0L);
        reassembly.settle(blocks.get(0), true, 60, sink);

        assertThat(fates).containsExactly("1 false 20+30", "0 true 10+50");
    }
}
