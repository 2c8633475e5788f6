/** Nodes, which join applications to NICs and a place, and the fleet, which decides which vehicles have a node. */
package org.venule.core.node;
