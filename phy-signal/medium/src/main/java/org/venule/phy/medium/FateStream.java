package org.venule.phy.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.venule.core.nic.Prefetchable;
import org.venule.core.radio.Transmission;

/**
 * The frames that one node's radios send, the fates of the copies that they detect, and what its NICs book. Captures,
 * devices, the replay, the live page and {@code explain} all watch here. While nobody does, the NICs only count.
 */
public final class FateStream implements Prefetchable {
    private final List<Runnable> onChange = new ArrayList<>(1);
    private FateListener[] listeners = {};
    private BookListener[] bookListeners = {};

    FateStream() {}

    /**
     * Tells the listener of all frames from now on. Of those that are in the air already it may miss the lost ones.
     * Call it while no event of the node runs.
     */
    public void subscribe(FateListener listener) {
        replaceListeners(Stream.concat(Arrays.stream(listeners), Stream.of(listener)));
    }

    public void unsubscribe(FateListener listener) {
        replaceListeners(Arrays.stream(listeners).filter(each -> each != listener));
    }

    /** Whether a receiver must {@link #publish} fates. */
    public boolean isWatched() {
        return listeners.length > 0;
    }

    /** Lets a receiver keep its own note of {@link #isWatched}. */
    public void onChange(Runnable action) {
        onChange.add(action);
    }

    @Override
    public int prefetch(int depth) {
        return depth == 1 || listeners.length == 0 ? listeners.length : listeners[0] instanceof Record ? 1 : 0;
    }

    public void publish(Fate fate) {
        for (FateListener listener : listeners) {
            listener.ended(fate);
        }
    }

    /** Whether a NIC must tell what it has {@link #booked}. */
    public boolean areBooksWatched() {
        return bookListeners.length > 0;
    }

    public void booked(BookEntry entry) {
        for (BookListener listener : bookListeners) {
            listener.booked(entry);
        }
    }

    /** For a NIC that has no {@link Transmitter}. */
    public void sent(String nic, Transmission transmission) {
        for (FateListener listener : listeners) {
            listener.sent(nic, transmission, null);
        }
    }

    void sent(String nic, AirFrame frame) {
        for (FateListener listener : listeners) {
            listener.sent(nic, frame.transmission(), frame);
        }
    }

    private void replaceListeners(Stream<FateListener> next) {
        listeners = next.toArray(FateListener[]::new);
        bookListeners =
                Arrays.stream(listeners).filter(BookListener.class::isInstance).toArray(BookListener[]::new);
        onChange.forEach(Runnable::run);
    }
}
