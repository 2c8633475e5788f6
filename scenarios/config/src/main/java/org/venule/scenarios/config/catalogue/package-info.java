/** The keys of all subjects, gathered from their {@code .keys} files, and Veins' NED types with those keys. */
package org.venule.scenarios.config.catalogue;
