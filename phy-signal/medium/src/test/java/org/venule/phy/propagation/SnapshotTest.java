package org.venule.phy.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    private static final int DEPTH = 40;

    private final List<Class<?>> built = new ArrayList<>();

    /** An index of an array type, which is built on that of its elements. */
    private <T> T indexOf(Snapshot snapshot, Class<T> type) {
        return snapshot.index(type, same -> {
            if (type.componentType().isArray()) {
                indexOf(same, type.componentType());
            }
            built.add(type);
            return type.cast(Array.newInstance(type.componentType(), 0));
        });
    }

    @Test
    void anIndexMayBuildOnOthersAndIsBuiltOnce() {
        Snapshot snapshot = new Snapshot(0, List.of(), List.of());
        Class<?> type = Array.newInstance(int.class, new int[DEPTH]).getClass();

        Object first = indexOf(snapshot, type);

        assertThat((Object) indexOf(snapshot, type)).isSameAs(first);
        assertThat(built).hasSize(DEPTH).doesNotHaveDuplicates();
    }
}
