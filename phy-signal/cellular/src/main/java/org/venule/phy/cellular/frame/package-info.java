/**
 * The carrier in time and frequency: which slots go which way, when a decision about a slot must be made, and what its
 * resource blocks carry. All of it is immutable, and the same in every cell.
 */
package org.venule.phy.cellular.frame;
