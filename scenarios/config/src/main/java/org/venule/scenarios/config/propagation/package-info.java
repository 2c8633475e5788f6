/** The analogue models, obstacles and antennas that a scenario's keys and XML describe. */
package org.venule.scenarios.config.propagation;
