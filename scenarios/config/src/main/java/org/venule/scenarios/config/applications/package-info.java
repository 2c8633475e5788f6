/**
 * The applications and layers of nodes. A built-in application with keys of its own has a {@code .keys} file of its
 * name here.
 */
package org.venule.scenarios.config.applications;
