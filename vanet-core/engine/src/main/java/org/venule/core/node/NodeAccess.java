package org.venule.core.node;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.AccessRule;
import org.venule.core.nic.Nic;

/** A node and one of its NICs, as the owner of a run reaches them while no event runs. Looking changes no result. */
public final class NodeAccess {
    private final SimulatedNode node;
    private final @Nullable NicStack stack;

    /** @param nic its name, or null for the first. The node need not have it */
    public NodeAccess(SimulatedNode node, @Nullable String nic) {
        this.node = node;
        String name = nic == null && node.hasNic() ? node.nicNames().get(0) : nic;
        stack = name == null ? null : node.findStack(name);
    }

    public Optional<Nic> nic() {
        return Optional.ofNullable(stack).map(NicStack::nic);
    }

    /** Not a number without the NIC. */
    public double channelBusyRatio() {
        return stack == null ? Double.NaN : stack.nic().channelBusyRatio();
    }

    /** How many nodes the NIC has heard within the last second. */
    public int neighbours() {
        return stack == null ? 0 : stack.metrics().neighboursAt(node.now());
    }

    /** How many receptions the NIC has handed up so far. */
    public long receptions() {
        return stack == null ? 0 : stack.metrics().receptions(node.now());
    }

    /** The first application of that class. */
    public <T> Optional<T> application(Class<T> type) {
        return node.application(type);
    }

    /** Calls each application of that class, and names it in whatever it throws. */
    public <T> void call(Class<T> type, Consumer<T> callback) {
        for (ApplicationContext context : node.applications) {
            if (type.isInstance(context.application())) {
                context.call(application -> callback.accept(type.cast(application)));
            }
        }
    }

    /** The NIC's rule of that class, if it is of a kind that the NIC follows. */
    public <R extends AccessRule> Optional<R> rule(Class<R> type) {
        return stack == null
                ? Optional.empty()
                : Arrays.stream(stack.rules())
                        .flatMap(context -> context.followed().stream())
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst();
    }
}
