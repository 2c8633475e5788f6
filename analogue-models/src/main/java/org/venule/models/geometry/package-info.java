/**
 * The spatial index that both shadowing models are built on.
 */
package org.venule.models.geometry;
