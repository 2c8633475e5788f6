/**
 * The scenarios that come with Venule. Code generates their files into the user's cache, and each has a recording of
 * its traffic, so that it also runs without SUMO. {@link org.venule.scenarios.bundled.BundledScenario} is the
 * entry point.
 */
package org.venule.scenarios.bundled;
