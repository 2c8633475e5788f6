package org.venule.scenarios.coupling.python;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.venule.core.access.AccessRule;
import org.venule.core.access.PowerAndRateRule;
import org.venule.core.access.ResourceRule;
import org.venule.core.node.ApplicationSettings;
import org.venule.core.node.RuleSettings;
import org.venule.scenarios.config.plan.ForwardingPlan;
import org.venule.scenarios.config.plan.RunPlan;

/**
 * A scenario's plan with the application and the rules through which a program observes and acts. They leave all to the
 * scenario until the program acts, so they change no result by being there.
 */
final class EpisodePlan extends ForwardingPlan {
    private static final String MODULE = "python";

    private final EpisodeSettings settings;

    EpisodePlan(RunPlan plan, EpisodeSettings settings) {
        super(plan);
        this.settings = settings;
    }

    @Override
    protected NodePlan adapted(NodePlan node) {
        List<NicPlan> nics = new ArrayList<>(node.nics());
        for (int i = 0; i < nics.size(); i++) {
            if (settings.nic() == null ? i == 0 : nics.get(i).name().equals(settings.nic())) {
                nics.set(i, withRules(nics.get(i)));
            }
        }
        List<ApplicationSettings> applications = new ArrayList<>(node.node().applications());
        boolean listens = settings.has(Observation.RECEPTIONS);
        if (listens || settings.has(Action.SEND)) {
            applications.add(new ApplicationSettings(MODULE, () -> new PythonProxy(listens), new NoParameters()));
        }
        return new NodePlan(node.node(), nics, node.antenna(), node.modelList()).withApplications(applications);
    }

    private NicPlan withRules(NicPlan nic) {
        List<RuleSettings> rules = new ArrayList<>(nic.rules());
        if (settings.has(Action.POWER_DBM) || settings.has(Action.MCS)) {
            override(rules, PowerAndRateRule.class, PowerAndRateRule.STANDARD, PowerAndRateOverride::new);
        }
        if (settings.has(Action.RESOURCE) || settings.observations().stream().anyMatch(Observation::needsSidelink)) {
            override(rules, ResourceRule.class, ResourceRule.STANDARD, ResourceOverride::new);
        }
        return new NicPlan(nic.name(), nic.type(), rules);
    }

    /** A rule of the scenario's keeps its keys, its random numbers and its results. */
    private static <R extends AccessRule> void override(
            List<RuleSettings> rules, Class<R> kind, R standard, UnaryOperator<R> override) {
        for (int i = 0; i < rules.size(); i++) {
            RuleSettings own = rules.get(i);
            if (own.kind() == kind) {
                rules.set(
                        i,
                        new RuleSettings(
                                own.name() + " under Python's actions",
                                own.module(),
                                kind,
                                () -> override.apply(kind.cast(own.factory().get())),
                                own.parameters()));
                return;
            }
        }
        rules.add(new RuleSettings(
                "for Python's actions", MODULE, kind, () -> override.apply(standard), new NoParameters()));
    }
}
