/**
 * The medium: turns an emission into the signal group of its copies, in pure stages that a strategy may run anywhere.
 */
package org.venule.phy.medium;
