/**
 * Models that draw a random factor for each copy of a frame.
 */
package org.venule.models.fading;
