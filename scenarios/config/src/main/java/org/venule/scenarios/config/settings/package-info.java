/**
 * From the user's files to the plan of a run. {@link org.venule.scenarios.config.settings.Scenario} is the way in, and
 * joins what the packages of the subjects read.
 */
package org.venule.scenarios.config.settings;
