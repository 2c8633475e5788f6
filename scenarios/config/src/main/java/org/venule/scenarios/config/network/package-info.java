/** The nodes of a scenario with their parts and wires, as NED files declare them or as the keys imply them. */
package org.venule.scenarios.config.network;
