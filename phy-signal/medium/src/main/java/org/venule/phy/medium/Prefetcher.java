package org.venule.phy.medium;

import java.util.Arrays;
import org.venule.core.nic.Prefetchable;

/** Gathers objects and brings them into the cache together; see {@link Prefetchable}. For one thread. */
public final class Prefetcher<T> {
    /** As {@link Prefetchable#prefetch}. */
    @FunctionalInterface
    public interface Reader<T> {
        int prefetch(T object, int depth);
    }

    private final Reader<T> reader;

    /** An array of a narrower type would read each object as it is stored, and so wait for it. */
    private Object[] gathered = new Object[64];

    private int size;

    /** Is stored only to keep the compiler from dropping the reads. */
    @SuppressWarnings("unused")
    private int sum;

    public Prefetcher(Reader<T> reader) {
        this.reader = reader;
    }

    public void add(T object) {
        if (size == gathered.length) {
            gathered = Arrays.copyOf(gathered, 2 * size);
        }
        gathered[size++] = object;
    }

    /** Fetches what has been added since the last call. */
    @SuppressWarnings("unchecked")
    public void fetch() {
        int total = 0;
        for (int i = 0; i < size; i++) {
            total += gathered[i] instanceof Record ? 1 : 0; // reads the object's first line
        }
        for (int depth = 1; depth <= Prefetchable.DEPTH; depth++) {
            for (int i = 0; i < size; i++) {
                total += reader.prefetch((T) gathered[i], depth);
            }
        }
        sum = total;
        size = 0;
    }
}
