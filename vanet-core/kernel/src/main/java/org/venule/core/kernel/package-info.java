/**
 * The sequential kernel, and the parts from which all kernels are built: events and their order, the queue, the
 * dispatcher that holds a model to the rules, and global events.
 */
package org.venule.core.kernel;
