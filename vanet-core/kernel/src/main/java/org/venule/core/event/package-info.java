/**
 * What a model sees of a kernel. A model is a set of units that own their state and talk through messages and
 * multicasts. Written against this package, it gives the same result under every kernel and thread count.
 */
package org.venule.core.event;
