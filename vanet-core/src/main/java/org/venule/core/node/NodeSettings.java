package org.venule.core.node;

import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.app.Parameters;
import org.venule.core.mac.MacSettings;
import org.venule.core.stats.Recording;

/**
 * What a node is made of, apart from its radio.
 *
 * @param name such as {@code node[3]}
 * @param application makes a new instance
 */
public record NodeSettings(
        String name,
        MacSettings mac,
        Mounting mounting,
        Accidents accidents,
        Supplier<Application> application,
        Parameters parameters,
        Recording recording) {}
