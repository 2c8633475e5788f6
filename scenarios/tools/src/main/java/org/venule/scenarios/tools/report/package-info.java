/**
 * One offline HTML page for a run, a comparison or a study, and its figures as files. Java gathers the data. The
 * scripts in the resources' {@code figures/} turn it into SVG and CSV, in the page and in Rhino alike. The other
 * scripts make the page.
 */
package org.venule.scenarios.tools.report;
