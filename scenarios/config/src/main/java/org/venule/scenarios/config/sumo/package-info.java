/** SUMO's configuration and command line, and the files that they name. */
package org.venule.scenarios.config.sumo;
