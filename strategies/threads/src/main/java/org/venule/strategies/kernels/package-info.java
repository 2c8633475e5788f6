/**
 * The kernels by the names that users give them.
 */
package org.venule.strategies.kernels;
