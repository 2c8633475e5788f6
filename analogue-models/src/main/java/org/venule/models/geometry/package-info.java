/**
 * The spatial index in which shadowing finds the bodies near a frame.
 */
package org.venule.models.geometry;
