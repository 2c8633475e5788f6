/**
 * Nodes, which join an application to a MAC and a place, and the fleet, which decides which vehicles have a node.
 */
package org.venule.core.node;
