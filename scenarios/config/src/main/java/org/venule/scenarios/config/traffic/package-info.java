/** The keys that say where the traffic comes from, when it is stepped, and in which region vehicles get a node. */
package org.venule.scenarios.config.traffic;
