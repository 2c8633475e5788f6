package org.venule.scenarios.config.sumo;

import java.util.Optional;
import org.venule.mobility.xml.SumoOptions;

/** An option of SUMO's that names input files, with all the names that SUMO knows it by. */
public enum SumoInput {
    NETWORK("net-file net n"),
    ROUTES("route-files routes r"),
    ADDITIONAL("additional-files additional a"),
    WEIGHTS("weight-files weights w"),
    STATE("load-state");

    private final String names;

    SumoInput(String names) {
        this.names = names;
    }

    Optional<String> valueIn(SumoOptions options) {
        return options.find(names.split(" "));
    }
}
