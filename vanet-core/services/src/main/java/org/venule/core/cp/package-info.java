/** Collective perception of ETSI TS 103 324: its message, its rules, and what a node knows of its surroundings. */
package org.venule.core.cp;
