/**
 * The applications that come with Venule, Veins' demo applications among them, and the catalogue that finds an
 * application by its {@code applType}.
 */
package org.venule.core.builtin;
