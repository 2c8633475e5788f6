package org.venule.core.node;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.venule.core.access.AccessRule;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.nic.RuleInUse;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/** One rule of a {@link NicStack}. It is called in the midst of the NIC's work, so it may look but not act. */
final class RuleContext extends NodeContext {
    private final RuleSettings settings;
    private final NicStack stack;
    private final AccessRule rule;
    private boolean isFollowed;

    RuleContext(SimulatedNode node, Unit unit, NicStack stack, RuleSettings settings, long seed) {
        super(
                node,
                unit,
                settings.module(),
                settings.parameters(),
                RandomStream.of(seed, unit.id(), settings.module()));
        this.settings = settings;
        this.stack = stack;
        rule = settings.factory().get();
    }

    void call(Consumer<AccessRule> callback) {
        guarded(() -> callback.accept(rule));
    }

    /** The rule for its NIC, if it was named as one of that kind. */
    <R extends AccessRule> Optional<RuleInUse<R>> as(Class<R> kind) {
        isFollowed |= settings.kind() == kind;
        return settings.kind() == kind ? Optional.of(new InUse<>(kind.cast(rule))) : Optional.empty();
    }

    /** The rule, if the NIC has asked for one of its kind. */
    Optional<AccessRule> followed() {
        return isFollowed ? Optional.of(rule) : Optional.empty();
    }

    @Override
    public double channelBusyRatio() {
        return stack.nic().channelBusyRatio();
    }

    @Override
    String owner() {
        return "the rule " + settings.name() + " of " + name();
    }

    @Override
    Class<?> type() {
        return rule.getClass();
    }

    @Override
    void callFinish() {
        rule.finish();
    }

    @Override
    boolean sharesState() {
        return false;
    }

    @Override
    boolean handDown(Packet packet) {
        throw refusal("sends");
    }

    @Override
    Answer ask(Question question) {
        throw refusal("asks SUMO for " + question);
    }

    @Override
    void queue(TrafficCommand command) {
        throw refusal("steers traffic");
    }

    @Override
    public Timer timer(Runnable action) {
        throw refusal("makes a timer");
    }

    @Override
    public <T> void process(long duration, Supplier<T> work, Consumer<T> done) {
        throw refusal("takes time to process");
    }

    @Override
    public void setServiceChannel(Channel channel) {
        throw refusal("changes the channel");
    }

    private static IllegalStateException refusal(String deed) {
        return new IllegalStateException("it " + deed + ", which a rule may not; leave that to an application");
    }

    private final class InUse<R extends AccessRule> implements RuleInUse<R> {
        private final R typed;

        InUse(R typed) {
            this.typed = typed;
        }

        @Override
        public boolean isStandard() {
            return false;
        }

        @Override
        public <T> T ask(Function<R, T> question) {
            T answer;
            enter();
            try {
                answer = question.apply(typed);
            } catch (Throwable e) {
                throw named(e);
            } finally {
                leave();
            }
            if (answer == null) {
                throw illegal("it is null");
            }
            return answer;
        }

        @Override
        public RuntimeException illegal(String reason) {
            return new RunException(owner() + " made an illegal choice at " + Time.format(now()) + " s: " + reason);
        }
    }
}
