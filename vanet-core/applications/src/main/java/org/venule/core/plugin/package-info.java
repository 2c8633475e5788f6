/**
 * Makes instances of the classes that a scenario names and a user supplies.
 */
package org.venule.core.plugin;
