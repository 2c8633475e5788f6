/**
 * The lines of OMNeT++'s ini language: key patterns, and expressions with units and distributions. It knows no key of
 * the model. A {@link org.venule.scenarios.language.ini.Configuration} holds the lines of one run.
 */
package org.venule.scenarios.language.ini;
