package org.venule.core.node;

import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.app.Parameters;

/**
 * One application of a node. It may be a proxy for one that runs outside the process.
 *
 * @param module below the node, under which its results stand, such as {@code appl}
 * @param factory makes a new instance
 */
public record ApplicationSettings(String module, Supplier<Application> factory, Parameters parameters) {}
