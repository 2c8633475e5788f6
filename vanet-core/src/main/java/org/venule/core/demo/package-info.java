/**
 * The applications that come with Venule, Veins' demo applications among them, and the catalogue that finds an
 * application by its {@code applType}. {@link org.venule.core.demo.DemoBaseApplLayer} is the base for ports from Veins.
 */
package org.venule.core.demo;
