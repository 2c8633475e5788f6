/** The rules by which a radio uses the channel, each of which a scenario may replace with a class of its own. */
package org.venule.core.access;
