/**
 * The two ways in which a run ends badly: input that the user must mend, and a failure while simulating.
 */
package org.venule.core.failure;
