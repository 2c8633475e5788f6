package org.venule.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.venule.core.event.Message;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

class EventQueueTest {
    private static final Comparator<Event> BY_KEY = Comparator.<Event>comparingLong(event -> event.time)
            .thenComparingInt(event -> event.depth)
            .thenComparingLong(event -> event.scheduledAt)
            .thenComparingInt(event -> event.source)
            .thenComparingLong(event -> event.sequence);

    private final KernelUnit unit = (KernelUnit) new SequentialKernel().addUnit("unit");

    @Property(tries = 100, seed = "1")
    void agreesWithAListThatIsSearched(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        int distinctTimes = 1 + random.nextInt(200);
        EventQueue queue = new EventQueue();
        List<Event> expected = new ArrayList<>();
        Event last = event(random, distinctTimes, 0);
        for (int step = 0; step < 500; step++) {
            if (expected.isEmpty() || random.nextInt(5) < 3) {
                expected.add(event(random, distinctTimes, step));
                queue.add(expected.get(expected.size() - 1));
            } else if (random.nextInt(4) == 0) {
                Event like = random.nextInt(2) == 0 ? event(random, distinctTimes, step) : last;
                for (int more = random.nextInt(5); more >= 0; more--) {
                    last = messageLike(like, step++);
                    expected.add(last);
                    queue.add(last);
                }
                step--;
            } else if (random.nextInt(2) == 0) {
                Event chosen = expected.get(random.nextInt(expected.size()));
                chosen.cancelled = chosen instanceof TimerEvent && expected.remove(chosen);
            } else {
                Event first = Collections.min(expected, BY_KEY);
                expected.remove(first);
                assertThat(pollLive(queue)).isSameAs(first);
            }
            long linkDelay = random.nextInt(20);
            long limit = random.nextInt(100);
            assertThat(queue.earliestEffect(linkDelay, limit))
                    .isEqualTo(expected.stream()
                            .mapToLong(event -> Math.max(event.earliestEffect(), event.time + linkDelay))
                            .reduce(limit, Math::min));
        }
        assertThat(queue.pending()).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void anEmptyQueueHasNoFirstTime() {
        EventQueue queue = new EventQueue();
        assertThat(queue.firstTime()).isEqualTo(Time.NEVER);
        queue.add(event(new RandomStream(1), 1, 0));
        assertThat(queue.firstTime()).isZero();
        queue.poll();
        assertThat(queue.firstTime()).isEqualTo(Time.NEVER);
    }

    @Test
    void cancelledEventsDoNotPileUp() {
        EventQueue queue = new EventQueue();
        RandomStream random = new RandomStream(1);
        for (int i = 0; i < 10_000; i++) {
            Event event = event(random, 1000, i);
            queue.add(event);
            event.cancelled = true;
        }
        assertThat(queue.size()).isLessThanOrEqualTo(16);
    }

    @Test
    void theMessagesOfOneEventForOneTimeShareAPlace() {
        EventQueue queue = new EventQueue();
        Event like = event(new RandomStream(1), 1, 0);
        List<Event> messages = LongStream.range(0, 100)
                .mapToObj(number -> messageLike(like, number))
                .toList();
        messages.forEach(queue::add);

        assertThat(queue.size()).isOne();
        assertThat(Stream.generate(queue::poll).limit(100)).containsExactlyElementsOf(messages);
        assertThat(queue.size()).isZero();
    }

    private Event messageLike(Event other, long sequence) {
        Event message = new MessageEvent(unit, unit.id(), new Message() {});
        message.time = other.time;
        message.depth = other.depth;
        message.scheduledAt = other.scheduledAt;
        message.source = other.source;
        message.sequence = sequence;
        return message;
    }

    private static Event pollLive(EventQueue queue) {
        Event event = queue.poll();
        return event.cancelled ? pollLive(queue) : event;
    }

    private Event event(RandomStream random, int distinctTimes, long sequence) {
        long time = random.nextInt(distinctTimes);
        Event event =
                new TimerEvent(unit, new KernelTimer(unit, 0, () -> {}), random.nextInt(2), time + random.nextInt(40));
        event.time = time;
        event.depth = random.nextInt(2);
        event.scheduledAt = random.nextInt(2);
        event.source = random.nextInt(2);
        event.sequence = sequence;
        return event;
    }
}
