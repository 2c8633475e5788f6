/**
 * What a node measures. Each node keeps its own values, and global events hand them on in a fixed order.
 */
package org.venule.core.stats;
