/**
 * Random numbers that depend on the seed, the unit and the purpose, and never on the order in which units run.
 */
package org.venule.core.random;
