package org.venule.scenarios.coupling.python;

import org.venule.core.access.AccessRule;
import org.venule.core.app.Node;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/** Stands in front of a radio's rule, and tells that all which it would be told otherwise. */
abstract class RuleOverride<R extends AccessRule> implements AccessRule {
    final R rule;

    RuleOverride(R rule) {
        this.rule = rule;
    }

    @Override
    public void start(Node node) {
        rule.start(node);
    }

    @Override
    public void onReception(Reception reception) {
        rule.onReception(reception);
    }

    @Override
    public void onSendFailed(Packet packet) {
        rule.onSendFailed(packet);
    }

    @Override
    public void finish() {
        rule.finish();
    }
}
