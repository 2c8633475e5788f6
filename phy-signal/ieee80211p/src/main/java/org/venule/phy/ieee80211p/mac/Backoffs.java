package org.venule.phy.ieee80211p.mac;

import org.venule.core.access.BackoffRule;
import org.venule.core.access.Contention;
import org.venule.core.nic.RuleInUse;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;

/** Asks a MAC's rule for the window and the backoff of a queue, and checks the answers. */
final class Backoffs {
    private record OfQueue(
            Cause cause, Packet packet, int retries, int window, int minWindow, int maxWindow, RandomStream random)
            implements Contention {
        @Override
        public int draw(int bound) {
            return random.nextInt(bound + 1);
        }
    }

    private final RuleInUse<BackoffRule> rule;
    private final RandomStream random;
    private boolean isAsking;

    Backoffs(RuleInUse<BackoffRule> rule, RandomStream random) {
        this.rule = rule;
        this.random = random;
    }

    /** Sets a queue's window and count. */
    void draw(EdcaQueue queue, Contention.Cause cause, Packet packet) {
        Contention contention = new OfQueue(
                cause, packet, queue.retries, queue.window, queue.category.minWindow, queue.category.maxWindow, random);
        isAsking = true;
        int window = rule.ask(own -> own.window(contention));
        if (window < 0 || window > BackoffRule.WIDEST_WINDOW) {
            throw rule.illegal("the contention window " + window + " is not one of 0 to " + BackoffRule.WIDEST_WINDOW);
        }
        int slots = rule.ask(own -> own.slots(contention, window));
        if (slots < 0 || slots > window) {
            throw rule.illegal("the backoff of " + slots + " slots lies outside the window of 0 to " + window);
        }
        isAsking = false;
        queue.window = window;
        queue.backoffSlots = slots;
    }

    /** What the standard would draw next on a busy channel. A rule may keep state, and so is never asked to guess. */
    int guess(EdcaQueue queue) {
        return random.copy().nextInt(queue.window + 1);
    }

    /** Whether the rule is running. The MAC is then up to date, and in the midst of a change. */
    boolean isAsking() {
        return isAsking;
    }
}
