package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.plan.RunPlan;

/**
 * Asks for the budget of the link between two nodes.
 *
 * @param time null for the first mobility step
 */
public record BudgetRequest(RunPlan plan, @Nullable String time, String sender, String receiver, PrintWriter out) {
    /** @param nic null for the sender's first that the receiver has too */
    public void print(int frameBits, @Nullable String nic) {
        ScenarioState.Traced traced = ScenarioState.of(plan, time);
        ScenarioState state = traced.state();
        CellularLog cells = traced.cells();
        if (cells.isMeant(sender, nic) || cells.isMeant(receiver, nic)) {
            CellularLog.Member from = cells.require(sender, "--sender");
            CellularLog.Member to = cells.require(receiver, "--receiver");
            requireTwo(from, to);
            new SectorBudgets(cells, out).printBetween(from, to, state.time());
        } else {
            ScenarioState.Endpoint from = state.endpoint(sender, "--sender");
            ScenarioState.Endpoint to = state.endpoint(receiver, "--receiver");
            requireTwo(from, to);
            new LinkBudget(state, from, to, out).print(frameBits, nic);
        }
    }

    private void requireTwo(Object from, Object to) {
        if (from.equals(to)) {
            throw new InputException("--receiver", receiver + " is the sender", "Name another node.");
        }
    }
}
