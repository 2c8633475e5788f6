/**
 * Shadowing by vehicles: finding the bodies on a link, and the diffraction over their roofs.
 */
package org.venule.models.vehicles;
