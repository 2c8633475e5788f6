package org.venule.scenarios.coupling.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/** The application that sends a program's packets, and collects what its node receives. */
final class PythonProxy implements Application {
    /** @param nic its place among the receiver's NICs */
    record Heard(int receiver, int nic, Reception reception) {}

    private final boolean listens;
    private final List<Heard> heard = new ArrayList<>();
    private List<String> nics = List.of();
    private @Nullable Node node;

    PythonProxy(boolean listens) {
        this.listens = listens;
    }

    @Override
    public void start(Node own) {
        node = own;
        nics = own.nics();
    }

    @Override
    public void onReception(Reception reception, String nic) {
        if (listens) {
            heard.add(new Heard(node().address(), nics.indexOf(nic), reception));
        }
    }

    void sendAt(long time, Packet packet) {
        node().timer(() -> node().send(packet)).scheduleAt(Math.max(time, node().now()));
    }

    /** Moves the receptions since the last call to {@code all}. */
    void drainTo(List<Heard> all) {
        all.addAll(heard);
        heard.clear();
    }

    private Node node() {
        return Objects.requireNonNull(node);
    }
}
