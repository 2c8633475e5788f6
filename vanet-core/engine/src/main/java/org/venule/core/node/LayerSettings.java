package org.venule.core.node;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.venule.core.app.Layer;
import org.venule.core.app.Parameters;

/**
 * One kind of layer of a node.
 *
 * @param module below the node, under which its results stand; for a further NIC, with that NIC's name appended
 * @param factory makes a new instance
 * @param servesNic by the name of a NIC, whether it gets this layer
 */
public record LayerSettings(
        String module, Supplier<Layer> factory, Parameters parameters, Predicate<String> servesNic) {}
