package org.venule.scenarios.run.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.venule.core.access.BackoffRule;
import org.venule.core.access.Contention;
import org.venule.core.access.PowerAndRate;
import org.venule.core.access.PowerAndRateRule;
import org.venule.core.access.Resource;
import org.venule.core.access.ResourceRule;
import org.venule.core.access.Selection;
import org.venule.core.access.Sensing;
import org.venule.core.app.Node;
import org.venule.core.demo.RoadWarning;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;

/** The rules of {@link AccessRulesTest}. */
public final class SampleRules {
    private SampleRules() {}

    /** Is a rule of every kind, and chooses as the standard does. */
    public static class Following implements ResourceRule, BackoffRule, PowerAndRateRule {
        Node node;

        @Override
        public void start(Node started) {
            node = started;
        }

        @Override
        public List<Resource> choose(Selection selection) {
            return selection.standardChoice();
        }

        @Override
        public PowerAndRate choose(Packet packet, PowerAndRate standard) {
            return standard;
        }
    }

    /** Mixes all that it is told and can see into each choice, so that one call more or less changes the run. */
    public static final class Remembering extends Following {
        private long memory;

        private int next(double seen, int bound) {
            long mixed = Double.doubleToLongBits(
                    seen + node.channelBusyRatio() + node.position().x());
            memory = RandomStream.subKey(
                    memory + node.now(), mixed + node.random().nextLong());
            return Math.floorMod(memory, bound);
        }

        @Override
        public List<Resource> choose(Selection selection) {
            Sensing sensing = selection.sensing();
            double seen = sensing.reservations().hashCode();
            for (long slot = sensing.lastSlot() - 20; slot <= sensing.lastSlot(); slot++) {
                seen *= sensing.wasMonitored(slot) ? 1 + sensing.powerMw(slot, 0) : 2;
            }
            return selection.drawFrom(next(seen, 2) == 0 ? selection.available() : selection.candidates());
        }

        @Override
        public boolean selectsAnew() {
            return next(0, 4) == 0;
        }

        @Override
        public PowerAndRate choose(Packet packet, PowerAndRate standard) {
            return new PowerAndRate(20 + 100 * next(packet.bits(), 2), standard.mcs() + next(0, 3));
        }

        @Override
        public int window(Contention contention) {
            return next(contention.window() + contention.cause().ordinal(), 64);
        }

        @Override
        public int slots(Contention contention, int window) {
            return next(contention.retries(), window + 1);
        }

        @Override
        public void onReception(Reception reception) {
            next(reception.sender(), 1);
        }

        @Override
        public void finish() {
            node.statistics().scalar("memory", memory);
        }
    }

    /** Chooses what its keys say, legal or not, and records what it is told. */
    public static final class Configured extends Following {
        private int key(String name, int fallback) {
            return (int) node.parameters().integer(name, fallback);
        }

        /** The key {@code ahead} lists the slots from now, and "null" and "send" are mistakes of other kinds. */
        @Override
        public List<Resource> choose(Selection selection) {
            String ahead = node.parameters().text("ahead", "");
            if (ahead.equals("null")) {
                return null;
            } else if (ahead.equals("send")) {
                node.send(Packet.of(new RoadWarning(""), 8));
            }
            return Arrays.stream(ahead.split(" "))
                    .filter(slots -> !slots.isEmpty())
                    .map(slots -> new Resource(selection.slot() + Integer.parseInt(slots), key("subchannel", 0)))
                    .toList();
        }

        @Override
        public PowerAndRate choose(Packet packet, PowerAndRate standard) {
            return new PowerAndRate(
                    node.parameters().number("milliwatts", standard.powerMw()), key("scheme", standard.mcs()));
        }

        @Override
        public int window(Contention contention) {
            node.statistics().series(contention.cause().name()).record(contention.retries());
            return key("window", 100);
        }

        @Override
        public int slots(Contention contention, int window) {
            return key("slots", 77);
        }

        @Override
        public boolean selectsAnew() {
            return node.parameters().flag("anew", false);
        }

        @Override
        public void onSendFailed(Packet packet) {
            node.statistics().scalar("failedTo", packet.destination());
        }
    }

    /** Holds what was sensed against the receptions, which tell the truth about the others' transmissions. */
    public static final class Checking extends Following {
        private Sensing sensing;
        private Reception last;

        @Override
        public List<Resource> choose(Selection selection) {
            sensing = selection.sensing();
            assertThat(selection.available()).containsAll(selection.candidates());
            return selection.standardChoice();
        }

        @Override
        public void onReception(Reception reception) {
            long slot = sensing == null || last == null
                    ? Long.MAX_VALUE
                    : last.transmission().start() / sensing.slotDuration();
            if (slot != Long.MAX_VALUE && slot <= sensing.lastSlot()) {
                Resource used =
                        new Resource(slot, last.transmission().sidelink().firstSubchannel());
                double sum = 0;
                for (int i = 0; i < last.transmission().sidelink().subchannels(); i++) {
                    sum += sensing.powerMw(slot, used.subchannel() + i);
                }
                node.statistics().series("sensedOverReceived").record(sum / last.powerMw());
                boolean isReserved = sensing.reservations().stream()
                        .anyMatch(each -> each.resource().equals(used));
                node.statistics().series("reserved").record(isReserved ? 1 : 0);
            }
            last = reception;
        }
    }
}
