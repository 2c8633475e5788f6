package org.venule.scenarios.config.keys;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user should be told, each thing once. Any thread may add. */
public final class Warnings {
    private final Set<String> told = new LinkedHashSet<>();
    private @Nullable Consumer<String> listener;

    public synchronized void add(String where, String warning) {
        String text = where + ": " + warning;
        if (told.add(text) && listener != null) {
            listener.accept(text);
        }
    }

    public synchronized void forwardTo(Consumer<String> newListener) {
        listener = newListener;
    }

    public synchronized List<String> soFar() {
        return List.copyOf(told);
    }
}
