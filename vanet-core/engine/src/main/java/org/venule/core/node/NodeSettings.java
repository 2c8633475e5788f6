package org.venule.core.node;

import java.util.List;
import org.venule.core.stats.Recording;

/**
 * What a node is made of, apart from its NICs.
 *
 * @param name such as {@code node[3]}
 * @param layers from the applications down
 */
public record NodeSettings(
        String name,
        Mounting mounting,
        Accidents accidents,
        List<ApplicationSettings> applications,
        List<LayerSettings> layers,
        Recording recording) {}
