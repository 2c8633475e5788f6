package org.venule.strategies.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.venule.core.event.Message;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.RemoteEvent;

class EventCodecTest {
    private enum Colour {
        RED,
        BLUE
    }

    private record Numbers(boolean z, byte b, short s, char c, int i, long j, float f, double d) {}

    private record Parcel(Numbers numbers, String text, Colour colour, double[][] grid, Message inner)
            implements Message {}

    private record Chain(Chain next) implements Message {}

    private record Holder(List<String> names) implements Message {}

    private final EventCodec codec = new EventCodec(List.of(Parcel.class, Chain.class));

    private static RemoteEvent carrying(Message message) {
        return new RemoteEvent(1, 2, 3, 4, 5, 6, message);
    }

    private static RemoteEvent sample() {
        Numbers numbers = new Numbers(true, (byte) -1, (short) -2, 'é', -3, Long.MIN_VALUE, 0.1f, -0.0);
        double[][] grid = {{Double.MIN_VALUE, Double.POSITIVE_INFINITY}, {}, null};
        return carrying(new Parcel(
                numbers, "Straße \ud800", Colour.BLUE, grid, new Parcel(null, "", Colour.RED, null, new Chain(null))));
    }

    private ByteBuffer encoded(RemoteEvent event) {
        ByteBuffer bytes = ByteBuffer.allocate(1024);
        codec.write(bytes, event);
        return bytes.flip();
    }

    @Test
    void keepsTheWholeKeyAndEveryKindOfValue() {
        assertThat(codec.read(encoded(sample())))
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .isEqualTo(sample());
    }

    @Test
    void anEventThatIsCutShortIsRefused() {
        ByteBuffer whole = encoded(sample());
        for (int length = 0; length < whole.limit(); length++) {
            ByteBuffer part = whole.slice(0, length);
            assertThatThrownBy(() -> codec.read(part)).isInstanceOf(RunException.class);
        }
    }

    @Test
    void aChangedByteGivesARecordOfTheModelOrARefusal() {
        int refusals = 0;
        for (int place = 0; place < encoded(sample()).limit(); place++) {
            for (byte value : new byte[] {0, 1, 127, -1}) {
                try {
                    assertThat(codec.read(encoded(sample()).put(place, value)).content())
                            .isInstanceOfAny(Parcel.class, Chain.class);
                } catch (RunException refusal) {
                    refusals++;
                }
            }
        }
        assertThat(refusals).isPositive();
    }

    @Test
    void nestingHasALimit() {
        Chain longest = Stream.iterate(new Chain(null), Chain::new)
                .skip(ValueCodec.MOST_DEPTH - 1)
                .findFirst()
                .orElseThrow();
        assertThat(codec.read(encoded(carrying(longest))).content()).isEqualTo(longest);
        assertThatThrownBy(() -> encoded(carrying(new Chain(longest)))).hasMessageContaining("up to 64 deep");
    }

    @Test
    void aTypeThatCannotBeEncodedIsRefusedBeforeTheRun() {
        assertThatThrownBy(() -> new EventCodec(List.of(Holder.class)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Holder", "java.util.List");
    }

    @Test
    void theSignatureTellsListsOfTypesApart() {
        assertThat(codec.signature())
                .isEqualTo(new EventCodec(List.of(Parcel.class, Chain.class)).signature())
                .isNotEqualTo(new EventCodec(List.of(Chain.class, Parcel.class)).signature());
    }
}
