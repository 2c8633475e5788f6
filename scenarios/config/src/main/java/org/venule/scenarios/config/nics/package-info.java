/**
 * The keys of the built-in NICs. A type has a class that reads them, a {@code .keys} file and a line in {@code
 * NicTypes}.
 */
package org.venule.scenarios.config.nics;
