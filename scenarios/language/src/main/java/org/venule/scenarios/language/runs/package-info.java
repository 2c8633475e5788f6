/**
 * Ini files with their sections and iteration variables. {@link org.venule.scenarios.language.runs.IniFile} reads them,
 * and gives the runs of a section.
 */
package org.venule.scenarios.language.runs;
