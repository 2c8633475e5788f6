/** What those who read the log of warnings need to know of it. */
package org.venule.core.den.log;
