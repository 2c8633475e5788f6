/**
 * {@link org.venule.core.demo.DemoBaseApplLayer}, the base for ports from Veins, and the messages that Veins' demo
 * applications send.
 */
package org.venule.core.demo;
