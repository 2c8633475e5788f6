/**
 * Groups of options that several commands share, as picocli mixins.
 */
package org.venule.scenarios.options;
