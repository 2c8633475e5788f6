/**
 * The interface of applications. Each node has an instance of its own, which uses only its own state and its node.
 */
package org.venule.core.app;
