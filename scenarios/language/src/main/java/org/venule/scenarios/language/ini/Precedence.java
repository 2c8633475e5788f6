package org.venule.scenarios.language.ini;

import java.util.HashMap;
import java.util.Map;

/** How tightly the binary operators bind, from the loosest to the tightest. OMNeT++ 6 has changed that. */
enum Precedence {
    OMNETPP_5("|| ## &&", "== = != < <= > >=", "<=>", "=~", "| # &", "<< >>", "+ -", "* / %", "^"),
    OMNETPP_6("||", "##", "&&", "== = !=", "< <= > >=", "<=>", "=~", "|", "#", "&", "<< >>", "+ -", "* / %", "^");

    private final Map<String, Integer> levels;

    Precedence(String... levels) {
        Map<String, Integer> byOperator = new HashMap<>();
        for (int level = 0; level < levels.length; level++) {
            for (String operator : levels[level].split(" ", -1)) {
                byOperator.put(operator, level);
            }
        }
        this.levels = Map.copyOf(byOperator);
    }

    /** From 0, or -1 for what is no operator. */
    int levelOf(String operator) {
        return levels.getOrDefault(operator, -1);
    }
}
