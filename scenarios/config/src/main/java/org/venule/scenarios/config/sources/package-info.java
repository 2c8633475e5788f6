/**
 * A scenario's ini file and the sources around it: where a study's NED and C++ files are, and whether a C++ file is
 * that of a Veins release. Nothing here is compiled or run.
 */
package org.venule.scenarios.config.sources;
