/**
 * Shadowing by buildings: the exact loss of a link, and the sweep that proves most links of a city lost beforehand.
 */
package org.venule.models.buildings;
